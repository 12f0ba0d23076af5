import { EPSILON } from '../../../core/automaton/alphabet';
import type { State } from '../../../core/automaton/nfa';
import { inNaturalOrder } from '../../../core/collections/natural-order';
import { InputError, type Span } from '../../../core/errors';
import { quoted } from '../../../text/english';
import type { Reading } from '../../document/readings';
import { otherMachine } from '../common/refusal';
import type { AutomatonReading } from '../common/source';
import { TextBuilder } from '../common/text-builder';

/** A value of Python or JSON: text, a collection, or a dictionary. */
export type Literal = string | readonly Literal[] | { readonly entries: readonly (readonly [Literal, Literal])[] };

export function literalOf(json: unknown, depth = 0): Literal {
  if (depth > 10 || typeof json !== 'object' || json === null) return String(json);
  if (Array.isArray(json)) return json.map((item) => literalOf(item, depth + 1));
  return { entries: Object.entries(json).map(([key, value]) => [key, literalOf(value, depth + 1)]) };
}

/** Builds what automata-lib's DFA or NFA would from these arguments. The empty string is ε. */
export function readAutomataLib(
  argument: (name: string) => Literal | undefined,
  span: Span,
  readings: readonly Reading[],
): AutomatonReading {
  if (argument('stack_symbols')) throw otherMachine('a pushdown automaton', span);
  if (argument('tape_symbols')) throw otherMachine('a Turing machine', span);
  const builder = new TextBuilder(readings);
  const required = (name: string): Literal => {
    const value = argument(name);
    if (value === undefined)
      throw new InputError(`This looks like an automaton for automata-lib, but it has no ${name}.`, span);
    return value;
  };
  const entriesOf = (value: Literal): readonly (readonly [Literal, Literal])[] => {
    if (typeof value !== 'string' && !isCollection(value)) return value.entries;
    if (membersOf(value).length === 0) return [];
    throw new InputError('The transitions should be a dictionary of states, each with a dictionary of letters.', span);
  };
  const nameOf = (value: Literal): string => {
    if (typeof value === 'string') return value;
    if (!isCollection(value) || value.some((member) => typeof member !== 'string'))
      throw new InputError('A state should be a text, a number or a set of those.', span);
    return `{${inNaturalOrder(value.map(String)).join()}}`;
  };

  const declared = new Set(membersOf(argument('states') ?? []).map(nameOf));
  const alphabet = new Set(membersOf(argument('input_symbols') ?? []).map(nameOf));
  for (const name of declared) builder.state(name);
  for (const letter of alphabet) if (!/^[ελ]?$/.test(letter)) builder.letter(letter);
  const state = (value: Literal): State => {
    const name = nameOf(value);
    if (declared.size > 0 && !declared.has(name))
      builder.suspect(`${quoted(name)} is used as a state, but is not among the states.`, undefined, 'unlisted');
    return builder.state(name);
  };
  /** A set is one state if the states are sets. */
  const states = (value: Literal): State[] =>
    typeof value === 'string' ||
    (isCollection(value) && value.every((member) => typeof member === 'string') && declared.has(nameOf(value)))
      ? [state(value)]
      : membersOf(value).map(state);

  for (const start of states(required('initial_state'))) builder.initial.push(start);
  for (const [from, moves] of entriesOf(required('transitions'))) {
    for (const [key, to] of entriesOf(moves)) {
      const letter = nameOf(key);
      const isEmpty =
        letter === '' || /^[ελ]$/.test(letter) || (/^(eps|epsilon|lambda)$/.test(letter) && !alphabet.has(letter));
      if (isEmpty && letter !== '') builder.note(`Reading ${letter} as the empty word.`);
      if (!isEmpty && alphabet.size > 0 && !alphabet.has(letter))
        builder.suspect(
          `${quoted(letter)} is used as a letter, but is not among the input symbols.`,
          undefined,
          'alphabet',
        );
      for (const target of states(to)) builder.add(state(from), isEmpty ? EPSILON : builder.letter(letter), target);
    }
  }
  for (const name of membersOf(required('final_states'))) builder.final.push(state(name));
  return builder.finish();
}

function isCollection(value: Literal): value is readonly Literal[] {
  return Array.isArray(value);
}

/** `{}` is an empty dictionary, though people mean a set. */
function membersOf(value: Literal): readonly Literal[] {
  return typeof value === 'string' ? [value] : isCollection(value) ? value : value.entries.map(([key]) => key);
}
