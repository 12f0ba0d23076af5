import { InputError } from '../../../core/errors';
import { quoted } from '../../../text/english';
import { attempt, offerOf, suspect, type Note, type Offer } from '../common/notes';
import type { Choices, Source } from '../common/source';
import { GROUP_IN_BRACKETS, type Evidence } from './evidence';
import { delimited } from './programmer/delimiters';
import { readTextbook } from './textbook/read';
import { isFormal } from './textbook/signs';
import { isInDollars, type TextbookToken } from './textbook/tokens';

const TOKEN_MEANINGS: Partial<Record<TextbookToken['kind'], string>> = {
  or: '“or”',
  dot: '“then”',
  epsilon: 'the empty word',
  empty: 'the empty set',
  star: '“any number”',
  plus: '“one or more”',
};

const TO_TEXTBOOK: Offer = { label: 'Use textbook syntax', syntax: 'textbook' };

/** The first thing that programmers would read otherwise in a textbook expression. */
export function textbookNote(text: string, tokens: readonly TextbookToken[]): Note | undefined {
  const offer = (note: string, label = 'Use programmers’ syntax'): Note => ({
    text: note,
    offer: { label, syntax: 'programmer' },
  });
  const typed = ({ start, end }: TextbookToken): string => text.slice(start, end);
  if (tokens.some((token) => token.kind === 'or' && token.text === '+'))
    return offer('Reading + as “or”.', 'Read it as “one or more”');
  if (isInDollars(text)) return offer('Reading the $ signs as the ends of a formula.');
  const special = tokens.find(
    (token) => token.kind in TOKEN_MEANINGS && typed(token) === token.text && !/[|*+\w.,/]/.test(token.text),
  );
  if (special) return offer(`Reading ${special.text} as ${TOKEN_MEANINGS[special.kind]}.`, 'Read it as programmers do');
  return /[^\S\r\n]/.test(text) || /\s/.test(text.trim())
    ? offer('Ignoring the spaces.', 'Read them as letters')
    : undefined;
}

/** What a textbook would read otherwise in a pattern that is valid in both syntaxes. */
export function programmerNotes(text: string, tokens: readonly TextbookToken[]): Note[] {
  const outsideClasses = text.replace(/\\.|\[[^\]]{0,200}\]/g, '_');
  const hasPlus = outsideClasses.includes('+');
  const meanings = [
    ...(hasPlus ? ['+ as “one or more”'] : []),
    ...(outsideClasses.includes('.') ? ['. as “any character”'] : []),
  ];
  if (meanings.length === 0 && !/[[{^]/.test(text) && !textbookNote(text, tokens)) return [];
  const reading = meanings.length > 0 ? meanings.join(', and ') : 'this in programmers’ syntax';
  const label = hasPlus && meanings.length === 1 ? 'Read it as “or”' : 'Use textbook syntax';
  return [{ text: `Reading ${reading}.`, offer: { label, syntax: 'textbook' } }];
}

/** Where `auto` took a text for a programmer's pattern, but a student may have copied it from a sheet. */
export function doubtsAboutProgrammer(text: string, evidence: Evidence, { readings }: Choices): Note[] {
  const asTextbook = attempt(() => readTextbook({ text, notes: [] }, { syntax: 'textbook', readings }));
  const sign = evidence.textbook.find((piece) => !/^[εϵλ]$/.test(piece));
  if (sign !== undefined) {
    const offer = asTextbook instanceof InputError ? undefined : TO_TEXTBOOK;
    return [
      suspect(
        `Reading this in programmers’ syntax, because of ${quoted(evidence.programmer[0] ?? text)}. There, ${quoted(sign)} doesn’t mean what it does in a textbook.`,
        offer,
      ),
    ];
  }
  if (/\S [|+] \S/.test(text))
    return [
      suspect(
        'Reading the spaces beside + or | as letters, as programmers do.',
        asTextbook instanceof InputError ? undefined : TO_TEXTBOOK,
      ),
    ];
  if (evidence.programmer.length > 0 || !isFormal(text)) return [];

  const [group] = GROUP_IN_BRACKETS.exec(text) ?? [];
  const doubts = [
    /[\w)*] ?\. ?[\w(]/.test(text) &&
      suspect(
        'Reading . as “any character”. It may mean concatenation.',
        offerOf('Read it as concatenation', readings, 'concatenation'),
      ),
    group !== undefined &&
      suspect(
        `Reading ${quoted(group)} as one character from a class. The [ ] may be parentheses.`,
        offerOf('Read them as parentheses', readings, 'brackets'),
      ),
    text.includes('{0,1}') &&
      suspect(
        'Reading {0,1} as “at most once”. It may be the set of the letters 0 and 1.',
        offerOf('Read it as a set', readings, 'brackets'),
      ),
    /[\w)]\\\*/.test(text) &&
      !/(?<!\\)\*/.test(text) &&
      suspect(
        'Reading \\* as the letter *. It may be a star, as Markdown writes it.',
        offerOf('Read it as a star', readings, 'markdown'),
      ),
  ].filter((doubt) => doubt !== false);
  if (doubts.length > 0) return doubts;
  if (/\([^()|]{0,200}[\w*]\+\w[^()|]{0,200}\)[*+]/.test(text))
    return [
      suspect(
        'Reading every + as “one or more”. A + between two letters may mean “or”.',
        offerOf('Read it as “or”', readings, 'union'),
      ),
    ];
  // A comma or an & is as odd a letter here as in a textbook.
  return asTextbook instanceof InputError
    ? []
    : asTextbook.notes.filter((note) => note.isSuspect && !/[.[\]{}^]\S* as/.test(note.text));
}

export const AND_SIGNS = '&∩∧';
export const NOT_SIGNS = '~¬';

/** Offers to read the letters & and ~ as operators. In an address or a query, which has words or an =, they are likely letters. */
export function withBooleanOffer(text: string, source: Source, { syntax, readings }: Choices): Source {
  const bare = text.replace(/\\[^]|\[[^\]]{0,200}\]/g, '0');
  const [sign] = new RegExp(`[^(|+\\s] ?[${AND_SIGNS}] ?[^)|+*?\\s]|[${NOT_SIGNS}][^)|+*?\\s]`).exec(bare) ?? [];
  if (sign === undefined || source.value.kind !== 'expression' || readings.includes('literal')) return source;
  const offer = offerOf('Read & as “and”, and ~ as “not”', readings, 'boolean');
  if (source.value.regex.syntax === 'textbook') {
    const notes = source.notes.map((note) =>
      /has no (intersection|complement)/.test(note.text) ? { ...note, offer } : note,
    );
    return { ...source, notes };
  }
  const isLikely = /&~|~\(|\) ?& ?\(|\.\* ?& ?\.\*/.test(bare) || (isFormal(bare) && !/[=/]/.test(bare));
  const note = {
    text: 'Reading & and ~ as letters. In some programs, they mean intersection and complement.',
    offer,
    isSlight: !/&~|~\(/.test(bare),
    isSuspect: isLikely && syntax === 'auto' && delimited(text).flags === undefined,
  };
  return { ...source, notes: [...source.notes, note] };
}
