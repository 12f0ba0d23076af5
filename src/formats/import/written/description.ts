import { EPSILON, type Letter } from '../../../core/automaton/alphabet';
import type { State } from '../../../core/automaton/nfa';
import { InputError, type Span } from '../../../core/errors';
import { quoted } from '../../../text/english';
import type { Reading } from '../../document/readings';
import { enforceTextLimit } from '../../limits';
import { LIKE_EMPTY_WORD, oddOneOut } from '../../notation/empty-word';
import { readShownLetters } from '../../notation/letters';
import { inside } from '../../notation/lists';
import { unquoted } from '../../notation/tokens';
import type { Line } from '../common/lines';
import { UnclearTextError } from '../common/notes';
import { sourceOf, type Source } from '../common/source';
import { TextBuilder, USUAL_START } from '../common/text-builder';
import { type Listed, membersOf, type TuplePart } from './declarations';
import { partsOf, type Parts } from './parts';
import { StateNames } from './state-names';
import type { Statement } from './statements';

// An automaton as a course writes it down: a five-tuple or lines such as “start p”, and δ as a table, as equations or as
// arrows. Any of these go with any other, and there may be a title or a sentence between them.

/** A line of the text that wasn't understood must not be lost if it has one of these. */
const TRANSITION_SIGNS = /[δΔ]\S{0,3} ?\([^)]{1,60}\) ?=|\w ?(-{1,3}>|→) ?\w/;

/** Gives nothing for a text that has no part of an automaton. */
export function readDescription(text: string, readings: readonly Reading[]): Source | undefined {
  enforceTextLimit('handwrittenBytes', text.length);
  const parts = partsOf(text);
  const { declarations, statements, table, rest } = parts;
  if (statements.length === 0 && !table) {
    if (
      declarations.listsOf('initial').length + declarations.listsOf('final').length === 0 ||
      rest.some((line) => /[*|]/.test(line.text))
    )
      return undefined;
    throw new InputError(
      'This looks like an automaton, but no transition was found. Write them as in “δ(p, a) = q” or “p a q”, or as a table.',
      rest[0] ?? parts.declaring[0],
    );
  }
  const title = table ? 'a transition table' : parts.hasEquations ? 'a five-tuple' : 'a list of transitions';
  return sourceOf(title, build(parts, new TextBuilder(readings)).finish());
}

function build(parts: Parts, builder: TextBuilder): TextBuilder {
  const { declarations, statements, table, rest, hasEquations } = parts;
  const declared = (part: TuplePart): string[] =>
    declarations.listsOf(part).flatMap(({ text }) => membersOf(text).map(unquoted));
  const allStates = declared('states').filter((name) => !/^(…|\.{2,3})$/.test(name));
  const names = new StateNames(
    [...(table?.states ?? []).map(({ name }) => name), ...statements.map(({ from }) => unquoted(from))].concat(
      table ? [] : allStates,
    ),
  );
  const isListed = table
    ? names
    : allStates.length > 0 && allStates.length === declared('states').length
      ? new StateNames(allStates)
      : undefined;
  const stateOf = (name: string, { start, end }: Listed | Line | Statement['span']): State => {
    if (isListed && isListed.listedIn(name).some((listed) => !isListed.has(listed)) && !allStates.includes(name))
      builder.suspect(
        `${quoted(name)} is used as a state, but ${table ? 'has no row in the table' : 'is not in the list of states'}.`,
        undefined,
        'unlisted',
      );
    return table ? builder.state(name) : builder.stateAt({ text: name, start, end });
  };

  for (const { name, span, isInitial, isFinal } of table?.states ?? []) {
    const state = builder.stateAt({ text: name, ...span });
    if (isInitial) builder.initial.push(state);
    if (isFinal) builder.final.push(state);
  }
  for (const name of table ? [] : allStates) builder.state(names.listedIn(name)[0] ?? name);
  const lettersIn = letterListReader(declarations.listsOf('alphabet'), statements, builder);
  for (const { from, letters, to, span } of statements) {
    const source = stateOf(names.has(from) ? from : unquoted(from), span);
    const targets = names.listedIn(to);
    const read: readonly Letter[] = lettersIn(letters, span);
    for (const name of targets) for (const letter of read) builder.add(source, letter, stateOf(name, span));
  }
  for (const mark of ['initial', 'final'] as const) {
    const byTable = builder[mark].length > 0;
    for (const list of declarations.listsOf(mark)) {
      const listed = names.listedIn(list.text);
      // The q0 of (Q, Σ, δ, q0, F) may be no state's name.
      if (
        listed.length === 1 &&
        !builder.hasState(listed[0]) &&
        (byTable || (mark === 'initial' && /^([qs]_?0|[sSI]|start|initial)$/.test(listed[0])))
      )
        continue;
      for (const name of listed) builder[mark].push(stateOf(name, list));
    }
  }
  for (const note of table?.notes ?? []) builder.note(note);
  if (builder.initial.length === 0) chooseStart(parts, builder);
  noteRest(rest, builder, table !== undefined || hasEquations);
  return builder;
}

/** A table or a list of equations starts with its initial state by custom. For bare lines there is no such custom. */
function chooseStart({ declarations, statements, table, rest, hasEquations }: Parts, builder: TextBuilder): void {
  const sources = table ? table.states.map(({ name }) => name) : statements.map(({ from }) => unquoted(from));
  const name = sources.find((source) => USUAL_START.test(source)) ?? sources[0];
  if (!table && !hasEquations && !builder.has('first'))
    throw new UnclearTextError(
      `This looks like a list of transitions, but no state is initial. Add a line that starts with “initial”, as in “initial ${name}”.`,
      statements[0].span,
      builder.offer(`Start at ${quoted(name)}`, 'first'),
    );
  // A line in a language that isn't known may name the start, and the custom would then give another language.
  const labelled = [...rest, ...declarations.unusedVariables].find(({ text }) => {
    const [, label = '', state = ''] = /^([\p{L}\p{N}_ ]{1,40}?) ?[:=] ?\{?([\p{L}\p{N}_]+)\}?\.?$/u.exec(text) ?? [];
    return state !== name && builder.hasState(state) && !/trap|dead|sink|error|reject/i.test(label);
  });
  if (labelled && !builder.has('first'))
    throw new UnclearTextError(
      `This looks like ${table ? 'a transition table' : 'a five-tuple'}, but no state is initial, and this line was not understood. If it names the initial state, write it as in “start ${name}”.`,
      labelled,
      builder.offer(`Start at ${quoted(name)}`, 'first'),
    );
  builder.initial.push(builder.state(name));
  const text = `No state is marked as initial, so ${quoted(name)} is. To choose another, ${table ? 'put → before its name' : `add a line such as “start ${name}”`}.`;
  if (builder.has('first') || (USUAL_START.test(name) && name === sources[0])) builder.note(text);
  else builder.suspect(text);
}

function noteRest(rest: readonly Line[], builder: TextBuilder, mayHaveProse: boolean): void {
  for (const line of rest) {
    const words = line.text.match(/[\p{L}\p{N}_]+/gu) ?? [];
    const mentionsState = words.some((word) => builder.hasState(word) && (!/^[AI\d]$/i.test(word) || words.length < 4));
    const isHeading = /^[\p{L} ]+:$|^transitions?( function| table)?$/iu.test(line.text);
    if (mentionsState && (TRANSITION_SIGNS.test(line.text) || (!mayHaveProse && !isHeading)))
      throw new InputError(
        'This line can’t be read. A transition is written as in “δ(p, a) = q”, “p -a-> q” or “p a q”.',
        line,
      );
    const shown = quoted(line.text.replace(/^[;,.\s]+|(?<![;,\s])[;,\s]+$/g, '').replaceAll(';', '…'));
    const isMostlyStates =
      words.length > 1 && words.filter((word) => builder.hasState(word)).length * 2 >= words.length;
    if (
      isMostlyStates ||
      (mentionsState && !isHeading) ||
      /\b(other|remaining|missing) (transitions|moves)\b.*\b(go|lead|loop)/i.test(line.text)
    )
      builder.suspect(`${shown} names a state, but was not understood, and is left out.`);
    else if (!line.text.includes(';') && !isHeading)
      builder.note(`Reading ${shown} as a title or remark.`, undefined, 'remark');
  }
}

const ANY = /^(Σ|any|all)$/;
const OTHERS = /^(others?|else|otherwise)$/i;

/** Gives a reader for the letters of a column or an equation: `a`, `a, b`, `0–9`, `ε`, `Σ` or `not a`. */
function letterListReader(
  declared: readonly Listed[],
  statements: readonly Statement[],
  builder: TextBuilder,
): (list: string, span: Span) => readonly Letter[] {
  const listed = (list: string): ReturnType<typeof readShownLetters> =>
    readShownLetters(
      (list.includes(',') || list.length > 2 ? (inside(list, '{[') ?? list) : list)
        .replace(/(?<=^|[\s,])\[?(\w)(?:-|\.\.\.?|, ?(?:…|\.\.\.), ?)(\w)\]?(?=$|,)/g, '$1–$2')
        .replace(/^(\w) ?[|+/] ?(?=\w$)/, '$1,'),
    );
  const alphabet = declared
    .flatMap(({ text }) => listed(text) ?? listed(membersOf(text).join()) ?? [])
    .flatMap(({ letter, isQuoted }) => (isQuoted || !/^[εϵλ]$/.test(letter) ? letter : []));
  const inAlphabet = new Set(alphabet);
  if (alphabet.length > 0) builder.declare(alphabet);
  const lists = [...new Set(statements.map(({ letters }) => letters))];
  const used = [
    ...new Set(
      lists.flatMap((list) =>
        ANY.test(list) || OTHERS.test(list) ? [] : (listed(list) ?? []).map(({ letter }) => letter),
      ),
    ),
  ];
  const odd = oddOneOut(used);

  const letterOf = (letter: string, isQuoted: boolean): Letter => {
    if (isQuoted || inAlphabet.has(letter)) return builder.letter(letter);
    if (/^[εϵλ]$/.test(letter)) return EPSILON;
    const isLikely =
      (LIKE_EMPTY_WORD.test(letter) && letter !== '?') || (/^[eE&]$/.test(letter) && alphabet.length > 0);
    if (isLikely && !builder.has('literal')) {
      builder.note(`Reading ${quoted(letter)} as the empty word ε.`, builder.offer('Read it as a letter', 'literal'));
      return EPSILON;
    }
    if (letter === odd)
      return builder.takesForEmptyWord(letter, !/^e$/i.test(letter)) ? EPSILON : builder.letter(letter);
    if (alphabet.length > 0)
      builder.suspect(`${quoted(letter)} is used as a letter, but is not in the alphabet.`, undefined, 'alphabet');
    else if (
      /^(ab|ba|aa|bb|[01]{2,3})$/.test(letter) &&
      used.every((other) => /^[ab01]+$/.test(other)) &&
      used.some(({ length }) => length === 1)
    )
      builder.suspect(
        `Reading ${quoted(letter)} as one letter. For a word, add a state between its letters.`,
        undefined,
        'word',
      );
    return builder.letter(letter);
  };

  const read = (list: string, span: Span): Letter[] => {
    const negated = /^not (.+)/.exec(list)?.[1];
    if (negated === undefined && !ANY.test(list) && !(OTHERS.test(list) && alphabet.length > 0)) {
      const letters = listed(list);
      if (!letters)
        throw new InputError(`${quoted(list)} is not a letter, nor letters with commas between them.`, span);
      return letters.map(({ letter, isQuoted }) => letterOf(letter, isQuoted));
    }
    if (alphabet.length === 0 && list !== 'Σ')
      throw new InputError(`${quoted(list)} needs an alphabet. Add a line such as “Alphabet: a, b, c”.`, span);
    if (alphabet.length === 0) builder.note('Reading Σ as any letter that the other transitions name.');
    const excluded = new Set(
      negated === undefined ? (OTHERS.test(list) ? used : []) : listed(negated)?.map(({ letter }) => letter),
    );
    return (alphabet.length > 0 ? alphabet : used.filter((letter) => !/^[εϵλ]$/.test(letter)))
      .filter((letter) => !excluded.has(letter))
      .map((letter) => builder.letter(letter));
  };

  for (const letter of alphabet) builder.letter(letter);
  const known = new Map<string, readonly Letter[]>();
  return (list, span) => {
    const letters =
      known.get(list) ?? (list.startsWith('ε, ') ? [EPSILON, ...read(list.slice(3), span)] : read(list, span));
    known.set(list, letters);
    return letters;
  };
}
