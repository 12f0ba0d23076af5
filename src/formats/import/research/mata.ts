import { EPSILON, type Letter } from '../../../core/automaton/alphabet';
import type { State } from '../../../core/automaton/transitions';
import { InputError } from '../../../core/errors';
import { quoted } from '../../../text/english';
import { cutInto, spanOf, type Token, tokenLines } from '../../notation/tokens';
import { otherMachine } from '../common/refusal';
import { type Choices, type Source, sourceOf } from '../common/source';
import { TextBuilder } from '../common/text-builder';
import { formulaIn, isBitsSection, lettersOfFormulas, MATA_DIALECT, withoutJoiningSign } from './mata-bits';

/** All the states but some are initial or final. Which those are is known only at the end of the file. */
interface StateFormula {
  readonly mark: 'initial' | 'final';
  readonly excluded: ReadonlySet<State>;
}

/** Reads the automata of the Mata library: `@NFA-explicit`, `@NFA-bits`, and the `@NFA` of the older `.vtf` files. */
export function readMata(text: string, { readings, beside = [] }: Choices): Source {
  const builder = new TextBuilder(readings);
  const epsilons = declaredEpsilons(text);
  const formulas: StateFormula[] = [];
  let hasSection = false;
  let minterms: ReadonlyMap<string, readonly Letter[]> | undefined;
  const letterOf = ({ text: letter, isQuoted }: Token): Letter =>
    epsilons.has(letter) || (!isQuoted && letter === '()') ? EPSILON : builder.letter(letter);

  for (const line of tokenLines(text, MATA_DIALECT)) {
    const [first] = line;
    if (!first.isQuoted && first.text.startsWith('@')) {
      if (hasSection) throw new InputError('A second automaton starts here. Keep one automaton in a file.', first);
      if (isBitsSection(first.text)) {
        const { lettersOf, note } = lettersOfFormulas(text, beside);
        minterms = new Map(
          [...lettersOf].map(([formula, names]) => [formula, names.map((name) => builder.letter(name))]),
        );
        builder.note(note);
      } else if (!/^@[nd]fa(-explicit)?$/i.test(first.text)) {
        if (/^@NTA/i.test(first.text)) throw otherMachine('a tree automaton', first);
        throw new InputError(`${quoted(first.text)} can't be opened: only @NFA-explicit and @NFA-bits can.`, first);
      }
      hasSection = true;
    } else if (!hasSection) {
      throw new InputError('Only comments may stand before @NFA-explicit.', spanOf(line));
    } else if (!first.isQuoted && first.text.startsWith('%')) {
      // With bits, the alphabet lists the bits and not the letters.
      if (!minterms || !/^%alphabet/i.test(first.text)) readKey(line, builder, epsilons, formulas);
    } else {
      const parts = withoutJoiningSign(line, minterms !== undefined);
      if (!minterms && parts.length !== 3)
        throw new InputError('A transition is a source, a letter and a target, as in “q0 a q1”.', spanOf(line));
      const from = builder.stateAt(first);
      const letters = minterms ? (minterms.get(formulaIn(parts)) ?? []) : [letterOf(parts[1])];
      const to = builder.stateAt(parts[parts.length - 1]);
      for (const letter of letters) builder.add(from, letter, to);
    }
  }
  for (const { mark, excluded } of formulas)
    for (let state = 0; state < builder.stateCount; state++) if (!excluded.has(state)) builder[mark].push(state);
  return sourceOf('an automaton for Mata', builder.finish());
}

/** `%Epsilon` may come after the transitions that use it. */
function declaredEpsilons(text: string): Set<string> {
  const epsilons = new Set<string>();
  if (!/%epsilon/i.test(text)) return epsilons;
  for (const [key, ...values] of tokenLines(text, MATA_DIALECT)) {
    if (key.text.toLowerCase() === '%epsilon') values.forEach((value) => epsilons.add(value.text));
  }
  return epsilons;
}

function readKey(
  [key, ...values]: readonly Token[],
  builder: TextBuilder,
  epsilons: ReadonlySet<string>,
  formulas: StateFormula[],
): void {
  const name = key.text.slice(1).toLowerCase();
  if (name === 'initial' || name === 'final') {
    const { states, isNegated } = readFormula(values, builder);
    if (isNegated) formulas.push({ mark: name, excluded: new Set(states) });
    else for (const state of states) builder[name].push(state);
  } else if (name === 'states' || name === 'states-enum') {
    for (const token of values) builder.stateAt(token);
  } else if (name === 'alphabet' || name === 'alphabet-enum') {
    for (const { text } of values) if (!epsilons.has(text)) builder.letter(text);
  } else if (!/^(states-|alphabet-|epsilon$|name$|symbol-vars$)/.test(name)) {
    builder.note(`The key ${quoted(key.text)} is not known, and was left out.`);
  }
}

/** The formulas that Mata gives a meaning: `p q`, `p | q` and `p & q` list states, and `!p & !q` or `\true` all the others. */
function readFormula(tokens: readonly Token[], builder: TextBuilder): { states: State[]; isNegated: boolean } {
  const parts = tokens.flatMap((token) => cutInto(token, /[!&|]|[^!&|()]+/g));
  const is = (token: Token | undefined, sign: RegExp): boolean =>
    token !== undefined && !token.isQuoted && sign.test(token.text);
  if (parts.length === 1 && is(parts[0], /^\\(true|false)$/))
    return { states: [], isNegated: parts[0].text === '\\true' };
  const names = parts.filter((part) => !is(part, /^[!&|]$/));
  const isNegated = parts.some((part) => is(part, /^!$/));
  const isOdd = (part: Token, index: number): boolean =>
    is(part, /^\\|,$/) ||
    (isNegated &&
      (is(part, /^\|$/) ||
        (!is(part, /^[!&]$/) && !is(parts[index - 1], /^!$/)) ||
        (is(part, /^!$/) && is(parts[index + 1], /^!$/))));
  const odd = parts.find(isOdd) ?? tokens.find((token) => is(token, /!\(/));
  if (odd)
    throw new InputError(
      'This is neither a list of states, as in “q0 q1”, nor one of the states to leave out, as in “!q0 & !q1”.',
      odd,
    );
  if (!isNegated && parts.some((part) => is(part, /^&$/)))
    builder.note('Reading states that are joined by & as a list of them, as Mata does.');
  return { states: names.map((name) => builder.stateAt(name)), isNegated };
}
