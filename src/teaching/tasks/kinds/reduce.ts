import * as v from 'valibot';
import { sizeOf } from '../../../core/automaton/nfa';
import { sizeOfMachine, type Value } from '../../../core/pushdown/machine';
import { INDEX } from '../../../formats/document/fields';
import { BLANK, type Hand } from '../../../formats/document/hand';
import { type Permission, PERMISSIONS, type SizeMeasure } from '../../../formats/document/rules';
import { type Caption, list, plainText, say } from '../../../playback/caption';
import { counted, quoted } from '../../../text/english';
import { parOf } from '../../moves/par';
import { permits, rulesAmong } from '../../moves/permissions';
import { replay } from '../../moves/replay';
import { judgementInWords, moveInWords, RULE_NAMES } from '../../moves/sentences';
import { GROUPS, type OwnTask, taskKind, type Written } from '../common/kind';
import { automatonIn, boundedAutomaton } from '../common/languages';
import { flaggedMark, fullMark, type Mark, ONLY_IN_PAGE, partialMark } from '../common/mark';
import { givenOnCanvas, PLACES_OF_STATES, layoutIn } from '../common/on-canvas';
import { classesAtLevel, redundant } from '../common/small-automata';
import { markLanguage, statesNeeded } from './language';

// The student makes an automaton smaller, move by move.

/** As a set's file names the moves that `reduce` allows. */
export const MOVE_NAMES: Record<Permission, string> = {
  'equivalent-right': 'equiv-right',
  'equivalent-left': 'equiv-left',
  right: 'sim-right',
  left: 'sim-left',
  dominated: 'rule-iii',
  prune: 'prune',
  saturate: 'saturate',
  trim: 'trim',
  fold: 'fold',
  any: 'any',
};

const ENTRIES = {
  measure: v.picklist(['states', 'transitions']),
  target: INDEX,
  allowed: v.pipe(v.array(v.picklist(PERMISSIONS)), v.maxLength(PERMISSIONS.length)),
  hasHints: v.boolean(),
  ...PLACES_OF_STATES,
};

type ReduceTask = OwnTask<typeof ENTRIES>;

export const REDUCE_KIND = taskKind('reduce', ENTRIES, {
  control: 'moves',
  setting: {
    title: 'Reduce an NFA',
    group: GROUPS.size,
    ask: 'Make this automaton smaller.',
    needs: ['given'],
    takes: ['moves', 'max-states', 'max-transitions', 'layout'],
    read: (written) => ({ ...goalIn(written), moved: layoutIn(written.fields) }),
    generate(level, random): Partial<ReduceTask> | undefined | false {
      const found = redundant(level, random);
      return (
        found && {
          ...found,
          measure: 'states',
          target: classesAtLevel(level),
          allowed: ['equivalent-right'],
          hasHints: false,
        }
      );
    },
  },
  start: givenOnCanvas,
  permissions: ({ allowed }) => allowed,
  demands({ allowed, target, measure }) {
    const moves = plainText(
      list(
        allowed.map((rule) => RULE_NAMES[rule]),
        'or',
      ),
    );
    return [`Reach ${sizeIn(measure, target)}.`, moves ? `You may ${moves}.` : 'No move is allowed.'];
  },
  judge: markMoves,
  judgeFile: markReduced,
});

function sizeIn(measure: SizeMeasure, count: number): string {
  return counted(count, measure.slice(0, -1));
}

/** Replays the student's moves on the task's own automaton, whatever start the answer names. */
function markMoves(task: ReduceTask, { moves }: Hand): Mark {
  const { allowed, measure, target, given } = task;
  const { turns, refusal } = replay({ start: given?.text ?? BLANK, moves });
  for (const [index, { made, handState }] of turns.entries()) {
    if (!made || permits(allowed, made.judgement)) continue;
    const { move, before, judgement } = made;
    const fault =
      judgement.kind === 'rule' || judgement.kind === 'same'
        ? say`This move keeps the language, but the exercise doesn’t allow it.`
        : judgementInWords(move, before, handState, judgement);
    return partialMark(0, say`Move ${index}: ${moveInWords(move, before)}. ${fault}`);
  }
  if (refusal !== undefined) return partialMark(0, say`Move ${turns.length} can’t be made. ${refusal}`);
  const size = sizeOfMachine(turns[turns.length - 1].handState.machine)[measure];
  return size <= target
    ? fullMark(say`You reached ${sizeIn(measure, size)} with allowed moves.`)
    : onTheWay(task, size, say`You have ${sizeIn(measure, size)}, and the goal is ${target}.`);
}

/** An automaton from a file has no moves, so it can answer only where any move is allowed. */
function markReduced(task: ReduceTask, value: Value): Mark {
  const { allowed, measure, target, given } = task;
  if (!allowed.includes('any')) return flaggedMark(ONLY_IN_PAGE);
  const mark = markLanguage({ solution: given }, value);
  if (mark.outcome !== 'solved') return { ...mark, share: 0 };
  const size = sizeOf(boundedAutomaton(value))[measure];
  const remark = say`The language is right, with ${sizeIn(measure, size)}. The goal is ${target}.`;
  return size <= target ? fullMark(remark) : onTheWay(task, size, remark);
}

function onTheWay(task: ReduceTask, size: number, remark: Caption): Mark {
  const start = sizeOf(automatonIn(task, 'given'))[task.measure];
  return partialMark(start > size ? (start - size) / (start - task.target) : 0, remark, 'unfinished');
}

function goalIn({ fields, basics, hasTools }: Written): Partial<ReduceTask> {
  const nfa = automatonIn(basics, 'given');
  const allowed = fields
    .texts('moves', (text) => text.split(/[\s,]+/))
    ?.map((name) => {
      const permission = PERMISSIONS.find((known) => MOVE_NAMES[known] === name);
      if (!permission)
        throw fields.error(
          'moves',
          `There is no move ${quoted(name)}. The moves are: ${Object.values(MOVE_NAMES).join(', ')}.`,
        );
      return permission;
    }) ?? ['any'];
  if (fields.has('max-transitions') && fields.has('max-states'))
    throw fields.error('max-transitions', 'Give a goal for the states or for the transitions, but not for both.');
  const measure = fields.has('max-transitions') ? 'transitions' : 'states';
  const name = `max-${measure}`;
  const par = parOf(nfa, rulesAmong(allowed), measure)[measure];
  const target = fields.number(name, 0, 1e6) ?? par;
  const least = target < par && measure === 'states' && allowed.includes('any') ? statesNeeded(nfa, {}) : par;
  if (target < least) throw fields.error(name, `We know no way to get below ${least} ${measure} with these moves.`);
  if (target >= sizeOf(nfa)[measure])
    throw fields.error(
      fields.has(name) ? name : 'given',
      'The automaton is as small as the goal already, so there is nothing to do.',
    );
  return { measure, target, allowed: [...new Set(allowed)], hasHints: hasTools };
}
