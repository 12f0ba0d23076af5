import { POSITION, positionAutomaton } from '../../../core/construct/position';
import { InputError } from '../../../core/errors';
import { atomsOf, isNullable, nodesThat, type Regex } from '../../../core/regex/expression';
import { piecesOf, printRegex } from '../../../core/regex/print';
import { simplify } from '../../../core/regex/simplify';
import { readRegex } from '../../../formats/import/expression/read';
import { type Caption, formula, say } from '../../../playback/caption';
import { valueOfStored } from '../common/languages';
import { randomSmallExpression } from '../common/small-automata';
import {
  type Cell,
  type CellMaker,
  eventsOf,
  judgeYesOrNo,
  setOf,
  type Worksheet,
  YES_OR_NO,
} from '../common/worksheet';
import { insistOn, MOST_BY_HAND, worksheetKind } from './kind';

export const FIRST_LAST_FOLLOW_KIND = worksheetKind(
  'first-last-follow',
  {},
  {
    title: 'First, last and follow',
    ask: 'Find the sets first, last and follow of this expression.',
    generate(level, random) {
      const text = printRegex(simplify(readRegex(randomSmallExpression(3 + 2 * level, random), 'textbook').regex));
      const stars = text.split('*').length - 1;
      return (
        text.includes('+') && stars >= 1 + Math.min(level, 1) && stars <= 3 && { given: { text, syntax: 'textbook' } }
      );
    },
    tables({ given, alphabet }, cell) {
      const value = valueOfStored(given, alphabet);
      if (value.kind !== 'expression') throw new InputError('This kind of problem needs an expression.');
      insistOn(
        atomsOf(value.regex.tree).length <= MOST_BY_HAND.positions,
        `an expression with at most ${MOST_BY_HAND.positions} letters`,
      );
      return followWorksheet(value.regex, cell);
    },
  },
);

function followWorksheet(regex: Regex, cell: CellMaker): Worksheet {
  const events = eventsOf(POSITION, (watch) => positionAutomaton(regex, watch));
  const atoms = atomsOf(regex.tree);
  const positions = new Map(atoms.map((atom, index) => [atom, index + 1]));
  const input = { kind: 'set', options: atoms.map((_, index) => String(index + 1)) } as const;
  const joins = events.flatMap((event) => (event.kind === 'follow' ? event : []));
  const [last] = events.flatMap((event) => (event.kind === 'last' ? event : []));
  const first = events.flatMap((event) => (event.kind === 'first' ? event.positions : []));

  const end = (name: string, wanted: readonly number[], verb: string): Cell =>
    cell(
      name,
      `The set ${name}`,
      input,
      setOf(wanted.map(String), {
        missing: () => say`Some word of the expression ${verb} with this position.`,
        extra: () => say`No word of the expression ${verb} with this position.`,
      }),
    );
  const follows = input.options.map((label, index) => {
    const own = joins.filter(({ from }) => from.includes(index + 1));
    const why = {
      missing(name: string): Caption {
        const { node } = own.find(({ to }) => to.includes(Number(name))) ?? own[0];
        const part = formula(node, regex.syntax, { positions });
        return node.kind === 'concat'
          ? say`In ${part}, it can come right after ${label}.`
          : say`When ${part} repeats, it can come right after ${label}.`;
      },
      extra: () => say`In no word does it come right after position ${label}.`,
    };
    return {
      label: `follow(${label})`,
      cells: [
        cell(
          `follow ${label}`,
          `The set follow(${label})`,
          input,
          setOf(
            own.flatMap(({ to }) => to.map(String)),
            why,
          ),
        ),
      ],
    };
  });
  const emptyWord = judgeYesOrNo(last.nullable, () =>
    last.nullable ? whyNullable(regex) : say`The expression matches no word without a letter.`,
  );
  return {
    advice:
      'The set “first” holds the positions that can begin a word. The set “last” holds those that can end a word. The set follow(i) holds the positions that can come right after position i.',
    tables: [
      {
        title: Array.from(
          piecesOf(regex.tree, regex.syntax),
          ({ text, atom }) => text + (atom ? lowered(positions.get(atom) ?? 0) : ''),
        ).join(''),
        head: ['', 'Positions'],
        rows: [
          { label: 'first', cells: [end('first', first, 'begins')] },
          { label: 'last', cells: [end('last', last.positions, 'ends')] },
          ...follows,
          { label: 'Matches ε?', cells: [cell('empty word', 'Does it match the empty word?', YES_OR_NO, emptyWord)] },
        ],
      },
    ],
  };
}

function whyNullable({ tree, syntax }: Regex): Caption {
  const nullable = nodesThat(tree, isNullable);
  switch (tree.kind) {
    case 'union': {
      const part = formula(tree.parts.find((one) => nullable.has(one)) ?? tree, syntax);
      return say`The part ${part} matches the empty word. In a union, one such part is enough.`;
    }
    case 'concat':
      return say`Each part of the concatenation matches the empty word, so the whole does too.`;
    case 'star':
    case 'optional':
      return say`The part ${formula(tree.body, syntax)} may be taken zero times, which gives the empty word.`;
    case 'plus':
      return say`The part ${formula(tree.body, syntax)} matches the empty word, and may be taken once.`;
    default:
      return say`The expression is the empty word itself.`;
  }
}

function lowered(number: number): string {
  return String(number).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);
}
