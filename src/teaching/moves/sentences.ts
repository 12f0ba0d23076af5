import type { WrittenLetter } from '../../core/automaton/named';
import type { Nfa } from '../../core/automaton/nfa';
import type { HandMove } from '../../formats/document/hand';
import type { Permission, Rule } from '../../formats/document/rules';
import { showLetter } from '../../formats/notation/letters';
import {
  type Caption,
  list,
  named,
  type Part,
  say,
  stateCalled,
  theWord,
  transitionPart,
} from '../../playback/caption';
import { shortened } from '../../text/english';
import type { HandState, Judgement } from './judge';
import { isForbidden, rulesAmong } from './permissions';
import type { Reason } from './rules';
import type { Turn } from './turn';

export const RULE_NAMES: Record<Permission, string> = {
  'equivalent-right': 'merge right-equivalent states',
  'equivalent-left': 'merge left-equivalent states',
  right: 'merge states that simulate each other',
  left: 'merge states that simulate each other backwards',
  dominated: 'merge by rule (iii)',
  prune: 'prune a transition',
  saturate: 'add a transition by saturation',
  trim: 'delete useless states',
  fold: 'fold two paths into a procedure',
  any: 'make any move that keeps the language',
};

export const RULE_STATEMENTS: Record<Rule, string> = {
  'equivalent-right':
    'Merge two right-equivalent states (≡R). Both or neither are final, and each letter leads them to right-equivalent states.',
  'equivalent-left':
    'Merge two left-equivalent states (≡L). Both or neither are initial, and the same letters enter both from left-equivalent states.',
  right: 'Rule (i): merge two states that simulate each other.',
  left: 'Rule (ii): merge two states that simulate each other backwards.',
  dominated: 'Rule (iii): merge p and q if q simulates p both forwards and backwards, and p lies on no cycle.',
  prune:
    'Prune: delete p –a→ q if p –a→ r is there, and r is stronger than q. Stronger means that r simulates q, but q doesn’t simulate r. Or delete p –a→ q if r –a→ q is there, and r is stronger than p backwards. The better transition may also be stronger at both ends.',
  saturate:
    'Saturate: suppose that p –a→ q is there. If q simulates r, you may add p –a→ r. If p simulates r backwards, you may add r –a→ q.',
  trim: 'Trim: delete a useless state. No accepted word passes through it.',
  fold: 'Fold two paths into one procedure. A stack symbol remembers which path a run is on.',
};

function lettersPart(letters: readonly WrittenLetter[]): Part {
  return {
    kind: 'letter',
    text: shortened(letters.map((letter) => (letter === null ? 'ε' : showLetter(letter))).join(', '), 24),
  };
}

/** "Merge 1 and 4", with no full stop. The position is the one before the move. */
export function moveInWords(move: HandMove, { machine }: HandState): Caption {
  switch (move.kind) {
    case 'merge':
      return say`Merge ${stateCalled(move.state)} and ${stateCalled(move.into)}`;
    case 'add':
    case 'remove':
      return say`${move.kind === 'add' ? 'Add' : 'Delete'} ${transitionPart(stateCalled(move.from), lettersPart(move.letters), stateCalled(move.to))}`;
    case 'add-state':
    case 'remove-state':
      return say`${move.kind === 'add-state' ? 'Add' : 'Delete'} state ${stateCalled(move.state)}`;
    case 'toggle-initial':
    case 'toggle-final':
      return say`Make ${stateCalled(move.state)} ${toggledRole(move.kind === 'toggle-initial' ? 'initial' : 'final', machine.nfa, move.state)}`;
    case 'rename':
      return say`Rename ${stateCalled(move.state)} to ${stateCalled(move.name)}`;
    case 'fold': {
      const hostOf = (member: string): Part =>
        machine.kind === 'pushdown'
          ? named(
              machine.pushdown.skeleton,
              machine.pushdown.members.findIndex((own) => own.some(({ name }) => name === member)),
            )
          : stateCalled(member);
      return say`Fold ${list(move.pairs.map(([left, right]) => say`${hostOf(left)} with ${hostOf(right)}`))}`;
    }
    case 'unfold':
      return say`Unfold the procedures`;
  }
}

function toggledRole(role: 'initial' | 'final', nfa: Nfa, name: string): string {
  return nfa[role].includes(nfa.names.indexOf(name)) ? `non-${role}` : role;
}

/** What the list of moves says of a move, where only some moves are allowed. */
export function standingInWords(
  allowed: readonly Permission[],
  { move, before, judgement }: NonNullable<Turn['made']>,
  after: HandState,
): Caption {
  if (isForbidden(allowed, judgement)) return say`Not allowed here, although the language stays the same.`;
  const reasons = judgement.kind === 'rule' ? judgement.reasons : [];
  const [rule] = reasons.flatMap((reason) => rulesAmong(allowed).filter((one) => one === reason.rule));
  return rule ? say`Allowed: ${RULE_NAMES[rule]}.` : judgementInWords(move, before, after, judgement);
}

/** A whole sentence. It calls a move safe and never allowed, since an exercise may forbid a safe move. */
export function judgementInWords(move: HandMove, before: HandState, after: HandState, judgement: Judgement): Caption {
  switch (judgement.kind) {
    case 'rule':
      return reasonInWords(move, before.nfa, judgement.reasons[0]);
    case 'same':
      return say`The language stays the same, although none of the rules covers this move.`;
    case 'undecided':
      return say`No rule allows this move. The check found no wrong word, but it stopped at its limit, so the language may have changed.`;
    case 'different': {
      const word = theWord(judgement.word, [...before.nfa.alphabet, ...after.nfa.alphabet]);
      return judgement.acceptedBy === 'second'
        ? say`The language has changed: ${word} is accepted now, and was not before.`
        : say`The language has changed: ${word} was accepted before, and is not now.`;
    }
  }
}

function reasonInWords(move: HandMove, nfa: Nfa, { rule, because = [0, 0] }: Reason): Caption {
  const [p, q] = because.map((state) => named(nfa, state));
  const other = 'letters' in move ? transitionPart(p, lettersPart(move.letters.slice(0, 1)), q) : [];
  const others = 'letters' in move && move.letters.length > 1 ? ' The same is true for the other letters.' : '';
  switch (rule) {
    case 'equivalent-right':
      return say`This is safe: the two states accept the same words. They are right-equivalent.`;
    case 'equivalent-left':
      return say`This is safe: the two states are left-equivalent, so the same words lead to them.`;
    case 'right':
      return say`This is safe by rule (i): the two states simulate each other, so they accept the same words.`;
    case 'left':
      return say`This is safe by rule (ii): the two states simulate each other backwards, so the same words lead to them.`;
    case 'dominated':
      return say`This is safe by rule (iii): ${q} simulates ${p} both forwards and backwards, and ${p} lies on no cycle.`;
    case 'prune':
      return say`This is safe by pruning: an accepted word can take the better transition ${other} instead.${others}`;
    case 'saturate':
      return say`This is safe by saturation: ${other} already accepts every word that the new transition accepts.${others}`;
    case 'trim':
      return say`This is safe by trimming: no accepted word passes through what you deleted.`;
    case 'fold':
      return say`This is safe: the stack remembers which path a run is on, so the language stays the same.`;
    case 'harmless':
      return say`This move can’t change the language.`;
  }
}
