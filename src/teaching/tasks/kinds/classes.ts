import * as v from 'valibot';
import { withEpsilonAsLetter } from '../../../core/automaton/epsilon-as-letter';
import { type Nfa, statesOf } from '../../../core/automaton/nfa';
import { type Side, SIDES } from '../../../core/automaton/reverse';
import { equivalenceOf } from '../../../core/relation/equivalence';
import type { Hand } from '../../../formats/document/hand';
import { named, say } from '../../../playback/caption';
import { claimsOf } from '../../games/claims';
import { relationsOf } from '../../games/pair-relations';
import { GROUPS, taskKind } from '../common/kind';
import { automatonIn } from '../common/languages';
import { fullMark, type Mark, partialMark } from '../common/mark';
import { givenOnCanvas, PLACES_OF_STATES, layoutIn } from '../common/on-canvas';
import { redundant } from '../common/small-automata';

// The student marks the classes of ≡R or ≡L. A state that is in no marked class is alone in its own.

const ENTRIES = { side: v.picklist(SIDES), ...PLACES_OF_STATES };

export const CLASSES_KIND = taskKind('classes', ENTRIES, {
  control: 'classes',
  setting: {
    title: 'Mark the classes',
    group: GROUPS.size,
    ask: 'Which states of this automaton are equivalent?',
    needs: ['given'],
    takes: ['side', 'layout'],
    read({ fields, basics }) {
      const [nfa, side] = [automatonIn(basics, 'given'), fields.choice('side', SIDES) ?? 'right'];
      if (equivalenceOf(withEpsilonAsLetter(nfa), side).count === nfa.names.length)
        throw fields.error('given', `No two states are ${side}-equivalent, so there is nothing to mark.`);
      return { side, moved: layoutIn(fields) };
    },
    generate(level, random) {
      const found = redundant(level, random);
      return found && { ...found, side: 'right' as const };
    },
  },
  start: givenOnCanvas,
  permissions: ({ side }) => [`equivalent-${side}`],
  demands: ({ side }) => [
    `Mark the classes of ${side}-equivalent states. A state that you don’t mark is alone in its class.`,
  ],
  judge: (task, { classes }) => markClasses(automatonIn(task, 'given'), task.side, classes),
});

function markClasses(nfa: Nfa, side: Side, classes: Hand['classes']): Mark {
  const { classOf, count } = equivalenceOf(withEpsilonAsLetter(nfa), side);
  const marked = nfa.names.map((name, state) => {
    const index = classes.findIndex((members) => members.includes(name));
    return index >= 0 ? index : -1 - state;
  });
  const pairs = statesOf(nfa).flatMap((p) =>
    statesOf(nfa)
      .slice(p + 1)
      .map((q) => [p, q] as const),
  );

  const [equivalent, others] = [true, false].map((wanted) =>
    pairs.filter(([p, q]) => (classOf[p] === classOf[q]) === wanted),
  );
  const parted = equivalent.filter(([p, q]) => marked[p] !== marked[q]);
  const joined = others.filter(([p, q]) => marked[p] === marked[q]);
  // With the product of the two shares, neither marking nothing nor putting all states together earns anything.
  const progress = (1 - parted.length / (equivalent.length || 1)) * (1 - joined.length / (others.length || 1));
  if (joined.length > 0) {
    const [{ statement, reason = [], strategy = [] }] = claimsOf(nfa, relationsOf(nfa, side, joined[0]));
    return partialMark(
      progress,
      say`You put two states in one class, but ${statement}. ${reason}${strategy.flatMap((line) => say` ${line}`)}`,
    );
  }
  if (parted.length === 0)
    return fullMark(
      say`You found ${count === 1 ? 'the only class' : `all ${count} classes`} of ${side}-equivalent states.`,
    );
  const [p, q] = parted[0].map((state) => named(nfa, state));
  return partialMark(
    progress,
    say`States ${p} and ${q} are ${side}-equivalent, but you haven’t put them in one class.`,
    'unfinished',
  );
}
