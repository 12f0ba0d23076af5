import { PACKED_SET } from '../../teaching/sets/problem-set';
import { notePointerUse } from '../components/keyboard';
import { saveMyWork } from '../components/save-document';
import { layOutAhead, warmUpDrawing } from '../features/canvas/draw';
import { followFigure } from '../state/canvas';
import { useDocument } from '../state/document';
import { notify, withdraw } from '../state/notices';
import { followRunningWord, showNewRun } from '../state/player';
import { useRun } from '../state/run';
import { runDocument, runIfChanged } from '../state/runner';
import { DARK_SYSTEM, loadPreferences, useScreen } from '../state/screen';
import { followDocument, showMode, useView } from '../state/view';
import { followAddressAndStorage } from '../storage/follow';
import { useShelf } from '../storage/pieces';
import { keepForOffline } from './offline';

/** Opens the document in the address, and wires the page until the signal ends that. */
export async function start(signal?: AbortSignal): Promise<void> {
  loadPreferences();
  matchMedia(DARK_SYSTEM).addEventListener('change', loadPreferences, { signal });
  addEventListener('pointerdown', notePointerUse, { signal });

  const packed = document.querySelector<HTMLMetaElement>(`meta[name=${PACKED_SET}]`)?.content;
  if (packed) (await import('../storage/course-site')).openPackedSet(packed, signal);
  else await followAddressAndStorage(signal);

  const subscriptions = [
    useDocument.subscribe((now, before) => {
      followDocument(now, before);
      if (now.running !== before.running) followRunningWord();
      runIfChanged(now, before);
    }),
    useRun.subscribe((now, before) => now.recorded !== before.recorded && showNewRun()),
    useScreen.subscribe(
      (now, before) => now.showsLongNames !== before.showsLongNames && showMode(useView.getState().mode),
    ),
    useView.subscribe(({ frame, figure }, before) => {
      if (frame === before.frame) return;
      followFigure(figure);
      layOutAhead(figure);
    }),
    useShelf.subscribe(warnIfUnsaved),
  ];
  for (const stop of subscriptions) signal?.addEventListener('abort', stop);

  warnIfUnsaved();
  void runDocument();
  warmUpDrawing();
  if (!packed && !useDocument.getState().isEmbedded) keepForOffline();
}

const UNSAVED = 'This browser’s storage is full or switched off, so your latest work is not kept here.';
let hasWarned = false;

/** Once for each time that the storage fails. The notice goes when there is room again. */
function warnIfUnsaved(): void {
  const isUnsaved = [...useShelf.getState().unsaved.values()].some(({ isOnlyOpened }) => !isOnlyOpened);
  if (isUnsaved && !hasWarned)
    notify('note', UNSAVED, { label: 'Save my work to a file', run: () => void saveMyWork() });
  if (!isUnsaved) withdraw(UNSAVED);
  hasWarned = isUnsaved;
}
