import { weightOf } from '../../../core/automaton/alphabet';
import { arrowsFrom } from '../../../core/automaton/arrows';
import { forEachTransition, type Done, type Nfa, type State } from '../../../core/automaton/nfa';
import { SIDES, type Side } from '../../../core/automaton/reverse';
import { TransitionList } from '../../../core/automaton/transitions';
import { upTo } from '../../../core/collections/grouping';
import {
  TRANSITION_EDITS,
  type EditSubject,
  type OrderedPair,
  type TransitionEdit,
} from '../../../core/reduce/transitions/transition-edit';
import { byNumber, letter, list, named, nameList, say, transitionPart, type Caption } from '../../../playback/caption';
import type { Guide, Story, Summary, Tone } from '../../../playback/frame';
import { allBut } from '../../../playback/groups';
import { changeInWords } from '../../../playback/sizes';
import { counted } from '../../../text/english';
import { preorderPanels } from '../../common/hasse';
import { IDEAS } from '../../ideas';

const PRUNING = {
  each: 'for each p –a→ q and p′ –a→ q′:',
  target: '  if p = p′ and q ⊂R q′: delete p –a→ q',
  source: '  if p ⊂L p′ and q = q′: delete p –a→ q',
  'source-strictly': '  if p ⊂L p′ and q ⊆R q′: delete p –a→ q',
  'target-strictly': '  if p ⊆L p′ and q ⊂R q′: delete p –a→ q',
};
const UNIONS = {
  'union-right': '  if δ(p, a) − {q} accepts all words of q: delete p –a→ q',
  'union-left': '  if δ⁻¹(q, a) − {p} is reached by all words that reach p: delete p –a→ q',
};
const NOTATION =
  'q ⊆R q′ means that q′ simulates q, and ⊆L means the same backwards. ⊂ adds that q doesn’t simulate q′.';
const SIDES_USED: Partial<Record<TransitionEdit['rule'], readonly Side[]>> = {
  target: ['right'],
  right: ['right'],
  source: ['left'],
  left: ['left'],
};
const BY_LANGUAGES = ' Inside Shrink, these signs also hold when one state has all the words of the other.';

/** This many changes are shown one by one. */
const EDITS_SHOWN = 5;
const MOST_NAMED = 3;

function guideFor({ method, byLanguages }: EditSubject): Guide {
  const notation = NOTATION + (byLanguages ? BY_LANGUAGES : '');
  if (method === 'saturate') {
    return {
      title: 'Saturation',
      lines: {
        each: 'for each p –a→ q:',
        right: '  for each r ⊆R q: add p –a→ r ▷ forwards',
        left: '  for each r ⊆L p: add r –a→ q ▷ backwards',
      },
      notation,
      idea: `${IDEAS.saturation} One pass uses only one of the two lines, because mixing them can add words.`,
    };
  }
  if (method === 'thin')
    return {
      title: 'Thinning',
      lines: { needless: 'for each p –a→ q: if no word is lost without it, delete it' },
      notation: 'To see whether a word is lost, we compare with the minimal DFA.',
      idea: 'A transition can go if each word that uses it is also accepted along another path.',
    };
  if (method === 'retarget')
    return {
      title: 'Choosing fewer targets',
      lines: {
        'union-right': 'if fewer states accept the same words as δ(p, a): make them δ(p, a)',
        'union-left': 'if fewer states are reached by the same words as δ⁻¹(q, a): make them δ⁻¹(q, a)',
      },
      notation:
        'δ(p, a) is the set of states that a leads to from p, and δ⁻¹(q, a) is the set that it leads from to q.',
      idea: 'Only the words that the targets accept together matter. Fewer targets can sometimes do the same job.',
    };
  return {
    title: 'Pruning',
    lines: byLanguages ? { ...PRUNING, ...UNIONS } : PRUNING,
    notation,
    idea: `${IDEAS.pruning} We use only one of the rules below at a time, and compute the preorders again before the next. Otherwise two transitions could both be deleted, each because of the other.`,
  };
}

export const transitionEditsStory: Story<EditSubject, TransitionEdit | Done> = {
  algorithm: TRANSITION_EDITS,
  guide: guideFor,
  groups: (subject, events) =>
    allBut(EDITS_SHOWN, upTo(events.length - 1), (indices) => severalEdits(subject, events, indices)),
  overview: (subject, events) => severalEdits(subject, events, upTo(events.length - 1)),

  frame({ nfa, method, byLanguages }, events, index) {
    const event = events[index];
    if (event.kind === 'done') {
      const what = `${index === 0 ? 'No' : 'No other'} transition can be ${method === 'saturate' ? 'added' : 'pruned'}.`;
      const lostEnds = event.result.initial.length + event.result.final.length < nfa.initial.length + nfa.final.length;
      const ends = lostEnds ? ' A state also stops being initial or final if other states do that job for it.' : '';
      return { caption: say`${what}${ends} ${changeInWords(nfa, event.result)}`, figure: { nfa: event.result } };
    }
    // A transition that goes is still drawn in its own frame, and one that comes is drawn already.
    const now = edited(nfa, events.slice(0, event.kind === 'add' ? index + 1 : index));
    const isWholeArrow = arrowsFrom(now, event.from).find(({ to }) => to === event.to)?.letters.length === 1;
    const arrowTone = (from: State, to: State): Tone => {
      if (from === event.from && to === event.to) return event.kind === 'add' ? 'added' : 'doomed';
      return event.because.some((pair) => pair[0] === from && pair[1] === to) ? 'focus' : 'plain';
    };
    const ruleBegan = events.findIndex((other) => 'rule' in other && other.rule === event.rule);
    const sides = SIDES_USED[event.rule] ?? SIDES;
    const panels = byLanguages ? [] : preorderPanels(edited(nfa, events.slice(0, ruleBegan)), sides);
    const rest = event.kind === 'remove' && !isWholeArrow ? ' The arrow keeps its other letters.' : '';
    return {
      line: event.rule,
      caption: say`${explanation(nfa, event, byLanguages)}.${rest}`,
      figure: { nfa: now, placedLike: { nfa }, arrowTone },
      panels,
    };
  },
};

function edited(nfa: Nfa, events: readonly (TransitionEdit | Done)[]): Nfa {
  const transitions = new TransitionList();
  const removed = new Set<string>();
  for (const event of events) {
    if (event.kind === 'add') transitions.add(event.from, event.letter, event.to);
    if (event.kind === 'remove') removed.add(`${event.from} ${event.letter} ${event.to}`);
  }
  forEachTransition(nfa, (from, read, to) => removed.has(`${from} ${read} ${to}`) || transitions.add(from, read, to));
  return { ...nfa, transitions: transitions.build(nfa.names.length, nfa.alphabet) };
}

function severalEdits(
  { nfa, method }: EditSubject,
  events: readonly (TransitionEdit | Done)[],
  indices: readonly number[],
): Summary {
  const edits = indices.map((index) => events[index] as TransitionEdit);
  const isPruning = method !== 'saturate';
  const count = counted(
    edits.reduce((sum, edit) => sum + (isPruning && edit.kind === 'add' ? 0 : weightOf(nfa.alphabet, edit.letter)), 0),
    indices[0] > 0 ? 'more transition' : 'transition',
  );
  const told = edits.filter(({ kind }) => !isPruning || kind === 'remove');
  // A marked arrow may keep some of its letters, so a few transitions are named.
  const which =
    told.length <= MOST_NAMED
      ? list(told.map((edit) => transitionPart(named(nfa, edit.from), letter(nfa, edit.letter), named(nfa, edit.to))))
      : say`${count} on the marked arrows`;
  const tone = isPruning ? 'doomed' : 'added';
  const rules = [...new Set(edits.map(({ rule }) => rule))];
  return {
    line: rules.length === 1 ? rules[0] : undefined,
    caption: {
      prune: say`Pruning deletes ${which}. Other transitions on the same letter do the work.`,
      thin: say`We delete ${which}. Every accepted word has another path.`,
      retarget: say`We replace ${which} by fewer transitions that accept the same words.`,
      saturate: say`Saturation ${rules[0] === 'left' ? 'backwards' : 'forwards'} adds ${which}. No new word is accepted.`,
    }[method],
    figure: {
      nfa: edited(nfa, events.slice(0, isPruning ? indices[0] : indices[indices.length - 1] + 1)),
      placedLike: { nfa },
      arrowTone: (from, to) => (edits.some((edit) => edit.from === from && edit.to === to) ? tone : 'plain'),
    },
    panels: [],
  };
}

function explanation(
  nfa: Nfa,
  { kind, rule, from, to, letter: read, because }: TransitionEdit,
  byLanguages = false,
): Caption {
  const arrow = ([source, target]: OrderedPair): Caption =>
    transitionPart(named(nfa, source), letter(nfa, read), named(nfa, target));
  const [own, other] = [arrow([from, to]), arrow(because[0] ?? [from, to])];
  const [p, q, p2, q2] = [from, to, ...(because[0] ?? [from, to])].map((state) => named(nfa, state));
  // Inside `shrink` a state may have all the words of another without simulating it.
  const ahead = byLanguages ? say`${q2} accepts every word that ${q} accepts` : say`${q2} simulates ${q}`;
  const behind = byLanguages
    ? say`every word that leads to ${p} also leads to ${p2}`
    : say`${p2} simulates ${p} backwards`;
  const reasons = list([...(from === because[0]?.[0] ? [] : [behind]), ...(to === because[0]?.[1] ? [] : [ahead])]);
  if (kind === 'add' && rule.startsWith('union'))
    return say`We add ${own}. This adds no word, because ${list(because.map(arrow))} together do its job`;
  switch (rule) {
    case 'needless':
      return say`We delete ${own}. Each word that uses it is also accepted along another path`;
    case 'right':
    case 'left':
      return say`We add ${own}. This adds no word, because ${other} is there already, and ${reasons}`;
    case 'union-right':
      return say`We delete ${own}. From ${p}, the same letter also leads to ${nameList(
        nfa,
        because.map((pair) => pair[1]),
      )}, which ${byNumber(because, 'accepts', 'together accept')} every word that ${q} accepts`;
    case 'union-left':
      return say`We delete ${own}. The same letter also enters ${q} from ${nameList(
        nfa,
        because.map((pair) => pair[0]),
        'or',
      )}, and every word that leads to ${p} leads there too`;
    default:
      return say`We delete ${own}, because ${other} is better: ${reasons}. So an accepted word can take the better transition`;
  }
}
