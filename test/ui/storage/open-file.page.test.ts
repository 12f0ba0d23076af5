import { describe, expect, test, vi } from 'vitest';
import { writeDocumentFile, encodeLink } from '../../../src/teaching/document/document';
import { openTask } from '../../../src/teaching/document/in-view';
import { forStudents } from '../../../src/teaching/sets/problem-set';
import { readProblemSet } from '../../../src/teaching/sets/set-file';
import { linkOf, savedOf } from '../../support/documents';
import { visit } from '../../support/page';
import { SHEET, typed } from '../../support/sets';
import { workers } from '../../support/workers';

const OPENING = 'cat + bat + cut + but';
const JFLAP = `<?xml version="1.0"?><structure><type>fa</type><automaton>
<state id="0" name="left"><x>100</x><y>400</y><initial/></state><state id="1" name="right"><x>500</x><y>100</y><final/></state>
<transition><from>0</from><to>1</to><read>a</read></transition></automaton></structure>`;
const JFLAP_EXPRESSION = '<?xml version="1.0"?><structure><type>re</type><expression>(a+b)*a</expression></structure>';

describe('in the workbench', () => {
  test('a file in UTF-16 opens under its name, and Back returns to the work before', async () => {
    const tab = await visit();
    await tab.type('abc');
    await tab.drop('loop.nfa', Buffer.from('\uFEFFinitial p\r\nfinal p q\r\np a q\r\nq a p\r\n', 'utf16le'));
    expect((await tab.stages()).map((card) => /\d+ states?/.exec(card)[0])).toEqual(['2 states', '1 state', '1 state']);
    expect((await tab.look()).texts('h2')).toContain('loop.nfa');
    await tab.go(-1);
    expect(tab.source).toBe('abc');
  });

  test('a .mata file opens, and one of its several automata is chosen', async () => {
    const tab = await visit();
    await tab.drop('tiny.mata', '@NFA-explicit\n%Initial q0\n%Final q1\nq0 97 q1\n');
    expect(tab.states()).toEqual(['q0', 'q1']);
    await tab.drop('two.mata', '@NFA-explicit\n%Initial p\n%Final q\np a q\n@NFA-bits\n%Initial r\n%Final s\nr !a0 s');
    expect(tab.states()).toEqual(['p', 'q']);
    await tab.fill('Which automaton', '2');
    expect(tab.states()).toEqual(['r', 's']);
  });

  test.each([
    ['bad.nfa', 'initial p\n\np a', 'bad.nfa was not opened. Line 3, column 1: This line is too short'],
    ['tape.jff', JFLAP.replace('>fa<', '>turing<'), 'This is a Turing machine'],
    ['mine.json', '{"quotientWork": 99}', 'later version'],
  ])('%s is refused with its cause, and the work stays', async (name, content, cause) => {
    const tab = await visit();
    await tab.drop(name, content);
    expect([tab.messages, tab.source]).toEqual([expect.stringContaining(cause), OPENING]);
  });

  test('a file that is no list of rules is refused, unless the user insists', async () => {
    const tab = await visit();
    await tab.drop('notes.txt', 'one two three\nfour five six\n');
    expect(tab.messages).toContain('no transition table was found');
    await tab.press('Read each line as an expression');
    expect([(await tab.look()).text, tab.messages]).toEqual([
      expect.stringContaining('Reading 2 lines as the union'),
      '',
    ]);
  });

  test('of several files the first is opened, and the user is told', async () => {
    const tab = await visit();
    await tab.act((page) => page.openFiles([new File(['ab'], 'one.txt'), new File(['cd'], 'two.txt')]));
    expect([tab.source, tab.messages]).toEqual(['ab', expect.stringContaining('Only one.txt was opened')]);
  });

  test('a long file is read once, and again only when its text changes', async () => {
    const tab = await visit({ source: 'a' });
    const text = `initial p\nfinal q\np a q\n${'# A remark\n'.repeat(10_000)}`;
    const isHandedOver = () => workers.calls.findLast(({ name }) => name === 'recordRun').input[1] !== undefined;
    await tab.drop('long.nfa', text);
    expect(isHandedOver()).toBe(true);
    await tab.type(`${text}q a r`);
    expect([isHandedOver(), tab.states()]).toEqual([false, ['p', 'q', 'r']]);
  });
});

describe('what is pasted', () => {
  class Element {
    constructor(selector) {
      this.closest = (wanted) => (wanted.includes(selector) ? this : null);
    }
  }
  /** Tells whether the page took it from the browser. */
  async function paste(tab, text, into) {
    vi.stubGlobal('Element', Element);
    const [preventDefault, clipboardData] = [vi.fn(), { getData: () => text, files: [] }];
    const event = { target: new Element(into), clipboardData, preventDefault, stopPropagation: vi.fn() };
    await tab.act((page) => page.openPasted(event));
    return preventDefault.mock.calls.length > 0;
  }

  test.each([
    ['a graph', 'on the page', 'digraph { p -> q [label=a] }', 'body', true],
    ['an expression', 'on the page', 'ab*', 'body', true],
    ['a JFLAP file', 'in the editor', JFLAP, '.editor', true],
    ['an expression', 'in the editor', 'ab*', '.editor', false],
    ['a JFLAP file', 'in a field', JFLAP, 'textarea', false],
  ])('is opened or left as text: %s %s', async (_, __, text, into, isOpened) => {
    const tab = await visit();
    expect([await paste(tab, text, into), tab.source]).toEqual([isOpened, isOpened ? text : OPENING]);
  });

  test('is followed if it is a link to a document', async () => {
    const tab = await visit();
    await paste(tab, ` https://example.org/q/#${linkOf({ source: 'theirs' })}\n`, '.editor');
    expect(tab.source).toBe('theirs');
  });
});

describe('in a set, the student stays at the problem', () => {
  const PROBLEMS = {
    drawing: 'answer: nfa, solution: a, ask: Draw.',
    expression: 'answer: expression, solution: (a+b)*a, ask: Write.',
    word: 'answer: accepted-word, given: ab*',
    reduce: 'answer: reduce, given: ab + cb',
  };
  const answerIn = (tab) => openTask(tab.document).answer;

  async function atProblem(kind) {
    const set = readProblemSet(`title: Sheet\nproblems:\n  - { ${PROBLEMS[kind]} }`);
    return visit(encodeLink({ activity: forStudents(set) }));
  }

  test('and a JFLAP automaton becomes the drawing, which Undo takes back', async () => {
    const tab = await atProblem('drawing');
    await tab.drop('mine.jff', JFLAP);
    expect([tab.document.activity.kind, tab.states(), tab.messages]).toEqual(['set', ['left', 'right'], '']);
    await tab.reload();
    expect(tab.states()).toEqual(['left', 'right']);
    await tab.press('Undo');
    expect(tab.states()).not.toContain('left');
  });

  test.each([
    ['expression', 'mine.jff', JFLAP_EXPRESSION, '(a + b)*a'],
    ['word', 'mine.txt', 'abb\n', 'abb'],
  ])('and the %s in %s becomes the answer, which Undo takes back', async (kind, name, content, answer) => {
    const tab = await atProblem(kind);
    await tab.act((page) => page.giveAnswer(typed('b')));
    await tab.drop(name, content);
    expect([tab.document.activity.kind, answerIn(tab)]).toEqual(['set', typed(answer)]);
    await tab.press('Undo');
    expect(answerIn(tab)).toEqual(typed('b'));
  });

  test.each([
    ['drawing', 'expression', JFLAP_EXPRESSION, 'It holds an expression, but this problem asks for an automaton.'],
    ['expression', 'automaton', JFLAP, 'It holds an automaton, but this problem asks for an expression.'],
    ['word', 'automaton', JFLAP, 'this problem asks for a word.'],
    ['word', 'expression', JFLAP_EXPRESSION, 'this problem asks for a word.'],
    ['word', 'lines', 'initial p\nfinal p', 'this problem asks for a word.'],
    ['reduce', 'automaton', JFLAP, 'in the page'],
  ])('and the %s problem refuses a file’s %s, and keeps its answer', async (kind, _, content, cause) => {
    const tab = await atProblem(kind);
    const [before, { hash }] = [answerIn(tab), tab];
    await tab.drop('mine.jff', content);
    expect(tab.messages).toMatch(/^mine\.jff was not opened\. /);
    expect(tab.messages).toContain(cause);
    expect([tab.document.activity.kind, answerIn(tab), tab.hash]).toEqual(['set', before, hash]);
  });

  test('unless the file is a saved document or a set, which open as they do anywhere', async () => {
    const tab = await atProblem('drawing');
    await tab.drop('work.quotient.json', writeDocumentFile(savedOf({ source: 'saved' })));
    expect([tab.document.activity.kind, tab.source]).toEqual(['free', 'saved']);
    await tab.go(-1);
    await tab.drop('sheet.yaml', SHEET);
    expect([tab.document.activity.area, tab.page.useDrafts().text]).toEqual(['homework', SHEET]);
  });
});

test('practice gives a problem that this browser has not seen, even after a reload', async () => {
  const tab = await visit();
  const seen = new Set();
  for (let count = 0; count < 3; count++) {
    await tab.act((page) => page.practise('accepted-word', 'easy'));
    expect(workers.calls.findLast(({ name }) => name === 'practiceSet').input.at(-1)).toEqual([...seen]);
    seen.add(openTask(tab.document).id);
    await tab.reload();
  }
  expect(seen.size).toBe(3);
});
