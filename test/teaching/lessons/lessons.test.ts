import { describe, expect, test } from 'vitest';
import { classesOf } from '../../../src/core/collections/partition';
import { sizeOfMachine } from '../../../src/core/pushdown/machine';
import { exact } from '../../../src/core/reduce/exact/exact';
import { equivalenceOf } from '../../../src/core/relation/equivalence';
import { layOut } from '../../../src/drawing/layout/layout';
import { route } from '../../../src/drawing/routing/route';
import { newHand } from '../../../src/formats/document/hand';
import { writeNfaText } from '../../../src/formats/export/nfa';
import { plainText } from '../../../src/playback/caption';
import { graphFor } from '../../../src/playback/labelled';
import { compareStops } from '../../../src/playback/timeline';
import { baseGraphOf, routingFor } from '../../../src/runs/placing';
import { stopAt, stopsOf } from '../../../src/runs/stops';
import { LESSONS } from '../../../src/teaching/course/course';
import { decodeLink, encodeLink } from '../../../src/teaching/document/document';
import { STOCK_LANGUAGES } from '../../../src/teaching/games/pumping-game';
import { withTerms } from '../../../src/teaching/glossary/terms';
import { begun } from '../../../src/teaching/lessons/lesson';
import { paragraphsOf } from '../../../src/teaching/lessons/page-text';
import { permits, rulesAmong } from '../../../src/teaching/moves/permissions';
import { plan } from '../../../src/teaching/moves/plan';
import { replay } from '../../../src/teaching/moves/replay';
import { markAnswer } from '../../../src/teaching/tasks/judge';
import { requestOf } from '../../../src/ui/state/request';
import { after, plain } from '../../support/automata';
import { shortestDifference } from '../../support/definitions';
import { documentOf } from '../../support/documents';
import { faultsOf } from '../../support/figures';
import { framesOf, labelledFramesOf, recordRequest } from '../../support/runs';
import { byHand, drawing, typed } from '../../support/sets';

const MEASURES = { state: 'states', transition: 'transitions', 'stack symbol': 'stackSymbols' };

/** Where the rules alone can't begin. */
const OPENINGS = { 'Beyond the rules': [{ kind: 'toggle-initial', state: 'q' }] };

const EXPRESSIONS = {
  'Write the expression': '(a+bc)*b',
  'Two final states': '(ab*ab)*(() + ab*a)',
  'Repair an expression': '(b + ab*a)*',
  'Too much and too little': '(b + ab)*(() + a)',
};

const picked = (...value) => ({ kind: 'picks', value });
const drawn = ({ solution, isDeterministic }) =>
  drawing(writeNfaText(after(solution.text, [isDeterministic ? 'minimal-dfa' : 'exact'])));

/** A right answer to each kind of task. */
const SOLUTIONS = {
  dfa: drawn,
  nfa: drawn,
  try: ({ given, moves }) => byHand({ ...newHand(given.text), moves }),
  reduce({ given, allowed, measure }, heading) {
    const opening = OPENINGS[heading] ?? [];
    const { handState } = replay({ start: given.text, moves: opening }).turns.at(-1);
    return byHand({
      ...newHand(given.text),
      moves: [...opening, ...plan(handState, rulesAmong(allowed), measure).moves],
    });
  },
  classes({ given, side }) {
    const nfa = after(given.text);
    return byHand({
      ...newHand(given.text),
      classes: classesOf(equivalenceOf(nfa, side)).map((states) => states.map((state) => nfa.names[state])),
    });
  },
  choice: ({ choices }) => picked(String(choices.findIndex(({ isRight }) => isRight))),
  expression: (_, heading) => typed(EXPRESSIONS[heading] ?? '(a*b*)*'),
  'fooling-set': ({ given }) => ({
    kind: 'cut-words',
    value: exact(after(given.text)).foolingSet.map((row) => row.map((word) => word.join(''))),
  }),
  'elimination-order': ({ given }) => picked(...after(given.text).names.toSorted().reverse()),
  pumping: ({ language }) => picked(STOCK_LANGUAGES[language].strategy(3), '2'),
};
const solutionOf = ({ task, heading }) => SOLUTIONS[task.kind](task, heading);

const textsOf = ({ text, task }) => [text, ...(task?.choices ?? []).map(({ reply }) => reply)];
const termsIn = (parts) => parts.flatMap((part) => part.id ?? []);
const piecesOf = (page) => textsOf(page).flatMap((text) => paragraphsOf(text).flat());
const definedOn = (page) => piecesOf(page).flatMap(({ isDefined, parts }) => (isDefined ? termsIn(parts) : []));
const knownBefore = ({ needs }) =>
  needs.flatMap((lesson) => [...knownBefore(lesson), ...lesson.pages.flatMap(definedOn)]);

describe.each(LESSONS)('$title', (lesson) => {
  const runs = lesson.pages.map((page, index) => {
    const work = page.example ? [] : [{ id: String(index), answer: solutionOf(page) }];
    return recordRequest(
      requestOf(documentOf(decodeLink(encodeLink({ activity: { ...begun(lesson), page: index, work } })))),
    );
  });

  test('goes from a question, through terms, an example, a prediction and a try, to exercises and a summary', () => {
    expect(lesson.pages.map(({ role }) => role).join(' ')).toMatch(
      /^question (terms )+example (terms |example )*(predict )+(try |terms |example )*try (terms )?(exercise ){2,3}summary$/,
    );
    expect([lesson.summary, lesson.pages[0].text].map((text) => text.at(-1))).toEqual(['?', '?']);
    expect(lesson.needs.filter((other) => LESSONS.indexOf(other) >= LESSONS.indexOf(lesson))).toEqual([]);
  });

  test('defines each term before its pages or their captions use it', () => {
    const known = new Set(knownBefore(lesson));
    lesson.pages.forEach((page, index) => {
      for (const id of definedOn(page)) known.add(id);
      const captions = page.shows.includes('timeline')
        ? framesOf(runs[index], 'main').flatMap(({ caption }) => caption)
        : [];
      const used = [
        ...piecesOf(page).flatMap(({ parts = [] }) => termsIn(parts)),
        ...captions.flatMap((part) => (typeof part === 'string' ? termsIn(withTerms(part)) : [])),
      ];
      expect
        .soft(
          [...new Set(used)].filter((id) => !known.has(id)),
          page.heading,
        )
        .toEqual([]);
    });
  });

  test('opens its worked example before the action, and tells it in few frames', () => {
    for (const [index, page] of lesson.pages.entries()) {
      if (page.role !== 'example' || !page.example || page.word) continue;
      const [stops, at] = [stopsOf(runs[index], 'main'), stopAt(runs[index], page.at)];
      expect(stops.filter((stop) => compareStops(stop, at) > 0).length).toBeGreaterThan(2);
      expect(stops.length).toBeLessThanOrEqual(25);
    }
  });

  test('states only sizes and names that are true', () => {
    lesson.pages.forEach((page, index) => {
      const { stages, failure } = runs[index];
      expect(failure).toBeUndefined();
      const machines = stages.flatMap(({ value }) => (value.nfa ? value : []));
      const [first, last] = [machines[0], machines.at(-1)];
      const text = textsOf(page).join(' ');
      for (const [claim, isFrom, count, noun] of text.matchAll(
        /(from )?(?<![+ⁿ] )\b(\d+) (state|transition|stack symbol)/g,
      ))
        expect.soft(sizeOfMachine(isFrom ? first : last)[MEASURES[noun]], claim).toBe(Number(count));
      const others = [page.example?.second?.source, page.task?.solution && page.task.given?.text].flatMap((other) =>
        other ? after(other) : [],
      );
      const signs = [...first.nfa.alphabet.flat(), ...(page.task?.alphabet ?? []), ...'+*()ε∅₁₂₃₄'];
      for (const [, name] of text.matchAll(/`(.+?)`/g))
        expect
          .soft(
            [...machines.map(({ nfa }) => nfa), ...others].some(({ names }) => names.includes(name)) ||
              [...name].every((sign) => signs.includes(sign)),
            name,
          )
          .toBe(true);
      expect(last.nfa.names).toEqual(expect.arrayContaining(page.lit ?? []));
    });
  });

  test('draws nothing on anything else, in any frame or after any move', () => {
    const [drawn, layouts] = [new Set(), new Map()];
    lesson.pages.forEach((page, index) => {
      const frames = labelledFramesOf(runs[index], 'main');
      for (const { figure, text } of page.example && !page.at ? frames.slice(-1) : frames) {
        if (!figure?.nfa) continue;
        const [base, graph] = [baseGraphOf(figure), graphFor(figure, figure.labels)];
        const key = JSON.stringify([base, graph]);
        if (drawn.has(key)) continue;
        drawn.add(key);
        const layout = layouts.get(JSON.stringify(base)) ?? layOut(base);
        layouts.set(JSON.stringify(base), layout);
        const routing = routingFor(figure, layout, new Map());
        expect(
          faultsOf(graph, routing ? route(graph, routing.places, routing) : layout),
          `${page.heading}: ${text}`,
        ).toEqual([]);
      }
    });
    expect(drawn.size).toBeGreaterThan(1);
  });

  test('has tasks that are not solved at first, and can be, but not more than just', () => {
    for (const page of lesson.pages.filter(({ task }) => task && task.kind !== 'try')) {
      const { task, heading, text, role } = page;
      const [careless, solved] = [
        task.kind === 'elimination-order' && role === 'exercise' ? picked(...'qpr') : undefined,
        solutionOf(page),
      ].map((answer) => markAnswer(task, answer));
      expect.soft([careless.outcome === 'solved', solved.outcome], heading).toEqual([false, 'solved']);
      if (task.choices) expect(task.choices.filter(({ isRight }) => isRight)).toHaveLength(1);
      if (task.rows)
        expect([solutionOf(page).value.length, after(task.given.text).names.length], heading).toEqual([
          task.rows,
          task.rows,
        ]);
      if (task.kind === 'reduce') expect.soft(plainText(solved.remark), heading).toContain(`reached ${task.target} `);
      if (task.solution) {
        const shown = task.given && after(task.given.text, /complement/.test(text) ? ['complement'] : []);
        const wanted = shown ?? (task.kind === 'expression' && after(solutionOf(page).value));
        if (wanted)
          expect(shortestDifference(plain(wanted), plain(after(task.solution.text))), heading).toBeUndefined();
      }
    }
  });
});

test('the moves that a page asks for are allowed, or end in the wrong word that it is about', () => {
  const outcomes = LESSONS.flatMap(({ pages }) => pages)
    .filter(({ task }) => task?.kind === 'try')
    .flatMap((page) =>
      replay(solutionOf(page).value).turns.flatMap(({ made }) =>
        !made || permits(page.rules, made.judgement) ? [] : [[page.heading, made.judgement.word?.join('')]],
      ),
    );
  expect(Object.fromEntries(outcomes)).toEqual({
    'A merge that goes wrong': 'by',
    'A missing line': 'aa',
    'Old information': '',
    'A whole cover at once': 'aaa',
    'Delete both loops': 'bb',
    'Saturate in both directions': 'abb',
  });
});
