import { PACKED_SET } from '../../formats/document/problem-set';
import { notePointerUse } from '../components/keyboard';
import { layOutAhead, warmUpDrawing } from '../features/canvas/draw';
import { clearHistory, recordHistory } from '../features/hand/history';
import { followFigure } from '../state/canvas';
import { useDocument } from '../state/document';
import { followRunningWord, showNewRun } from '../state/player';
import { useRun } from '../state/run';
import { runDocument, runIfChanged } from '../state/runner';
import { keepUnwritten, openAddress, readAddress, writeAddressSoon } from '../state/saving/address';
import { DARK_SYSTEM, loadPreferences, useScreen } from '../state/screen';
import { followDocument, showMode, useView } from '../state/view';
import { keepForOffline } from './offline';

/** Opens the document in the address, and wires the page: every lasting subscription is made here, and nowhere else. */
export async function start(): Promise<void> {
  loadPreferences();
  matchMedia(DARK_SYSTEM).addEventListener('change', loadPreferences);
  addEventListener('pointerdown', notePointerUse);

  const packed = document.querySelector<HTMLMetaElement>(`meta[name=${PACKED_SET}]`)?.content;
  if (packed) (await import('./course-site')).openPackedSet(packed);
  else await followAddress();

  useDocument.subscribe((now, before) => {
    followDocument(now, before);
    if (now.running !== before.running) followRunningWord();
    recordHistory(now, before);
    if (!packed) writeAddressSoon();
    runIfChanged(now, before);
  });
  useRun.subscribe((now, before) => {
    if (now.recorded !== before.recorded) showNewRun();
    if (now.openings !== before.openings) clearHistory();
  });
  useScreen.subscribe(
    (now, before) => now.showsLongNames !== before.showsLongNames && showMode(useView.getState().mode),
  );
  useView.subscribe(({ frame, figure }, before) => {
    if (frame === before.frame) return;
    followFigure(figure);
    layOutAhead(figure);
  });

  void runDocument();
  warmUpDrawing();
  if (!packed && !useDocument.getState().isEmbedded) keepForOffline();
}

async function followAddress(): Promise<void> {
  await openAddress();
  addEventListener('hashchange', () => void readAddress());
  addEventListener('pagehide', keepUnwritten);
}
