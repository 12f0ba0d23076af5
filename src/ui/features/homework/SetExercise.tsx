import type { ReactNode } from 'react';
import { printRegex } from '../../../core/regex/print';
import { isDrawable } from '../../../drawing/drawable';
import { writeNfaText } from '../../../formats/export/nfa';
import { automatonOf } from '../../../pipeline/run';
import { exerciseAsYaml } from '../../../teaching/sets/exercise';
import { LatestJobWorker } from '../../../worker/latest-job-worker';
import { paintedStates } from '../../state/canvas';
import { notify } from '../../state/notices';
import { useRun } from '../../state/run';
import { useView } from '../../state/view';
import { openDraft } from '../../storage/drafts';

const worker = new LatestJobWorker();

export function SetExercise(): ReactNode {
  return (
    <button className="link-button" onClick={() => void draftExercise()}>
      Set an exercise
    </button>
  );
}

/** Begins a set of one problem with what is on the screen: to reduce the automaton, or else to draw one for its language. */
async function draftExercise(): Promise<void> {
  const { recorded } = useRun.getState();
  const nfa = recorded?.stages.slice(useView.getState().stop?.stage).map(automatonOf).find(Boolean);
  const expression = recorded?.parsed?.regex && printRegex(recorded.parsed.regex);
  const automaton = nfa && nfa.names.length > 0 && isDrawable(nfa) ? writeNfaText(nfa) : undefined;
  const given = expression ?? automaton;
  if (!given)
    return notify(
      'note',
      nfa?.names.length
        ? 'That automaton is too large for an exercise. Reduce it first.'
        : 'An exercise begins with an automaton. Draw or type one first.',
    );
  const states = paintedStates();
  const isPainted = states.length === nfa?.names.length && states.every(({ name }) => nfa.names.includes(name));
  const reducing = automaton && exerciseAsYaml('reduce', automaton, isPainted ? states : []);
  const ending = reducing ? await worker.run((jobs) => jobs.readProblemSet(reducing)) : undefined;
  if (ending?.kind === 'dropped') return;
  const canReduce = reducing && ending?.kind === 'done' && ending.result.ok;
  openDraft(canReduce ? reducing : exerciseAsYaml(expression ? 'nfa' : 'expression', given));
}
