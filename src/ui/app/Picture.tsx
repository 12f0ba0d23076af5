import { useMemo, type ReactNode } from 'react';
import { isDrawable } from '../../drawing/drawable';
import { HAND_DRAWING } from '../../formats/document/fields';
import type { Figure } from '../../playback/frame';
import { keyFor } from '../../playback/scene-of';
import { lengthOfKey, longestKeyOf } from '../../runs/labelling';
import { drawingKeyOf, hasLayout } from '../../runs/placing';
import type { RecordedRun } from '../../runs/record';
import { Tree } from '../components/figure/Tree';
import { Canvas, type Gestures } from '../features/canvas/Canvas';
import { LargeAutomaton } from '../features/canvas/LargeAutomaton';
import { Legend } from '../features/canvas/Legend';
import { ProgressBanner } from '../features/canvas/ProgressBanner';
import { StateKey } from '../features/canvas/StateKey';
import { tapInGame } from '../features/why/game';
import { Tape } from '../features/words/Tape';
import { pickState } from '../state/canvas';
import { useRun } from '../state/run';
import { useScreen } from '../state/screen';
import { useMode, useView } from '../state/view';
import { LectureSide, useLectureSide } from './LectureSide';

/** In the lecture view, a key with more characters than this stands beside the drawing, if nothing else does. */
const LONGEST_KEY_BELOW = 230;
const ROWS_UNDER_FIGURE = 4;

/** The middle of the screen: the frame's figure, and how the work stands. */
export function Picture({ gestures }: { gestures?: Gestures }): ReactNode {
  const recorded = useRun((state) => state.recorded);
  const isStale = useRun(({ status, diagnostic }) => diagnostic !== undefined || status.kind !== 'idle');
  const isBroken = useRun(({ diagnostic }) => diagnostic !== undefined);
  const told = useView((view) => view.frame?.figure);
  // The marks of the last split would mislead while the next is being guessed.
  const isAsking = useMode('question')?.question.kind === 'block';
  const figure = useMemo(
    () => (told && isAsking ? { ...told, stateTone: undefined, arrowTone: undefined, region: undefined } : told),
    [told, isAsking],
  );
  const automaton = figure && 'nfa' in figure && isDrawable(figure.nfa) ? figure : undefined;
  const showsLongNames = useScreen((screen) => screen.showsLongNames);
  const longest = recorded && !recorded.turns && !showsLongNames ? longestKeyOf(recorded) : [];
  const key = (longest.length > 0 || recorded?.turns) && (
    <StateKey entries={automaton ? keyFor(automaton) : []} longest={longest} />
  );
  const side = useLectureSide();
  const isKeyBeside = side === 'key' && lengthOfKey(longest) > LONGEST_KEY_BELOW;
  // The table under a small figure is the key, as long as all its rows are in sight.
  const isKeyInTable = side === 'figure' && longest.length <= ROWS_UNDER_FIGURE;
  const drawing = (
    <div className="picture" data-stale={isStale || undefined}>
      <Tape />
      {recorded &&
        figure &&
        ('nfa' in figure ? (
          <FigureView recorded={recorded} figure={figure} gestures={gestures} />
        ) : (
          <Tree {...figure} />
        ))}
      {recorded && !figure && <p className="canvas-message">The expression is too large to draw.</p>}
      {isBroken && (
        <p className={recorded ? 'canvas-banner delayed' : 'canvas-message'}>
          {recorded ? 'Showing the last input that worked' : 'Nothing to draw yet. See the message under the editor.'}
        </p>
      )}
      {figure && 'nfa' in figure && figure.pushdown && <Legend />}
      {!isKeyInTable && !isKeyBeside && key}
      <ProgressBanner />
    </div>
  );
  return (
    <div className="picture-row" data-side={side}>
      {drawing}
      {side !== 'panels' && side !== 'key' && <LectureSide />}
      {isKeyBeside && key}
    </div>
  );
}

function tap(name: string): void {
  if (!tapInGame(name)) pickState(name);
}

function FigureView({
  recorded,
  figure,
  gestures,
}: {
  recorded: RecordedRun;
  figure: Figure;
  gestures?: Gestures;
}): ReactNode {
  const drawingKey = useMemo(
    () => (hasLayout(figure) ? drawingKeyOf(recorded, figure) : undefined),
    [figure, recorded],
  );
  return drawingKey ? (
    <Canvas
      figure={figure}
      drawingKey={drawingKey}
      run={recorded.turns ? HAND_DRAWING : recorded}
      onTap={tap}
      {...(recorded.turns && !figure.pebbles ? gestures : {})}
    />
  ) : (
    <LargeAutomaton nfa={figure.nfa} pushdown={figure.pushdown} />
  );
}
