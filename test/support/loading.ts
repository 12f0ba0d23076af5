import { gzipSync } from 'node:zlib';
import { newHand } from '../../src/formats/document/hand';
import { LESSONS } from '../../src/teaching/course/course';
import { encodeLink } from '../../src/teaching/document/document';
import { begun } from '../../src/teaching/lessons/lesson';
import { forStudents } from '../../src/teaching/sets/problem-set';
import { readProblemSet } from '../../src/teaching/sets/set-file';
import { linkOf } from './documents';

/** In kilobytes of gzipped script. */
export const BUDGET = { firstVisit: 400, link: 500 };

const PYTHON = `NFA(states={'p', 'q'}, input_symbols={'a'}, transitions={'p': {'a': {'p', 'q'}}, 'q': {'a': {'p'}}},
initial_state='p', final_states={'q'})`;
const TIKZ = String.raw`\begin{tikzpicture}
\node[state, initial] (p) {p}; \node[state, accepting] (q) [right of=p] {q}; \path[->] (p) edge node {a} (q);
\end{tikzpicture}`;
const TANGLED = 'initial p\nfinal r\np a q\np b r\nq a q\nq b r\nr a p\nr b q';
const setOf = (problem) =>
  encodeLink({ activity: forStudents(readProblemSet(JSON.stringify({ title: 'Sheet', problems: [problem] }))) });

export const LINKS = {
  'Steps of every kind': linkOf({
    source: '[ab]*abb',
    steps: ['thompson', 'moore', 'star', 'to-expression', 'shrink', 'procedures'],
  }),
  'A dragged state': linkOf({ source: TANGLED, moved: [['input', 'q', 90, 200]] }),
  'Work by hand': linkOf({ source: '', place: 'by-hand', hand: newHand(TANGLED) }),
  'A lesson': linkOf({ activity: begun(LESSONS[2]) }),
  TikZ: linkOf({ source: TIKZ, steps: ['moore'] }),
  'Python, beside a second language': linkOf({
    source: PYTHON,
    second: { source: 'a*', readings: [] },
    steps: ['compare'],
  }),
  'A set with an automaton and formulas': setOf({ ask: 'Reduce $A$.', answer: 'reduce', given: TANGLED }),
  'The Lab': linkOf({ source: 'ab', place: 'lab' }),
};

/** Only the Lab has no automaton to wait for. */
export const FIRST_DRAWING = '.canvas-still, .canvas-surface[data-painted], .figure-room svg, .lab';

/** Gives a function that tells how much script the page and its workers have asked for before the first drawing. */
export async function watchScripts(page) {
  const sizes = new Map();
  let isDrawn = false;
  await page.route('**/*.js', async (route) => {
    // Monaco comes after a wait even if nothing is drawn, so a slow machine would count it.
    if (route.request().url().includes('code-editor')) return route.abort();
    if ((isDrawn ||= (await page.locator(FIRST_DRAWING).count()) > 0)) return route.continue();
    const response = await route.fetch();
    sizes.set(response.url(), gzipSync(await response.body()).length / 1000);
    await route.fulfill({ response });
  });
  return async () => {
    await page.locator(FIRST_DRAWING).first().waitFor({ state: 'attached' });
    await page.unrouteAll({ behavior: 'wait' });
    return [...sizes.values()].reduce((sum, size) => sum + size);
  };
}
