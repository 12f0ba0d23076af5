import { readEveryday } from '../../formats/import/everyday';
import { automatonOf, runPipeline } from '../../pipeline/run';
import type { Figure } from '../../playback/frame';
import { labelsForNames } from '../../playback/labeller';
import type { Lesson } from '../lessons/lesson';
import { closureLesson } from './foundations/closure';
import { eliminationLesson } from './foundations/elimination';
import { equalityLesson } from './foundations/equality';
import { expressionsLesson } from './foundations/expressions';
import { harderLesson } from './foundations/harder';
import { minimalDfaLesson } from './foundations/minimal-dfa';
import { nondeterminismLesson } from './foundations/nondeterminism';
import { pumpingLesson } from './foundations/pumping';
import { subsetsLesson } from './foundations/subsets';
import { wordsLesson } from './foundations/words';
import { coverLesson } from './reduction/cover';
import { leftEquivalenceLesson } from './reduction/left-equivalence';
import { mergingBugsLesson } from './reduction/merging-bugs';
import { minimumLesson } from './reduction/minimum';
import { orderLesson } from './reduction/order';
import { proceduresLesson } from './reduction/procedures';
import { pruningLesson } from './reduction/pruning';
import { rightEquivalenceLesson } from './reduction/right-equivalence';
import { saturationLesson } from './reduction/saturation';
import { simulationLesson } from './reduction/simulation';
import { threeRulesLesson } from './reduction/three-rules';
import { transitionBugsLesson } from './reduction/transition-bugs';
import { whyReduceLesson } from './reduction/why-reduce';

/** In the order of a course. */
export const COURSE: readonly { readonly title: string; readonly lessons: readonly Lesson[] }[] = [
  {
    title: 'Regular languages',
    lessons: [
      wordsLesson,
      nondeterminismLesson,
      subsetsLesson,
      expressionsLesson,
      eliminationLesson,
      closureLesson,
      equalityLesson,
      minimalDfaLesson,
      pumpingLesson,
      harderLesson,
    ],
  },
  {
    title: 'Merging states',
    lessons: [
      whyReduceLesson,
      rightEquivalenceLesson,
      leftEquivalenceLesson,
      orderLesson,
      coverLesson,
      simulationLesson,
      threeRulesLesson,
    ],
  },
  {
    title: 'Beyond merging',
    lessons: [
      pruningLesson,
      saturationLesson,
      proceduresLesson,
      minimumLesson,
      mergingBugsLesson,
      transitionBugsLesson,
    ],
  },
];

export const LESSONS: readonly Lesson[] = COURSE.flatMap(({ lessons }) => lessons);

/** The automaton that the first page starts from, or builds. */
export function thumbnailOf({ pages: [page] }: Lesson): Figure {
  const value = page.example && readEveryday(page.example.source, page.example)?.value;
  const nfa = value && automatonOf(runPipeline(value, [], {}).stages.at(-1));
  if (!nfa) throw new Error('A lesson starts with no automaton');
  return { nfa, labels: labelsForNames(nfa.names) };
}
