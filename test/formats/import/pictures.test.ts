import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readAny } from '../../../src/formats/import';
import { transitionSet } from '../../support/automata';
import { cases } from '../../support/cases';
import { diagnosticIn } from '../../support/diagnostics';
import { testWith } from '../../support/programs';
import { expectLanguage, nfaIn, notesOn, suspectsIn } from '../../support/reading';

const { raw } = String;
const tikz = (body, options = '') => raw`\begin{tikzpicture}[${options}]` + `\n${body}\n` + raw`\end{tikzpicture}`;
const STATES = raw`\node[state,initial] (p) {$q_0$}; \node[state,accepting] (q) [right of=p] {$q_1$};`;

describe('a picture of ab*', () =>
  test.each([
    tikz(
      raw`${STATES} \draw[->] (p) -- node[above] {$a$} (q); \draw[->] (q) to[out=60,in=120,looseness=8] node {b} (q);`,
    ),
    tikz(
      raw`${STATES} \draw[<-] (q.west) -- (p.east) node[midway] {\texttt{a}}; \draw (q) .. controls +(1,1) and +(-1,1) .. node {b} (q);`,
    ),
    tikz(
      raw`${STATES} \path (p) edge["$a$"'] (q) % (p) edge node {c} (q)` +
        '\n' +
        raw`(q) edge[loop above] node {b} (p);`,
    ),
    raw`\tikzstyle{st}=[circle,draw] \tikzset{end/.style={st,double}}` +
      tikz(
        raw`\node (i) {start}; \node[st] (p) at (1,0) {}; \node[end] at (3,0) (q) {}; \draw[->] (i) -- (p); \draw[->] (p) -- (2,1) -- node {a} (q); \path (q) edge[loop] node {b} ();`,
      ),
    tikz(
      raw`\node[state,initial] (p) {}; \node[state] (q) {}; \node[state,accepting] (r) {}; \path (p) edge node {$a$} (q) (q) edge node[align=center] {$\varepsilon$} (r) edge[loop] node {b} ();`,
      'initial text=,->',
    ),
    'stateDiagram\n  state "first" as p\n  [*] --> p\n  p --> q: a\n  q --> q: b\n  classDef accepting stroke-width:4px\n  class q accepting\n  note right of q\n    the end\n  end note',
    '---\ntitle: DFA\n---\ngraph LR;\n  start(( )) --> A((q0));\n  A -- a --> B(((q1)))\n  B -->|"b"| B\n  style start fill:none',
    "from automata.fa.dfa import DFA\nmoves = {0: {'a': 1}, 1: {'b': 1}}  # partial\ndfa = DFA(states={0, 1}, input_symbols=set('ab'), transitions=moves, initial_state=0, final_states=frozenset({1}))\nprint(dfa)",
    "{'transitions': {'p': {'a': {'q'}}, 'q': {'b': ['q'], '': {'r'}}}, 'initial_state': 'p', 'final_states': {'r'}}",
    '{"states": ["p", "q"], "input_symbols": ["a", "b"], "transitions": {"p": {"a": "q"}, "q": {"b": "q"}}, "initial_state": "p", "final_states": ["q"]}',
    'digraph"G"{i[shape=point] q[shape=doublecircle] i->p p->q[label=a] q->q[label=b]}',
  ])('%j', (text) => {
    expectLanguage(nfaIn(text), 'ab*');
    expect(suspectsIn(text)).toEqual([]);
  }));

test('a label that is placed by hand makes its TikZ picture suspect', () =>
  expect(
    suspectsIn(tikz(raw`${STATES} \path (p) edge (q) edge[loop] node {a} (); \node at (1,1) {b};`)).join(),
  ).toContain('belongs to no arrow'));

test('TikZ’s places are kept, whether absolute or relative', () => {
  const { positions } = readAny(
    tikz(
      raw`\node[state] (p) at (1,2) {p}; \node[state] (q) [right of=p] {q}; \node[state, below=1cm of q] (r) {r}; \node[state] (s) at (90:2cm) {s};`,
      'node distance=3cm, on grid',
    ),
  );
  expect([...positions].map(([name, { x, y }]) => [name, Math.round(x), Math.round(y)])).toEqual([
    ['p', 50, -100],
    ['q', 200, -100],
    ['r', 200, -50],
    ['s', 0, -100],
  ]);
});

test.each([
  [tikz(raw`\draw (0,0) circle (3);`), 'no named nodes', 1],
  [tikz(raw`\foreach \i in {1,2} \node[state] (q\i) {};`), '\\foreach is not supported', 2],
  [tikz(raw`${STATES} \path (p) edge node {a} (x);`), 'the node “x”', 2],
  [tikz(raw`${STATES} \path (p) edge node {$a, \varepsilon \to X$} (q);`), 'a pushdown automaton', 2],
  [tikz(raw`${STATES} \path (p) edge node {a} (q)`), 'no ; at its end', 2],
  [tikz(raw`\node[state] (p) ${'{'.repeat(20_000)}`), 'levels of nesting', 2],
  [`${tikz(STATES)}\n${tikz(STATES)}`, 'A second picture', 4],
  ['stateDiagram\n[*] --> p\nstate p {\n}', 'States inside states', 3],
  ["NFA(transitions=load('x'), initial_state='p', final_states={'p'})", 'would have to be run', 1],
  ["NFA(transitions={'p': {'a' {'p'}}},\ninitial_state='p')", 'The Python is broken', 1],
  ["x = [x]\nNFA(transitions=x, initial_state='p')", 'levels of nesting', 1],
  ["DPDA(transitions={}, initial_state='p')", 'a pushdown automaton', 1],
  ['```\na*\n```\nor\n```\nb*\n```', '2 blocks of code', 1],
])('a picture or program is refused by its cause (%#)', (text, message, line) =>
  expect(diagnosticIn(text, readAny)).toMatchObject({ message: expect.stringContaining(message), line }),
);

const jflap = (states, read) =>
  `<structure><type>fa</type>${states}<transition><from>0</from><to>1</to><read>${read}</read></transition></structure>`;
const TWO_STARTS = '<state id="0"><initial/></state><state id="1"><initial/><final/></state>';

test.each([
  [jflap(TWO_STARTS, 'a'), 'ε', 'ε+a'],
  ['[0]\n[1]\na,[0]->[2]\nb,[1]->[2]\n[2]', 'a', 'a+b'],
  ['strict digraph { i [shape=point]; q [peripheries=2]; i -> p; p -> q [label=a]; p -> q [label=b] }', 'b', 'a+b'],
  ['digraph { i [shape=point]; q [peripheries=2]; i -> p; p -> q [Label=a] }', 'ε', 'a'],
  [
    JSON.stringify({
      initialState: 0,
      states: [{ id: 0 }, { id: 1, isFinal: true }],
      transitions: [{ from: 0, to: 1, read: 'a,b' }],
    }),
    'a+,+b',
    'a+b',
  ],
])('a file is read as its own program does, and the other reading is one click away (%#)', (text, own, other) => {
  expectLanguage(nfaIn(text), own);
  expectLanguage(nfaIn(text, ...notesOn(text).find(({ isSuspect }) => isSuspect).offer.readings), other);
});

test.each([
  ['%Final \\true', 'ε+a'],
  ['%Final \\false', '∅'],
  ['%Final (p|q)', 'ε+a'],
  ['%Final !p', 'a'],
])('in Mata, %s gives %s', (line, expression) =>
  expectLanguage(nfaIn(`@NFA-explicit\n%Initial p\n${line}\np a q`), expression),
);

testWith('Graphviz', 'a DOT text has the edges that Graphviz finds in it', () => {
  const node = fc.constantFrom('p', 'q', 'r');
  const end = fc.oneof(
    node,
    node,
    fc
      .tuple(fc.constantFrom('subgraph s', 'subgraph t', ''), fc.subarray(['p', 'q', 'edge [label=d]']))
      .map(([name, inside]) => `${name} { ${inside.join(' ')} }`),
  );
  const attributes = fc.constantFrom('', '[label=a]', '[label=b]', '[label=c, key=k]', '[label=e, key=k]', '[Label=z]');
  const statement = fc.tuple(end, end, attributes).map(([from, to, list]) => `${from} -> ${to} ${list};`);
  fc.assert(
    fc.property(
      fc.constantFrom('', 'strict'),
      fc.array(statement, { minLength: 1, maxLength: 5 }),
      (strict, statements) => {
        const text = `${strict} digraph { p q r ${statements.join(' ')} }`;
        const { objects, edges = [] } = JSON.parse(
          spawnSync('dot', ['-Tdot_json'], { input: text, encoding: 'utf8' }).stdout,
        );
        const theirs = edges.map(
          ({ tail, head, label }) => `${objects[tail].name} ${label || 'ε'} ${objects[head].name}`,
        );
        expect(transitionSet(nfaIn(text))).toEqual([...new Set(theirs)].sort());
      },
    ),
    { numRuns: cases(200) },
  );
});
