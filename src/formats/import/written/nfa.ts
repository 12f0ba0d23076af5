import { EPSILON, type Letter } from '../../../core/automaton/alphabet';
import { flags, type Nfa, type State } from '../../../core/automaton/nfa';
import { InputError } from '../../../core/errors';
import { quoted } from '../../../text/english';
import type { Reading } from '../../document/readings';
import { LIKE_EMPTY_WORD, oddOneOut } from '../../notation/empty-word';
import { ALPHABET_KEYWORD, isComma, isKeyword, letterIn } from '../../notation/letter-list';
import { spanOf, tokenLines, type Token } from '../../notation/tokens';
import { suspect, type Note } from '../common/notes';
import type { AutomatonReading } from '../common/source';
import { TextBuilder } from '../common/text-builder';

const SHAPE = 'A transition is a source, letters separated by commas, and a target, as in “q0 a,b q1”.';
const WITHOUT_BRACES =
  'List the states without = : or braces, as in “final q1 q2”. A name that has them needs double quotes.';

/** Reads Quotient's own format, strictly. What only comes near it is refused here, and read as a description. */
export function readNfaText(text: string, readings: readonly Reading[] = []): AutomatonReading {
  return readLines(text, readings);
}

/** Which letter stands out, and so may be `emptyWord`, is known only after the last line. */
function readLines(text: string, readings: readonly Reading[], emptyWord?: string): AutomatonReading {
  const builder = new TextBuilder(readings);
  const braced: Token[] = [];
  let hasBracedSource = false;
  /** Lines such as `final a q1`, which would be transitions if the keyword were a state. */
  const twoFaced: Token[] = [];
  /** Lines such as `accepting states q` and `final states q`, which may be headings that this format doesn't have. */
  const headed: Token[][] = [];
  const statesLikeKeywords = new Set<string>();
  const state = (token: Token): State => {
    if (isKeyword(token)) statesLikeKeywords.add(token.text);
    if (isBraced(token)) braced.push(token);
    return builder.stateAt(token);
  };

  /** They wait, since `alphabet` was a name like any other in the first version, and still is if a state has it. */
  const alphabetLines: Token[][] = [];
  const usedLetters = new Map<string, Token>();
  const addTransition = (line: Token[]): void => {
    hasBracedSource ||= isBraced(line[0]);
    if (builder.has('letter-last') && line.length > 2) line.push(...line.splice(1, 1));
    const letters = transitionLetters(line).map((token) => {
      const letter = letterOf(token, builder, emptyWord);
      if (letter !== EPSILON && !usedLetters.has(token.text)) usedLetters.set(token.text, token);
      return letter;
    });
    const [source, target] = [state(line[0]), state(line[line.length - 1])];
    for (const letter of letters) builder.add(source, letter, target);
  };
  for (const line of tokenLines(text, { commas: true })) {
    const [first, ...rest] = line;
    if (rest.length >= 2 && mayBeHeading(line)) headed.push(line);
    if (!first.isQuoted && ALPHABET_KEYWORD.test(first.text) && !builder.hasState(first.text)) {
      alphabetLines.push(line);
    } else if (isKeyword(first)) {
      const keyword = first.text.toLowerCase();
      const states = listedStates(rest).map(state);
      if (keyword.startsWith('initial')) states.forEach((listed) => builder.initial.push(listed));
      if (keyword.startsWith('final')) states.forEach((listed) => builder.final.push(listed));
      if (rest.length >= 2) twoFaced.push(first);
    } else {
      addTransition(line);
    }
  }
  const isState = ([first]: readonly Token[]): boolean => builder.hasState(first.text);
  alphabetLines.filter(isState).forEach(addTransition);
  const declared = alphabetLines.filter((line) => !isState(line));
  if (declared.length > 0)
    builder.declare(
      alphabetIn(
        declared.flatMap((line) => line.slice(1)),
        usedLetters,
      ),
    );

  const odd = declared.length === 0 && emptyWord === undefined ? oddOneOut(usedLetters.keys()) : undefined;
  if (odd !== undefined && !usedLetters.get(odd)?.isQuoted && builder.takesForEmptyWord(odd, true))
    return readLines(text, readings, odd);

  const unclear = twoFaced.find((keyword) => statesLikeKeywords.has(keyword.text));
  if (unclear) {
    const message = `${quoted(unclear.text)} is both a keyword and a state here. Write the state in double quotes.`;
    throw new InputError(message, unclear);
  }
  const set = hasBracedSource ? undefined : braced.find((token) => builder.hasState(token.text.slice(1, -1)));
  if (set) throw new InputError(WITHOUT_BRACES, set);
  const reading = builder.finish();
  refuseHeadings(headed, reading.nfa);
  return { ...reading, notes: [...orderNotes(reading.nfa, builder), ...reading.notes] };
}

function mayBeHeading([first, second]: readonly Token[]): boolean {
  if (first.isQuoted || second.isQuoted) return false;
  if (isKeyword(first)) return /^states?:?$/i.test(second.text);
  return /^(accept(s|ing|ed)?|finals):?$/i.test(first.text) || isHeading(`${first.text} ${second.text}`);
}

function isHeading(words: string): boolean {
  return /^(accept\w*|start\w*|init|end(ing)?|terminal|goal|all) ((state|node)(s|\(s\))?:?|[=:])$|^(estados?|[ée]tats?|stat[oi]|akzeptierender?) \p{L}{5,}:?$/iu.test(
    words,
  );
}

/** Such a line is a heading if the state that it would bring in has no part in the automaton. */
function refuseHeadings(lines: readonly Token[][], nfa: Nfa): void {
  if (lines.length === 0) return;
  const states = new Map(nfa.names.map((name, state) => [name, state]));
  const [isEntered, isLeft] = [nfa.transitions.target, nfa.transitions.source].map((ends) => flags(nfa, [...ends]));
  const isMarked = flags(nfa, [...nfa.initial, ...nfa.final]);
  const heading = lines.find(([first, second]) => {
    const state = states.get((isKeyword(first) ? second : first).text) ?? 0;
    if (isEntered[state]) return false;
    if (isKeyword(first)) return !isLeft[state];
    return !isMarked[state] && (states.has(second.text) || isHeading(`${first.text} ${second.text}`));
  });
  if (heading)
    throw new InputError(
      'A line that lists states starts with just one of the words “initial”, “final” and “states”, as in “final q1 q2”.',
      spanOf(heading.slice(0, 2)),
    );
}

function alphabetIn(tokens: readonly Token[], used: ReadonlyMap<string, Token>): string[] {
  const brace = tokens.find(({ text, isQuoted }) => !isQuoted && /^[=:]$|^\{.|.\}$/.test(text));
  if (brace) throw new InputError('List the letters without = : or braces, as in “alphabet a b c”.', brace);
  const letters = new Set(tokens.filter((token) => !isComma(token)).flatMap((token) => letterIn(token) ?? []));
  const stray = [...used.values()].find(({ text }) => !letters.has(text));
  if (stray) throw new InputError(`The letter ${quoted(stray.text)} is not in the alphabet.`, stray);
  return [...letters];
}

/** In `p q a`, what stands for the letter is a state, and what stands for the target is none. */
function orderNotes(nfa: Nfa, builder: TextBuilder): Note[] {
  if (builder.has('letter-last'))
    return [
      {
        text: 'Reading each line in the order source, target, letter.',
        offer: builder.offer('Read the letter in the middle', 'letter-last'),
      },
    ];
  const { source, target } = nfa.transitions;
  const isInUse = flags(nfa, [...nfa.initial, ...nfa.final]);
  for (const state of source) isInUse[state] = 1;
  const isMisread =
    target.length > 0 &&
    target.every((state) => !isInUse[state]) &&
    nfa.alphabet.flat().some((letter) => builder.hasState(letter));
  const text = 'Reading each line in the order source, letter, target. But these lines seem to have the letter last.';
  return isMisread ? [suspect(text, builder.offer('Read the letter last', 'letter-last'))] : [];
}

function isBraced({ text, isQuoted }: Token): boolean {
  return !isQuoted && text.startsWith('{') && text.endsWith('}');
}

function listedStates(tokens: readonly Token[]): Token[] {
  const stray = tokens.find(({ text, isQuoted }) => !isQuoted && /^[=:]$|^\{[^}]*$|^[^{]*\}$/.test(text));
  if (stray) throw new InputError(WITHOUT_BRACES, stray);
  return tokens.filter((token) => !isComma(token));
}

/** The tokens between source and target, which are letters with commas between them. */
function transitionLetters(line: readonly Token[]): Token[] {
  if (line.length < 3) throw new InputError(`This line is too short. ${SHAPE}`, spanOf(line));
  const comma = line.find(
    (token, index) => isComma(token) && (index % 2 === 1 || index === 0 || index >= line.length - 2),
  );
  if (comma) {
    const message = `This comma doesn't stand between two letters. ${SHAPE} A name or letter with a comma needs double quotes.`;
    throw new InputError(message, comma);
  }
  const extra = line.findIndex(
    (token, index) => index % 2 === 0 && index > 0 && index < line.length - 1 && !isComma(token),
  );
  if (extra >= 0) throw new InputError(`This line has too many parts. ${SHAPE}`, spanOf(line.slice(extra + 1)));
  return line.filter((_, index) => index % 2 === 1);
}

function letterOf(token: Token, builder: TextBuilder, emptyWord?: string): Letter {
  const { text, isQuoted } = token;
  if (letterIn(token) === null) {
    if (text === 'λ') builder.note('Reading λ as the empty word. For the letter, write "λ".');
    return EPSILON;
  }
  if (isQuoted || (/^\w$/.test(text) && text !== emptyWord)) return builder.letter(text);
  if (text === emptyWord || LIKE_EMPTY_WORD.test(text))
    return builder.takesForEmptyWord(text) ? EPSILON : builder.letter(text);
  if (/(->|→|^=>)$/.test(text)) throw new InputError(`An arrow is not a letter. ${SHAPE}`, token);
  if (/^\{.|.\}$/.test(text)) throw new InputError(`Write the letters without braces. ${SHAPE}`, token);
  if (/^(Σ|\w(-|–|\.\.|[|+/])\w)$/.test(text))
    builder.suspect(
      `Reading ${quoted(text)} as one letter. For several letters, list them with commas, as in a,b.`,
      undefined,
      'list',
    );
  return builder.letter(text);
}
