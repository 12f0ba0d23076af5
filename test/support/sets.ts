import { zipSync } from 'fflate';
import { newHand } from '../../src/formats/document/hand';
import { encodeLink } from '../../src/teaching/document/document';
import { forStudents, handInOf } from '../../src/teaching/sets/problem-set';
import { readProblemSet } from '../../src/teaching/sets/set-file';

export const SHEET = `title: Sheet 3
mode: marked
problems:
  - id: abb
    ask: Draw a DFA for the words over {a, b} that end in abb.
    answer: dfa
    alphabet: [a, b]
    solution: (a+b)*abb
    points: 4
    max-states: 5
  - id: even
    ask: Write an expression for the words of even length.
    answer: expression
    alphabet: [0, 1]
    solution: ((0+1)(0+1))*
    points: 2
`;

export const RIGHT_DFA = 'initial p; final t; p a q; p b p; q a q; q b r; r a q; r b t; t a q; t b p'.replaceAll(
  '; ',
  '\n',
);

export const byHand = (value) => ({ kind: 'hand', value });
export const drawing = (start) => byHand(newHand(start.replaceAll('; ', '\n'), true));
export const typed = (value) => ({ kind: 'text', value });

/** The one problem of a set with these lines. */
export const taskWith = (lines) =>
  readProblemSet(`problems:\n  - ${lines.replaceAll(' | ', '\n    ')}`).problems[0].variants[0];

export const handInLink = (set, work, name = '', studentId = '') =>
  `https://example.org/q/#${encodeLink({ activity: handInOf({ ...forStudents(set), work, name, studentId }) })}`;

export const upload = (path, content) => ({
  path: path.split('/'),
  bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
});

export const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, content]) => [path, upload(path, content).bytes])));
