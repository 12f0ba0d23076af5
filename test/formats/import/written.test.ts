import { describe, expect, test } from 'vitest';
import { readAny } from '../../../src/formats/import';
import { diagnosticIn } from '../../support/diagnostics';
import { expectLanguage, nfaIn, nfaOfSource, notesOn, opened, suspectsIn } from '../../support/reading';

const { raw } = String;
const readsAs = (text, expression) => {
  expectLanguage(nfaIn(text), expression);
  expect(suspectsIn(text)).toEqual([]);
  expectLanguage(nfaOfSource(opened(text, 'homework.txt').source()), expression);
};

describe('a table for ab*', () =>
  test.each([
    ['marks after the names', 'state a b\np→ q -\nq* - q'],
    ['marks in words', 'State,a,b\np (start),q,\nq (accept),,q'],
    ['Cohen’s signs', 'Q a b\n-p q ∅\n+q ∅ q'],
    ['Kozen’s F', '     a  b\n→ 0  1  -\n  1 F -  1'],
    ['an arrow out of the final state', '\ta\tb\n→p\tq\t-\n←q\t-\tq'],
    ['a column for the marks', '| | | a | b |\n|--|--|--|--|\n| → | p | q | |\n| * | q | | q |'],
    ['columns of yes and no', 'State;a;b;Start?;Accepting?\np;q;-;yes;no\nq;-;q;no;yes'],
    ['a title and a remark', 'Table 2: the DFA for my homework\n\nδ a b\n→p q ∅\n*q ∅ q\n\nEmpty cells are rejected.'],
    ['a header of two rows', 'Present state\tNext state\t\n\ta\tb\n→p\tq\t-\n*q\t-\tq'],
    [
      'headings in words',
      '| Present State | Next state for input a | δ(q, b) |\n|-|-|-|\n| →p | q | φ |\n| *q | φ | q |',
    ],
    ['an ε column', 'δ a b ε\n→p {q} {} {}\nq {} {q} {r}\n*r {} {} {}'],
    ['cells that are left empty', '      a    b\n-> p  q\n*  q       q'],
    ['sets with no quotes in CSV', 'state,a,b\n>p,{q,r},{}\n*q,{},{q}\nr,{},{}'],
    ['a spreadsheet’s margins', ';;;;\n;My DFA;;;\n;;a;b;\n;→p;q;;\n;*q;;q;\n;;;;'],
    ['sets with no commas', 'δ a b\n→q0 q1q2 -\n*q1 - q1\nq2 - -'],
    ['a quotation mark before each line', '> | | a | b |\n> |-|-|-|\n> | →p | q | |\n> | *q | | q |'],
    ['marks at the ends of its rows', '    a  b\n q  -  q  final\n p  q  -  start'],
    ['its marks in a sentence', 'δ a b\nA B -\nB - B\nStart state is A and the accepting state is B.'],
    ['numbers for states', 'a b\n→0 1 2\n*1 2 1\n2 2 2'],
    ['subsets for states', '| | a | b |\n|-|-|-|\n| →{p} | {q, r} | ∅ |\n| *{q,r} | ∅ | {r,q} |\n| ∅ | ∅ | ∅ |'],
    [
      'Markdown and LaTeX in its cells',
      raw`| $\delta$ | **a** | ${'`b`'} |` +
        raw`${'\n'}|:-:|:-:|:-:|${'\n'}| $\rightarrow q_0$ | $\{q_1\}$ | $\emptyset$ |${'\n'}| \*q<sub>1</sub> | – | q₁ |`,
    ],
    [
      'a frame of box signs',
      '┌────┬───┬───┐\n│    │ a │ b │\n├────┼───┼───┤\n│ →p │ q │ - │\n│ *q │ - │ q │\n└────┴───┴───┘',
    ],
    [
      'a tabular in a float',
      raw`\begin{table}[h]\centering` +
        '\n' +
        raw`\begin{tabular}{|c||c|c|}\hline & \multicolumn{2}{c|}{Input}\\ State & \texttt{a} & \texttt{b} \\ \hline $\to q_0$ & $q_{1}$ & -- \\[2pt] ${'${}'}^*q_1$ & -- & $q_1$ \\ \hline\end{tabular}` +
        '\n' +
        raw`\caption{A DFA}\end{table}`,
    ],
    ['the letters down its side', '\t→p\t*q\na\tq\t-\nb\t-\tq'],
    [
      'a row for each transition',
      '| Current state | Input | Next state |\n|---|---|---|\n| →p | a | q |\n| *q | b | q |',
    ],
    ['a cell on each line, as from a PDF', 'State\na\nb\n→\np\nq\n∅\n*q\n∅\nq'],
    ['all its cells on one line', 'a b →p q ∅ *q ∅ q'],
    [
      'the five-tuple above it',
      'M = (Q, Σ, δ, p, F), where Q = {p, q}, Σ = {a, b}, F = {q} and δ is\n\n  a b\np q -\nq - q',
    ],
    [
      'a sentence below it',
      'δ | a | b\np | q | -\nq | - | q\nThe start state is p, and q is the only accepting state.',
    ],
  ])('with %s', (_, text) => readsAs(text, 'ab*')));

describe('a description of ab*', () =>
  test.each([
    'M = ({p, q}, {a, b}, δ, p, {q}) with δ(p, a) = q, δ(q, b) = q.',
    'A = (Σ, Q, s, δ, F)\nQ = {1, 2}\ns = 1\nF = {2}\nδ(1,a)=2; δ(2,b)=2',
    'Q = {A, B}\nq0 = A\nF = {B}\nδ = {(A, a, B),\n  (B, b, B)}',
    '- **States**: q0, q1\n- **Initial state**: q0\n- **Final states**: q1\n- **Transitions**:\n  - δ(q0, a) → q1\n  - δ(q1, b) → q1',
    raw`$q_0$ is the start state and $F = \{q_1\}$.` +
      '\n' +
      raw`\begin{align*} \delta(q_0, a) &= \{q_1\} & \delta(q_0, b) &= \emptyset \\` +
      '\n' +
      raw`\delta(q_1, b) &= \{q_1\} \end{align*}`,
    'start: p\naccepting: {r}\nd(p, a) = q\nd(q, b) = q\nd(q, ε) = r',
    'initial = p\nfinal = {q}\np a q\nq b q',
    'Start state p\nFinal state q\np --a--> q\nq -(b)-> q',
    'start p\naccept q\np, a -> q\n(q, b) -> q',
    'start p\naccept q\np -> q on a\nq -> q [b]',
    'start p\naccept q r\np a q r\nq b q\nr b r',
    'start p\naccept q\np,a,q\nq,b,q',
    'initial {p}\nfinal {q,r}\n{p} a {q,r}\n{q,r} b {q,r}',
    'start start\naccept accept\nstart a accept\naccept b accept',
    '0 1 a 0.5\n1 2 <eps>\n2 2 b\n2 1.5',
    '0\t1\ta\ta\n1\t1\tb\tb\n1',
  ])('%j', (text) => readsAs(text, 'ab*')));

test.each([
  ['S → aA | b\nA → bS', '(ab)*b'],
  ['S ::= abS | λ', '(ab)*'],
  ['S → aS + T (1)\nT → b or null (2)', 'a*(b+ε)'],
  ['S -> Sb | a', 'ab*'],
  ['S -> Ab\nA -> Aa | Bc | ε\nB -> a', '(ε+ac)a*b'],
  ['G = ({S, A}, {0, 1}, P, A), P = {S → 0, A → 1S | 1A}', '11*0'],
  ['A → aS\nS → b\n  | cS', 'c*b'],
  ['<start> ::= "0" <rest>\n<rest> ::= "1" <rest> | ""', '01*'],
  ['Q0 -> a Q1\nQ1 -> b Q1 / eps', 'ab*'],
  [raw`$S \rightarrow aS_1 \mid \varepsilon$, $S_1 \to bS$`, '(ab)*'],
  ['S -> A | B\nA -> aA | ε\nB -> bB | ε', 'a*+b*'],
])('the grammar %j gives %s', readsAs);

test.each([
  ['S -> aSb | ε', 'It is a context-free grammar: “S → aSb”', 1],
  ['S -> a\nS -> SS', 'several variables', 2],
  ['S -> aA\nA -> Sb | b', '“S → aA” is right-linear, but “A → Sb” is left-linear', 2],
  ['S -> aB\naB -> ab\nB -> b', 'context-sensitive', 2],
  ['δ(q0, a, Z) = (q1, AZ)', 'a pushdown automaton', 1],
  ['δ(q0, 0) = (q1, X, R)', 'a Turing machine', 1],
  ['M = (Q, Σ, Γ, δ, q0, Z, F)\nδ(q0, a) = q1', '7 parts', 1],
  ['State a b\n→p q/0 p/1\nq p/1 q/0', 'a Mealy machine', 2],
  ['State a b Output\n→p q p 0\nq p q 1', 'Moore machine', 2],
  ['| State | a | B |\n|---|---|---|\n| →p | (q, a, R) | (p, B, L) |\n| *q | – | – |', 'a Turing machine', 3],
  ['start p\nF = {q} ∪ {r}\nδ(p,a) = q', 'made from other sets', 2],
  ['0 1 a x\n1', 'a transducer', 1],
  ['start q0\nδ(q0, x) = q1 for all x in Σ', 'by a rule', 2],
  ['δ a b\n→p q p\nq p\n*r p q', 'This row has 2 cells', 3],
  ['δ a b\n→p q p\n*q p q\np q q', 'second row', 4],
  ['| Name | Age |\n|---|---|\n| Ann | 21 |', 'not like a transition table', 1],
  ['start p\naccept q\np a q\nq b', 'This line can’t be read', 4],
  ['Q = {p, q}\nF = {q}', 'no transition was found', 1],
  ['p a q\n'.repeat(15e5), '8 MB', undefined],
])('a text is refused by its cause (%#)', (text, message, line) => {
  const problem = diagnosticIn(text, readAny);
  expect([problem.message, problem.line]).toEqual([expect.stringContaining(message), line]);
});

test.each([
  ['δ a b\nA B A\n*B A B', 'No state is marked as initial, so “A” is'],
  ['δ a b\n→A B A\nB A B', 'No state is final'],
  ['δ a b\n→A B A\n*B A 8', '“8” is used as a state, but has no row'],
  ['δ a e\n→A B A\n*B A B', 'Reading e as a letter'],
  ['Q = {q0, q1}\nF = {q1}\nδ(q0, a) = q1\nδ(q1, a) = ql', '“ql” is used as a state'],
  ['Σ = {a}\nF = {q1}\nδ(q0, b) = q1', 'not in the alphabet'],
  ['S -> aS | bB | c', 'B as a variable, but it has no production'],
  ['F = {q1}\nδ(q0, a) = q1\nAll other transitions go to q1.', 'was not understood'],
  ['S -> a*S | b', 'no operators'],
  ['0 1 0\n1 1 1\n1', 'label 0 as ε'],
])('%j is suspect: %s', (text, warning) => expect(suspectsIn(text).join()).toContain(warning));

test('a link that holds a table as a list of rules still opens, with a way out', () => {
  const text = 'Q a b\np q p\nq p q\nstart p\naccept q';
  const [{ isSuspect, offer }] = notesOn(text, 'rules');
  expect([isSuspect, readAny(text, offer).title]).toEqual([true, 'a transition table']);
});

test('the end of a LaTeX table is no remark', () =>
  expect(notesOn(raw`\begin{array}{c|c} & a \\ \to *p & p \end{array}`)).toEqual([]));

test('the empty set of a PDF, “/0”, is no state', () =>
  expect(readAny('δ 0 1\n→ q0 {q0, q1} {q0}\nq1 ∅ {q2}\n*q2 /0 /0').value.nfa.names).toEqual(['q0', 'q1', 'q2']));
