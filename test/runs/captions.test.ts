import { describe, expect, test } from 'vitest';
import { CATALOGUE } from '../../src/pipeline/catalogue';
import { takesExpression } from '../../src/pipeline/steps/step';
import { plainText } from '../../src/playback/caption';
import { summaryFrame } from '../../src/playback/groups';
import { sizeInWords } from '../../src/playback/sizes';
import { isInside, readingTime } from '../../src/playback/timeline';
import { frameAt } from '../../src/runs/frames';
import { labelsAt } from '../../src/runs/labelling';
import { stopAt, stopsOf, stopsOpening } from '../../src/runs/stops';
import { storyOf } from '../../src/runs/stories';
import { LECTURE_EXAMPLES } from '../support/lectures';
import { framesOf, labelledFramesOf, recordedRunOf } from '../support/runs';

const isLit = (tone = 'plain') => tone !== 'plain' && tone !== 'hidden';
const indices = ({ length }) => [...Array(length).keys()];
const statesIn = (caption) => caption.filter(({ kind }) => kind === 'state');
const litStates = (figure) => indices(figure?.nfa?.names ?? []).filter((state) => isLit(figure.stateTone?.(state)));
const litNames = (figure) => litStates(figure).map((state) => figure.nfa.names[state]);
const litRows = ({ rows }) => rows.filter(({ isCurrent }) => isCurrent);
const headOf = ({ cells }) => statesIn(cells[0])[0]?.name;
const isLitCell = (matrix, row, column) => {
  const { isNew, isReason } = matrix.cell(row, column);
  return isNew || isReason || String(matrix.current) === String([row, column]);
};

/** Each group that can be reached by opening others, and every event. */
function everyStop(recorded) {
  const groupsIn = (stops) =>
    stops
      .filter(({ since }) => since !== undefined)
      .flatMap((group) => [group, ...groupsIn(stopsOpening(recorded, group).filter((stop) => isInside(stop, group)))]);
  return [...groupsIn(stopsOf(recorded, 'main')), ...stopsOf(recorded, 'all')];
}

/** What a frame's sentence speaks of that is not lit. */
function unlit({ caption, figure, panels = [], citesPanels }, labels, isLast) {
  const text = plainText(caption);
  const ofKind = (wanted) => panels.filter(({ kind }) => kind === wanted);
  const names = statesIn(caption).flatMap(({ name, isEarlier }) => (isEarlier ? [] : name));
  const faults = [];

  // A state that has just merged or split is seen as the lit states that it has become.
  const partsOf = (name) => labels.meaningOf(name)?.parts ?? [];
  const lit = litNames(figure);
  const within = new Set(lit.flatMap((name) => [name, ...partsOf(name)]));
  const isSeen = (name) =>
    figure?.nfa?.names.includes(name) && figure.stateTone?.(figure.nfa.names.indexOf(name)) !== 'hidden'
      ? lit.includes(name)
      : within.has(name) || (partsOf(name).length > 0 && partsOf(name).every((part) => within.has(part)));
  faults.push(...names.filter((name) => !isSeen(name)).map((name) => `state ${name}`));
  for (const { figure: beside } of ofKind('figure'))
    for (const { name, isEarlier } of statesIn(caption))
      if (isEarlier && !litNames(beside).includes(name)) faults.push(`state ${name} beside`);
  const unnamed = Number(/(?:and|or) (\d+) more states/.exec(text)?.[1] ?? 0);
  if (unnamed > within.size) faults.push('the states at the end of the list');

  for (const table of ofKind('table')) {
    const own = table.rows.filter((row) => names.includes(headOf(row)));
    if (own.length > 0 && !own.some(({ isCurrent }) => isCurrent)) faults.push(`a row of ${table.title}`);
  }
  for (const { rows } of ofKind('partition'))
    for (const { block } of caption.filter(({ kind }) => kind === 'block'))
      if (!rows.find(({ label }) => label.block === block)?.isCurrent) faults.push(`block ${block}`);
  for (const { nodes, flow } of ofKind('diagram'))
    for (const { states, tone } of flow === 'upwards' ? nodes : [])
      if (states.some((name) => names.includes(name)) && !isLit(tone)) faults.push(`the bubble of ${states}`);

  for (const matrix of ofKind('matrix')) {
    const at = (name) => matrix.names.indexOf(name);
    const pairs = [
      ...Array.from(
        text.matchAll(/(\S+) (?:doesn’t simulate|simulates) (\S+?)(?: backwards)?(?:\.$| \()/g),
        ([, q, p]) => [p, q],
      ),
      ...Array.from(text.matchAll(/\((\S+),\u00A0(\S+?)\)|(\S+) and (\S+) differ/g), (found) =>
        found.slice(1).filter(Boolean),
      ),
    ];
    for (const [p, q] of pairs.map((pair) => pair.map(at)).filter((pair) => !pair.includes(-1))) {
      const cell = matrix.shape === 'triangle' ? [Math.max(p, q), Math.min(p, q)] : [p, q];
      if (!isLitCell(matrix, ...cell)) faults.push(`the cell ${cell}`);
    }
    for (const [, prefix] of text.matchAll(/The (?:row of|prefix) (.+?) (?:is new|has the same)/g))
      if (matrix.columnNames && !isLitCell(matrix, at(prefix), 0)) faults.push(`the row ${prefix}`);
  }
  if (/\b[Tt]he (table|diagram|small graph)\b/.test(text) && (panels.length === 0 || (isLast && !citesPanels)))
    faults.push('the table');
  return faults;
}

const numberBefore = (words, text) => Number(new RegExp(`([\\d,]+) ${words}`).exec(text)?.[1].replace(',', ''));
const only = (kind, events) => events.filter((event) => event.kind === kind);
const distinct = (items) => [...new Set(items)].sort();

/** The states that a group's events worked on are exactly those whose rows are lit. */
const litRowsAre = (statesOf, kind) => (group) => {
  const { names } = group.all.at(-1).result ?? group.subject.nfa;
  const table = group.frame.panels.find((panel) => panel.kind === 'table');
  expect(distinct(litRows(table).map(headOf))).toEqual(
    distinct(
      only(kind, group.events)
        .flatMap(statesOf)
        .map((state) => names[state]),
    ),
  );
};
const counts = (kind, words) => (group) =>
  expect(numberBefore(words, group.text)).toBe(only(kind, group.events).length);
const bothOf =
  (...checks) =>
  (group) =>
    checks.forEach((check) => check(group));

const RULE_WORDS = {
  right: 'By rule (i),',
  left: 'By rule (ii),',
  dominated: 'By rule (iii),',
  'equivalent-right': 'are right-equivalent',
  'equivalent-left': 'are left-equivalent',
  'language-right': 'accept the same words',
  'language-left': 'are reached by the same words',
};

/** For each kind of group, by a phrase of its sentence: a check of the sentence against the group's events. */
const CLAIMS = {
  'copy the transitions of their': litRowsAre(({ state }) => state, 'inherit'),
  'we fill in the row': bothOf(
    litRowsAre(({ from }) => from, 'move'),
    ({ events, text }) => expect(/No new set/.test(text)).toBe(!events.some(({ isNew }) => isNew)),
  ),
  'we add the transitions that leave': litRowsAre(({ from }) => from, 'move'),
  'more derivatives': bothOf(
    counts('move', 'more'),
    litRowsAre(({ from }) => from, 'move'),
  ),
  'get their transitions': litRowsAre(({ state }) => state, 'derive'),
  'more arrow': ({ all, before, text }) => {
    const arrowsOf = (events) =>
      new Set(only('follow', events).flatMap(({ from, to }) => from.flatMap((i) => to.map((j) => `${i} ${j}`)))).size;
    expect(numberBefore('more', text)).toBe(arrowsOf(all) - arrowsOf(before));
  },
  'parts of the expression are built': bothOf(counts('fragment', 'parts'), ({ events, text }) => {
    for (const [kind, word] of Object.entries({
      atom: 'letter',
      union: 'union',
      star: 'star',
      concat: 'concatenation',
    }))
      expect(numberBefore(word, text) || 0).toBe(events.filter(({ node }) => node.kind === kind).length);
  }),
  'more parts are rewritten': bothOf(counts('rewrite', 'more'), ({ events, before, frame, text }) => {
    for (const { rule } of events)
      if (!before.some((shown) => shown.rule === rule)) expect(text).toContain(frame.guide.lines[rule]);
  }),
  'more merges follow': bothOf(counts('merge', 'more'), ({ events, subject, frame: { figure }, text }) => {
    for (const { rule, states } of events) {
      const made = figure.nfa.names[figure.placedLike.replaced.findIndex((old) => old.includes(states[0]))];
      const sentence = text.split('. ').find((one) => one.includes(rule ? RULE_WORDS[rule] : 'They make'));
      expect(sentence, `${rule} in ${subject.method}`).toMatch(sentence?.includes('more states') ? /./ : made);
      if (rule) expect(sentence).toContain(`, ${events.filter((event) => event.rule === rule).length} merge`);
    }
    for (const [rule, words] of Object.entries(RULE_WORDS))
      expect(text.includes(words)).toBe(events.some((event) => event.rule === rule));
  }),
  'more splits follow': counts('split', 'more splits'),
  'we separate the states that': ({ events, subject, text }) => {
    expect(distinct(events.map(({ test: own }) => own))).toEqual(['has-move']);
    for (const { letter } of /more letters/.test(text) ? [] : events)
      expect(text.split('. ')[0]).toMatch(new RegExp(`[ [,]${subject.nfa.alphabet[letter][0]}\\b`));
  },
  'more blocks in the same way': ({ events, before, text }) =>
    expect(text).toContain(`Rounds ${before.length} to ${before.length + events.length - 1} `),
  'more pairs in the same way:': bothOf(counts('mark', 'more'), ({ events, text }) => {
    const [first, last = first] = /^Rounds? (\d+)(?: to (\d+))?/.exec(text).slice(1);
    const rounds = events.map(({ round }) => round);
    expect([Math.min(...rounds), Math.max(...rounds)]).toEqual([first, last].map(Number));
  }),
  'more pairs in the same way. In each': ({ events, subject: { nfa }, text }) => {
    const accepts = (states) => states.some((state) => nfa.final.includes(state));
    expect(numberBefore('more', text)).toBe(events.length);
    for (const { x, y } of events) expect(accepts(x)).toBe(accepts(y));
  },
  'Round 0 crosses out': counts('strike', 'pair'),
  'a move that the other state can’t copy': bothOf(counts('strike', 'more'), ({ events, frame }) => {
    for (const { reason, state, other } of events)
      expect([reason, isLitCell(frame.panels[0], state, other)]).toEqual(['counter', true]);
  }),
  'more prefixes': bothOf(counts('extend', 'more'), ({ events, text }) =>
    expect(numberBefore('new row', text) || 0).toBe(events.filter(({ isNew }) => isNew).length),
  ),
  'more states in the same way': ({ events, frame, text }) => {
    expect([numberBefore('more', text), litRows(frame.panels[0]).length]).toEqual([events.length, events.length]);
    expect(/All of them are prime/.test(text)).toBe(only('union', events).length === 0);
  },
  'The matching grows': bothOf(counts('augment', 'more'), ({ all, events, frame, text }) => {
    expect(/give way/.test(text)).toBe(events.some(({ leaving }) => leaving.length > 0));
    expect(frame.panels[0].edges.filter(({ tone }) => isLit(tone)).map(({ tone }) => tone)).toEqual(
      only('augment', all).map(() => 'added'),
    );
  }),
  'more grids': counts('grid', 'more'),
  'other paths through': counts('path', 'other'),
  'by direct arrows, and delete': ({ events, text }) =>
    expect(numberBefore('paths', text) || 1).toBe(only('path', events).length),
  'we take out states': ({ events, frame, subject }) =>
    expect(distinct(litNames(frame.figure))).toEqual(
      distinct(only('remove', events).map(({ state }) => subject.nfa.names[state])),
    ),
  'Pruning deletes': ({ events }) => expect(only('remove', events)).toEqual(events),
  'Every accepted word has another path': ({ events }) => expect(only('remove', events)).toEqual(events),
  'by fewer transitions': ({ events }) =>
    expect(only('add', events).length).toBeLessThan(only('remove', events).length),
  'No new word is accepted': ({ events, text }) =>
    expect(distinct(events.map(({ kind, rule }) => `${kind} ${rule}`))).toEqual([
      /backwards/.test(text) ? 'add left' : 'add right',
    ]),
  'are made in the same way': bothOf(counts('rewrite', 'more'), ({ events, before, text }) => {
    for (const { role } of events) expect([role, text]).toEqual([before.at(-1).role, expect.stringContaining(role)]);
  }),
  'The two copies become one procedure': ({ events }) => expect(only('zip', events)).toHaveLength(1),
  'more folds follow': counts('zip', 'more'),
  'other possible folds': bothOf(counts('pass', 'other'), ({ events }) => {
    for (const { gain } of events) expect(gain).toBeLessThanOrEqual(0);
  }),
  'more states split': ({ events, text }) => expect(numberBefore('more', text)).toBe(events.length),
};

/** Transitions that come or go are told in the same words in an overview. */
const EDIT_PHRASES = [
  'Pruning deletes',
  'Every accepted word has another path',
  'by fewer transitions',
  'No new word is accepted',
];

/** An overview tells a whole algorithm, so the sizes that it gives are those of the result. */
function checkOverview({ all, text }) {
  const { result } = all.at(-1);
  if (/ \d+ states? and /.test(text)) expect(text).toContain(sizeInWords(result));
  else if (/That leaves/.test(text))
    expect(numberBefore('state', text.split('That leaves')[1])).toBe(result.names.length);
  if (/nothing merges/.test(text)) expect(only('merge', all)).toEqual([]);
}

/** The groups of a run's stories, each with its frame. */
function groupsIn(recorded) {
  return recorded.recordings.flatMap(({ chapters }) =>
    chapters.flatMap(({ algorithm, subject, events: all }) => {
      const story = storyOf(algorithm);
      const overview = story.overview && { from: 0, to: all.length - 1, tell: () => story.overview(subject, all) };
      return [...(story.groups?.(subject, all) ?? []), ...(overview ? [overview] : [])]
        .filter(({ from, to }) => from < to)
        .map(({ from, to, tell }) => {
          const frame = { ...summaryFrame(story.frame(subject, all, to), tell()), guide: story.guide?.(subject) };
          const [before, events] = [all.slice(0, from), all.slice(from, to + 1).filter(({ kind }) => kind !== 'done')];
          return {
            isOverview: from === 0 && to === all.length - 1,
            subject,
            all,
            before,
            events,
            frame,
            text: plainText(frame.caption),
          };
        });
    }),
  );
}

const CALLS = [...CATALOGUE.map((step) => [[step.name], takesExpression(step)]), [['procedures', 'unfold'], false]];

describe.each(CALLS)('%s', (steps, needsExpression) => {
  const sources = LECTURE_EXAMPLES.filter((source) => !needsExpression || !source.startsWith('initial'));
  let known;
  const runs = () => (known ??= sources.map((source) => ({ source, recorded: recordedRunOf(source, steps) })));

  test('each state, row, block and pair that a sentence names is lit', () => {
    const faults = runs().flatMap(({ source, recorded }) => {
      const last = stopsOf(recorded, 'all').at(-1);
      // The construction that comes first has a test of its own.
      const own = everyStop(recorded).filter(({ stage }) => stage > 0 || needsExpression);
      return own.flatMap((stop) => {
        const frame = frameAt(recorded, stop);
        const found = unlit(
          frame,
          labelsAt(recorded, stop),
          stop.stage === last.stage && (stop.since ?? stop.frame) === last.frame,
        );
        return found.length === 0 ? [] : `${source}: ${plainText(frame.caption)} Not lit: ${found.join(', ')}`;
      });
    });
    expect(faults.slice(0, 3)).toEqual([]);
  });

  test('the sentence of a group is true of each of its events', () => {
    for (const { source, recorded } of runs())
      for (const group of groupsIn(recorded)) {
        const phrase = Object.keys(CLAIMS).find((words) => group.text.includes(words));
        const check = group.isOverview && !EDIT_PHRASES.includes(phrase) ? checkOverview : CLAIMS[phrase];
        expect(() => check(group), `${source}: ${group.text}`).not.toThrow();
      }
  });
});

const MIXED_RULES = recordedRunOf('a(b+c)d + abd + (a+b)*abb + acd*', ['preorder']);

test('a group of merges names the rule of each, at the place that links have stored', () => {
  const stored = { stage: 1, frame: 437, since: 435 };
  expect(stopAt(MIXED_RULES, stored)).toEqual(stored);
  expect(labelledFramesOf(MIXED_RULES, 'main')[14]).toMatchObject({
    ...stored,
    text: '3 more merges follow. By rule (i), 1 merge makes F. By rule (ii), 2 merges make H.',
  });
});

test('a frame stays long enough to read it at 150 words a minute', () => {
  for (const { caption, text } of framesOf(MIXED_RULES, 'main'))
    expect(readingTime(caption)).toBeGreaterThan((text.split(' ').length / 150) * 60_000);
});
