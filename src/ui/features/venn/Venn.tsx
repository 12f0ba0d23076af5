import { type ReactNode, useMemo } from 'react';
import type { Alphabet } from '../../../core/automaton/alphabet';
import type { Nfa } from '../../../core/automaton/nfa';
import { type Inhabitant, type LanguageRelation, type Regions, relationOf } from '../../../core/closure/regions';
import type { Word } from '../../../core/language/words';
import { showWord } from '../../../formats/notation/words';
import { stepOf } from '../../../pipeline/plan';
import { automatonOf, stageTitle } from '../../../pipeline/run';
import type { RecordedRun } from '../../../runs/record';
import { panelsIn } from '../../../teaching/document/in-view';
import { shortened } from '../../../text/english';
import { LatestJobWorker } from '../../../worker/latest-job-worker';
import type { RemoteJobs } from '../../../worker/thread';
import { useDocument } from '../../state/document';
import { currentExample, setSteps } from '../../state/example-actions';
import { playStage, playWord } from '../../state/player';
import { hasSuspectInput, useRun } from '../../state/run';
import { useJob } from '../../state/use-job';
import './venn.css';

const worker = new LatestJobWorker();

const RELATIONS: Record<LanguageRelation, string> = {
  equal: 'The two languages are equal.',
  'first-inside': 'Not equal: the first language lies inside the second.',
  'second-inside': 'Not equal: the second language lies inside the first.',
  disjoint: 'Not equal: the languages are disjoint. They share no word.',
  overlapping: 'Not equal: the languages overlap, and neither lies inside the other.',
  undecided: 'Not decided: the search stopped at its limit.',
};

const REGIONS: Record<keyof Regions, string> = {
  onlyFirst: 'Only first',
  both: 'Both',
  onlySecond: 'Only second',
  neither: 'Neither',
};

/** The automaton that meets the second input: the one before the first step that takes it, or else the last. */
function firstOf({ stages }: RecordedRun): { stage: number; nfa: Nfa } | undefined {
  const meeting = stages.findIndex(({ step }) => stepOf(step)?.takesSecond);
  const stage = stages.findLastIndex((one, index) => (meeting < 0 || index < meeting) && automatonOf(one));
  const nfa = automatonOf(stages[stage]);
  return nfa && { stage, nfa };
}

/** How the two languages lie to each other. */
export default function Venn(): ReactNode {
  const recorded = useRun(({ recorded, diagnostic }) => (diagnostic ? undefined : recorded));
  const isInLesson = useDocument((document) => panelsIn(document) !== undefined);
  const first = useMemo(() => recorded && firstOf(recorded), [recorded]);
  const second = recorded?.second?.nfa ? recorded.second : undefined;
  const ending = useJob(
    worker,
    useMemo(() => first && second && ((jobs: RemoteJobs) => jobs.regionsOf(first.nfa, second.nfa)), [first, second]),
  );
  const regions = ending?.kind === 'done' ? ending.result : undefined;
  const relation = regions && relationOf(regions);
  if (!recorded || !first || !second) return null;
  const run = (word: Word): void => void playWord(first.stage, word, { isOnBoth: true });
  const changer = recorded.stages.slice(0, first.stage + 1).findLast(({ keepsLanguage }) => !keepsLanguage);
  const isInDoubt = hasSuspectInput(recorded);
  return (
    <section className="venn" aria-label="The two languages">
      <div role="status" aria-label="Relation">
        <b>{relation ? RELATIONS[relation] : ending?.kind === 'failed' ? ending.reason : 'Comparing…'}</b>
        {changer && <p className="note">The first language is the one after the step {stageTitle(changer.step)}.</p>}
        {isInDoubt && <p className="error-text">An input may have been misread. See the message on it.</p>}
      </div>
      <div className="venn-diagram">
        <svg viewBox="0 0 300 130" preserveAspectRatio="none" aria-hidden>
          <ellipse cx={103} cy={52} rx={97} ry={46} />
          <ellipse cx={197} cy={52} rx={97} ry={46} />
        </svg>
        {Object.entries(REGIONS).map(([region, title]) => (
          <div key={region} role="group" aria-label={title} data-region={region}>
            <small>{title}</small>{' '}
            <Sample
              word={regions?.[region as keyof Regions]}
              alphabet={[...first.nfa.alphabet, ...second.nfa.alphabet]}
              onRun={run}
            />
          </div>
        ))}
      </div>
      <p className="note">
        Each part shows a shortest word. Press one to run it on both automata.{' '}
        {!isInLesson && (
          <button className="link-button" onClick={watchProof}>
            Watch the {relation === 'equal' ? 'proof' : 'search'}
          </button>
        )}
      </p>
    </section>
  );
}

function Sample({
  word,
  alphabet,
  onRun,
}: {
  word?: Inhabitant;
  alphabet: Alphabet;
  onRun: (word: Word) => void;
}): ReactNode {
  if (typeof word !== 'object') return <em>{word === 'none' ? 'no word' : word ? 'not found' : '…'}</em>;
  const text = showWord(word, alphabet);
  return (
    <button className="link-button letter" title={shortened(text, 400)} onClick={() => onRun(word)}>
      {shortened(text, 200)}
    </button>
  );
}

/** Plays the step `compare`. If there is none, it is put in, and shown at its first frame. */
function watchProof(): void {
  const { steps } = currentExample();
  const stages = useRun.getState().recorded?.stages ?? [];
  const meeting = stages.findIndex(({ step }) => stepOf(step)?.takesSecond);
  if (stages[meeting]?.step === 'compare') return playStage(meeting);
  const place = steps.findIndex((call) => stepOf(call)?.takesSecond);
  setSteps(steps.toSpliced(place < 0 ? steps.length : place, 0, 'compare'), {
    stage: meeting < 0 ? stages.length : meeting,
    frame: 0,
  });
}
