import type { Done, Nfa } from '../../core/automaton/nfa';
import { SIDES, type Side } from '../../core/automaton/reverse';
import { JUSTIFIED_MERGES, type MergeMethod, type MergeRule, type RuleMerge } from '../../core/reduce/justified-merge';
import { list, nameList, say, type Caption, type Part } from '../../playback/caption';
import type { Guide, Story, Summary } from '../../playback/frame';
import { allBut, indicesOf } from '../../playback/groups';
import { changeInWords } from '../../playback/sizes';
import { counted } from '../../text/english';
import { preorderPanels } from '../common/hasse';
import { afterMerges, afterSeveral, madeByMerges, mergeQuestion, MERGES_SHOWN, mergesInBrief } from '../common/merging';
import { IDEAS, RULE_NUMBERS } from '../ideas';

const RULES = {
  right: '  if p ⊆R q and q ⊆R p: merge(p, q) ▷ rule (i)',
  left: '  if p ⊆L q and q ⊆L p: merge(p, q) ▷ rule (ii)',
  dominated: '  if p ⊆R q and p ⊆L q and p is on no cycle: merge(p, q) ▷ rule (iii)',
};
const EQUIVALENCES = { 'equivalent-right': '  if p ≡R q: merge(p, q)', 'equivalent-left': '  if p ≡L q: merge(p, q)' };
const EACH = { each: 'for each pair of states p, q:' };
const NOTATION = 'p ⊆R q means that q simulates p. p ⊆L q means that q simulates p backwards.';
const SIDES_USED: Partial<Record<MergeRule, readonly Side[]>> = { right: ['right'], left: ['left'], dominated: SIDES };

const GUIDES: Record<MergeMethod, Guide> = {
  simulation: {
    title: 'Merging by simulation',
    lines: { ...EACH, right: RULES.right, left: RULES.left },
    notation: NOTATION,
    idea: IDEAS.mutualSimulation,
  },
  rules: {
    title: 'The three rules',
    lines: { loop: 'while a rule fits some pair p, q:', ...RULES, again: '  compute ⊆R and ⊆L again' },
    notation: NOTATION,
    idea: IDEAS.threeRules,
  },
  cover: {
    title: 'Merging by the cover',
    lines: { each: 'for each pair p, q in a set of the cover:', ...EQUIVALENCES, ...RULES },
    notation: NOTATION,
    idea: 'The cover is only a plan. A merge on one side can destroy a class of the other side, so merging all its sets at once can change the language. So we merge one side first, and check each later merge again.',
  },
  languages: {
    title: 'Merging by languages',
    lines: {
      ...EACH,
      ...EQUIVALENCES,
      'language-right': '  if after(p) = after(q): merge(p, q)',
      'language-left': '  if before(p) = before(q): merge(p, q)',
    },
    notation: 'after(p) is the set of words that p accepts. before(p) is the set of words that lead to p.',
    idea: 'Equivalence and simulation are quick tests, but they miss some states that accept the same words. Comparing the words themselves takes longer, and finds more merges.',
  },
};

/** What the states that a rule merges have in common. */
const ALIKE: Record<MergeRule, string> = {
  right: 'simulate each other',
  left: 'simulate each other backwards',
  dominated: 'fit rule (iii)',
  'equivalent-right': 'are right-equivalent',
  'equivalent-left': 'are left-equivalent',
  'language-right': 'accept the same words',
  'language-left': 'are reached by the same words',
};

export const justifiedMergesStory: Story<{ nfa: Nfa; method: MergeMethod }, RuleMerge | Done> = {
  algorithm: JUSTIFIED_MERGES,
  guide: ({ method }) => GUIDES[method],
  question: mergeQuestion,
  made: madeByMerges,
  groups: ({ nfa }, events) =>
    allBut(MERGES_SHOWN, indicesOf(events, 'merge'), (indices) => mergesByRule(nfa, events, indices)),
  overview({ nfa }, events) {
    const reasons = new Set(events.flatMap((event) => (event.kind === 'merge' ? ALIKE[event.rule] : [])));
    return mergesInBrief(nfa, events, [...reasons].join(' or ') || 'fit a rule');
  },

  frame({ nfa, method }, events, index) {
    const event = events[index];
    if (event.kind === 'done') {
      const ending =
        index === 0 ? 'Nothing merges.' : method === 'rules' ? 'No rule allows another merge.' : 'All merges are made.';
      return { caption: say`${ending} ${changeInWords(nfa, event.result)}`, figure: { nfa: event.result } };
    }
    const { nameOf, figure: before } = afterMerges(nfa, events.slice(0, index));
    const { figure, merged } = afterMerges(nfa, events.slice(0, index + 1));
    return {
      line: event.rule,
      caption: say`States ${list(event.states.map(nameOf), 'and', 'states')} merge into one state, ${merged}${reason(event.rule, event.states.map(nameOf))}.`,
      figure,
      panels: preorderPanels(before.nfa, SIDES_USED[event.rule] ?? []),
    };
  },
};

/** The merges of a group may have different rules, so each rule is told with the states that it makes. */
function mergesByRule(nfa: Nfa, events: readonly (RuleMerge | Done)[], indices: readonly number[]): Summary {
  const { figure, madeBy } = afterSeveral(nfa, events, indices);
  const ruleAt = (index: number): MergeRule => (events[index] as RuleMerge).rule;
  const rules = [...new Set(indices.map(ruleAt))];
  const sentences = rules.flatMap((rule) => {
    const own = indices.filter((index) => ruleAt(index) === rule);
    const made = say`${counted(own.length, 'merge')} ${own.length === 1 ? 'makes' : 'make'} ${nameList(figure.nfa, madeBy(own))}`;
    const number = RULE_NUMBERS[rule];
    return number ? say` By rule ${number}, ${made}.` : say` Of states that ${ALIKE[rule]}, ${made}.`;
  });
  return {
    figure,
    line: rules.length === 1 ? rules[0] : undefined,
    panels: [],
    caption: say`${indices.length} more merges follow.${sentences}`,
  };
}

function reason(rule: MergeRule, [p, q]: readonly Part[]): Caption {
  switch (rule) {
    case 'right':
      return say`, by rule (i). They ${ALIKE[rule]}, so they accept the same words`;
    case 'left':
      return say`, by rule (ii). They ${ALIKE[rule]}, so the same words lead to them`;
    case 'dominated':
      return say`, by rule (iii). State ${q} simulates ${p} both forwards and backwards, and ${p} lies on no cycle. So a path through ${p} can go through ${q} instead`;
    default:
      return say`, because they ${ALIKE[rule]}`;
  }
}
