import { Popover } from 'radix-ui';
import type { ReactNode } from 'react';
import { trySample } from '../../state/example-actions';

const SYNTAXES = [
  {
    title: 'Textbook expressions',
    example: '(a+b)(a*+ba*+b*)*',
    operators: [
      ['a + b', 'a or b; | and ∪ do the same'],
      ['a* a⁺ a?', 'any number, one or more, at most one'],
      ['ε  ∅', 'the empty word, the empty set'],
      ['a^3  Σ', 'three times, any letter'],
      ['a*a = aa*', 'are the two sides equal?'],
    ],
  },
  {
    title: 'Programmers’ expressions',
    example: String.raw`[0-9]+(\.[0-9]+)?(E[+-]?[0-9]+)?`,
    operators: [
      ['a|b', 'a or b'],
      ['a+ a{2,5}', 'one or more, two to five'],
      ['[a-z] . \\d', 'classes of characters'],
      ['/abc/i', 'flags: i, m and s'],
    ],
  },
];

const AUTOMATON = `# a comment
initial q0
final q2
q0 a q1
q1 a,b q2
q2 ε q0
`;

const TABLE = `     a      b
→ p  {p,q}  {p}
  q  ∅      {r}
* r  ∅      ∅
`;

export function SyntaxHelp(): ReactNode {
  return (
    <div className="syntax-help">
      {SYNTAXES.map(({ title, example, operators }) => (
        <section key={title}>
          <Heading title={title} example={example} />
          <dl>
            {operators.map(([sample, meaning]) => (
              <div key={sample}>
                <dt>
                  <code>{sample}</code>
                </dt>
                <dd>{meaning}</dd>
              </div>
            ))}
          </dl>
        </section>
      ))}
      <Heading title="An automaton" example={AUTOMATON} />
      <pre>
        <code>{AUTOMATON}</code>
      </pre>
      <p className="note">
        Each transition is a source, letters with commas between, and a target. Double quotes hold any name or letter,
        and <code>states p q</code> adds states that have no transition. A line <code>alphabet a b c</code> declares the
        alphabet.
      </p>
      <Heading title="From your notes" example={TABLE} />
      <p className="note">
        Paste an expression in LaTeX, a transition table, a five-tuple, a regular grammar, or a picture in TikZ, Mermaid
        or DOT. In a table, → or -&gt; marks the initial state, and * a final one.
      </p>
    </div>
  );
}

function Heading({ title, example }: { title: string; example: string }): ReactNode {
  return (
    <div className="heading">
      <h2>{title}</h2>
      <Popover.Close className="link-button" onClick={() => trySample(example)}>
        Try an example
      </Popover.Close>
    </div>
  );
}
