import type { Nfa } from '../../../core/automaton/nfa';
import { renameStates } from '../../../core/automaton/rename';
import { widened } from '../../../core/automaton/widen';
import { withFinalsSwapped } from '../../../core/closure/complement';
import { product } from '../../../core/closure/product';
import { upTo } from '../../../core/collections/grouping';
import { positionAutomaton } from '../../../core/construct/position';
import { compareLanguages } from '../../../core/language/compare';
import { pick, type Random, randomBelow } from '../../../core/random';
import { mergeEquivalentInTurn } from '../../../core/reduce/equivalence/equivalent';
import { minimalDfa } from '../../../core/reduce/equivalence/minimal-dfa';
import { readRegex } from '../../../formats/import/expression/read';
import type { Conditions } from './conditions';
import type { Basics } from './kind';
import { storedAutomaton } from './languages';

/** A condition on words over a and b, in words that follow “the words that”, and as an expression. */
interface Condition {
  readonly does: string;
  readonly doesNot: string;
  readonly expression: string;
}

const ANY = '(a+b)';

function conditionOf(random: Random, length: number, isForGuessing: boolean): Condition {
  const word = upTo(length)
    .map(() => pick(['a', 'b'], random))
    .join('');
  const [own, other] = pick(
    [
      ['a', 'b'],
      ['b', 'a'],
    ],
    random,
  );
  const modulus = pick([2, 3], random);
  const rest = randomBelow(random, modulus);
  const upToOne = `${other}*${own}`;
  const verb = (phrase: string, expression: string): Condition => ({
    does: phrase,
    doesNot: `don’t ${phrase}`,
    expression,
  });
  const numbers =
    modulus === 2
      ? ['an even number of', 'an odd number of'][rest]
      : `${upTo(3)
          .map((n) => 3 * n + rest)
          .join(', ')}, …`;
  const guessed = [
    verb(`end in \`${word}\``, `${ANY}*${word}`),
    verb(`have \`${word}\` somewhere in them`, `${ANY}*${word}${ANY}*`),
    verb(
      `have \`${own}\` as their ${length > 2 ? 'third' : 'second'} letter from the end`,
      `${ANY}*${own}${ANY.repeat(length > 2 ? 2 : 1)}`,
    ),
  ];
  const counting = [
    verb(`begin with \`${word}\``, `${word}${ANY}*`),
    verb(`have ${numbers} \`${own}\`’s`, `(${upToOne.repeat(modulus)})*${upToOne.repeat(rest)}${other}*`),
    verb(`have ${numbers} letters`, `(${ANY.repeat(modulus)})*${ANY.repeat(rest)}`),
    verb(`have exactly ${length} \`${own}\`’s`, `${upToOne.repeat(length)}${other}*`),
    verb(`have at least ${length} \`${own}\`’s`, `${upToOne.repeat(length)}${ANY}*`),
  ];
  return pick(isForGuessing ? guessed : [...guessed, ...counting], random);
}

const automatonOfText = (text: string): Nfa => positionAutomaton(readRegex(text, 'textbook', [], ['a', 'b']).regex);
const smallestDfa = (nfa: Nfa): Nfa => renameStates(minimalDfa(widened(nfa, ['a', 'b']), { complete: true }));

/** The states of the complete minimal DFA, at each level. */
const SIZES = [
  [2, 4],
  [4, 6],
  [6, 8],
];

/** A language in words. At the higher levels it has two conditions, and both of them matter. */
export function describedLanguage(
  kind: 'dfa' | 'nfa' | 'expression',
  level: number,
  random: Random,
): (Partial<Basics> & Conditions) | undefined {
  const count = level === 0 || (level === 1 && kind !== 'dfa') ? 1 : 2;
  const conditions = upTo(count).map(() =>
    conditionOf(random, 2 + randomBelow(random, count === 1 ? 2 + level : 2), kind === 'nfa'),
  );
  const isNegated = conditions.map(
    (_, index) => index === count - 1 && (kind === 'dfa' || (kind === 'expression' && level === 2)) && random() < 0.3,
  );
  const isEither =
    kind === 'nfa' || (kind === 'expression' && !isNegated.includes(true)) || (kind === 'dfa' && random() < 0.4);
  const parts = conditions.map(({ expression }, index) => {
    const dfa = smallestDfa(automatonOfText(expression));
    return isNegated[index] ? withFinalsSwapped(dfa) : dfa;
  });
  const dfa = parts.reduce((a, b) => smallestDfa(product(a, b, isEither ? 'union' : 'intersect')));
  const [least, most] = SIZES[level];
  const { length } = dfa.names;
  if (length < least || length > most + (kind === 'nfa' ? 2 : 0)) return undefined;
  if (count > 1 && parts.some((part) => compareLanguages(part, dfa).kind === 'same')) return undefined;
  const phrases = conditions.map(({ does, doesNot }, index) => (isNegated[index] ? doesNot : does));
  const what = { dfa: 'Draw a DFA', nfa: 'Draw an NFA', expression: 'Write a regular expression' }[kind];
  const task = {
    ask: `${what} for the words that ${phrases.join(isEither ? ', or that ' : ', and that ')}.`,
    alphabet: ['a', 'b'],
  };
  if (kind !== 'nfa') return { ...task, solution: storedAutomaton(dfa), isDeterministic: kind === 'dfa' || undefined };
  const nfa = mergeEquivalentInTurn(automatonOfText(conditions.map(({ expression }) => expression).join('+')));
  return { ...task, solution: storedAutomaton(renameStates(nfa)), mostStates: nfa.names.length };
}
