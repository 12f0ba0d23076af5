import { eliminateStates } from '../../../src/core/elimination/state-elimination';
import { sizeOfMachine } from '../../../src/core/pushdown/machine';
import { atomsOf } from '../../../src/core/regex/expression';
import { allowedCuts, pumpedText, STOCK_LANGUAGES } from '../../../src/teaching/games/pumping-game';
import { after, machineAfter } from '../../support/automata';
import { accepts, lettersOf, wordsUpTo } from '../../support/definitions';
import { framesOf, recordedRunOf } from '../../support/runs';
import {
  activeAfter,
  ALL_RULES,
  allowedMoves,
  are,
  areLeftEquivalent,
  areRightEquivalent,
  arrowsIn,
  arrowsOut,
  automatonOf,
  canRead,
  fewestReached,
  fewestStates,
  from,
  gains,
  isDeterministic,
  isFoolingSet,
  isMinimal,
  isSame,
  keeps,
  loses,
  MERGING,
  minimalDfaSize,
  moved,
  pairsOf,
  reachable,
  shareClass,
  simulates,
  simulatesBackwards,
  smallestCover,
  targetsOf,
  until,
} from './facts';

const SIDES = ['equivalent-right', 'equivalent-left'];
const resultOf = ({ source, steps }) => automatonOf(source, ...steps);
const pushdownOf = ({ source, steps }) => machineAfter(source, steps).pushdown;
const movesWith = ({ moves, skeleton }, letter) =>
  moves.filter(({ letters }) => letters.some((one) => skeleton.alphabet[one].includes(letter)));
const hasMinimalDfaAsGoal = (m, { target }) => minimalDfaSize(m) === target;
const isProvedByTarget = (m, { target }) => isMinimal(m) && m.states.length === target;
const hasOneMiddle = (_, page) => [...'ab'].every((letter) => movesWith(pushdownOf(page), letter).length === 1);
const hasNoCommonClass = (m) => pairsOf([...'ptu']).every((pair) => !shareClass(m, ...pair));
const mergesToSmallestCover = (m, page) =>
  resultOf({ ...page, steps: ['equiv-cover'] }).states.length === smallestCover(m);
const isStuck = (m) => allowedMoves(m, [...MERGING, 'prune']).length === 0;

/**
 * Sentences of the course, word for word, each with the computation that shows it to be true. That gets the automaton
 * which the page starts from, and the page.
 */
export const CLAIMS = {
  // Regular languages
  'Here no letter leads from one state to two states, so there is never a choice.': isDeterministic,
  'Only one of the three is accepted.': (m, { choices }) => choices.filter((word) => accepts(m, word)).length === 1,
  'Only the last state counts.': (m) => accepts(m, 'aa') && !accepts(m, 'aab'),
  'The first guess reaches `f` too early, and then can’t go on.': (m) =>
    activeAfter(m, 'ab').includes('f') && are(arrowsOut(m, 'f'), ''),
  'So it accepts the words with only `a`’s, and the words with only `b`’s.': (m) => isSame(m, 'a* + b*'),
  'Fewer states than any DFA': (m, { target }) => target < minimalDfaSize(m),
  'The next set depends only on this set and the next letter.': (_, { source }) =>
    isDeterministic(automatonOf(source, 'determinize')),
  'Only three of the eight possible sets are needed here.': (m) =>
    2 ** m.states.length === 8 &&
    new Set(wordsUpTo(['a', 'b'], 7).map((word) => activeAfter(m, word).join())).size === 3,
  'Only one state is active at a time.': (_, page) => isDeterministic(resultOf(page)),
  'Only one can end a word.': (m) => m.final.length === 1,
  'Choose an order of all three states that gives an expression with only six letters.': (_, { source, target }) =>
    target === 6 &&
    Math.min(
      ...['pqr', 'prq', 'qpr', 'qrp', 'rpq', 'rqp'].map(
        (order) => atomsOf(eliminateStates(after(source), [...order]).tree).length,
      ),
    ) === 6,
  'Only `v` is final, so only the second automaton accepts it.': (m, { second }) =>
    are(activeAfter(m, 'abab'), 'p') &&
    !accepts(m, 'abab') &&
    are(activeAfter(automatonOf(second), 'abab'), 'v') &&
    accepts(automatonOf(second), 'abab'),
  'Why it can’t be smaller': (m, page) => resultOf(page).states.length === minimalDfaSize(m),
  'No word tells `q` and `r` apart.': (m) => isSame(from(m, 'q'), from(m, 'r')),
  'Make this DFA minimal.': hasMinimalDfaAsGoal,
  'A final and a non-final state are never equivalent, so only two pairs need a test.': (m) =>
    pairsOf(m.states).filter(([p, q]) => m.final.includes(p) === m.final.includes(q)).length === 2,
  'The automaton can’t notice how often it went round.': (m) =>
    activeAfter(m, 'a').join() === activeAfter(m, 'abc').join(),
  'Then y can hold only `a`’s.': () =>
    [1, 2, 3, 4, 5].every((p) => allowedCuts(STOCK_LANGUAGES.anbn.strategy(p), p).every(([, y]) => /^a+$/.test(y))),
  'The picture accepts only those with two letters.': (m) => isSame(m, 'aa + bb'),
  'A word with only `a`’s stays a palindrome when it is pumped.': () =>
    allowedCuts('aaaaa', 5).every((cut) =>
      [0, 2, 3].every((times) => STOCK_LANGUAGES.palindromes.has(pumpedText(cut, times))),
    ),
  'Smaller than minimal': (m) => fewestStates(m) < minimalDfaSize(m),
  'This is the minimal DFA for the words whose second letter from the end is `a`.': (m) =>
    isDeterministic(m) && isSame(m, '(a+b)*a(a+b)') && minimalDfaSize(m) === m.states.length,
  'So no two states can merge.': (m) => pairsOf(m.states).every(([p, q]) => !keeps(m, `merge ${p} ${q}`)),
  'Still, an NFA with only three states accepts this language.': (m) => fewestStates(m) === 3,
  'The minimal DFA has one state for each residual.': (m) =>
    pairsOf(m.states).every(([p, q]) => !isSame(from(m, p), from(m, q))),
  'Here `r` accepts exactly the words that `q` or `t` accepts.': (m) => isSame(from(m, 'r'), from(m, 'q', 't')),
  'Keep only the prime states': (m, page) =>
    resultOf(page).states.length === m.states.length - 1 && isSame(m, resultOf(page)),
  'This method often helps, but it doesn’t always find the smallest NFA.': (_, { steps }) =>
    resultOf({ source: '(aa)* + (aaa)*', steps }).states.length > fewestStates(automatonOf('(aa)* + (aaa)*')),
  'Four rows prove that this NFA is minimal.': (m) =>
    m.states.length === 4 && isFoolingSet(m, 'a·a', 'b·b', '·aa', 'aa·'),
  'Prove that this automaton is a minimal NFA.': isProvedByTarget,
  'Prove that this NFA is minimal.': isProvedByTarget,
  'So it can be smaller than the minimal DFA, and merging alone may not find it.': (m) =>
    fewestStates(m) < minimalDfaSize(m) && pairsOf(m.states).every(([p, q]) => !keeps(m, `merge ${p} ${q}`)),
  'A language can even have several different minimal NFAs.': () =>
    ['p a p', 'q a q']
      .map((loop) => automatonOf(`initial p\nfinal q\np a q\n${loop}`))
      .every((m) => isMinimal(m) && isSame(m, 'aa*')),

  // Merging states
  'State `r` is different, because it can’t read `a`.': (m) => !canRead(m, 'r', 'a') && canRead(m, 'p', 'a'),
  'It is split off only after `v` has been split from `t` and `u`.': (_, { source, steps }) => {
    const figures = framesOf(recordedRunOf(source, steps), 'main').map(({ figure }) => figure);
    const blockOf = ({ nfa, badge }, name) => badge?.(nfa.names.indexOf(name))?.block;
    const partedAt = (p, q) => figures.findIndex((figure) => blockOf(figure, p) !== blockOf(figure, q));
    return [...'tu'].every((state) => partedAt('v', state) >= 0 && partedAt('v', state) < partedAt('r', 'p'));
  },
  'Here only `a` leads to `p`, and only `a` leads to `q`.': (m) =>
    isSame(until(m, 'p'), 'a') && isSame(until(m, 'q'), 'a'),
  'Watch why only two of them merge.': (m) =>
    pairsOf([...'tuv']).filter((pair) => areLeftEquivalent(m, ...pair)).length === 1,
  'But `b` leads only to `q`.': (m) => are(activeAfter(m, 'b'), 'q'),
  'It is also left-equivalent to `r`, because only `a` from `s` leads to each.': (m) =>
    areLeftEquivalent(m, 'p', 'r') && are([...arrowsIn(m, 'p'), ...arrowsIn(m, 'r')], 's a p, s a r'),
  'So it is no longer right-equivalent to `q`, which reads only `x`.': (m) =>
    are(arrowsOut(m, 'q'), 'q x f') &&
    areRightEquivalent(m, 'p', 'q') &&
    !areRightEquivalent(moved(m, 'merge p r'), '{p,r}', 'q'),
  'At first, only one merge is allowed here.': (m, { allowed }) => allowedMoves(m, allowed).length === 1,
  'Three merges are allowed, and one of them spoils the other two.': (m, { allowed }) =>
    are(
      allowedMoves(m, allowed).map((move) => allowedMoves(moved(m, move), allowed).length),
      '0, 1, 1',
    ),
  'The other order also gives seven.': (_, { source }) =>
    [
      ['equiv-right', 'equiv-left'],
      ['equiv-left', 'equiv-right'],
    ].every((steps) => resultOf({ source, steps }).states.length === 7),
  'But a mix of right and left merges leaves only six.': (m) => fewestReached(m, SIDES) === 6,
  'Each chosen class becomes one state, so we want the smallest cover.': mergesToSmallestCover,
  'Kőnig’s theorem says that the smallest cover has as many classes as the largest matching has edges.': (m) => {
    const largest = ([p, ...rest]) =>
      p ? Math.max(largest(rest), 1 + largest(rest.filter((q) => !shareClass(m, p, q)))) : 0;
    return largest(m.states) === smallestCover(m);
  },
  'So the smallest cover has four classes, and we end with 4 states.': (m, page) =>
    smallestCover(m) === 4 && mergesToSmallestCover(m, page),
  'No two of them are in the same class, on either side.': hasNoCommonClass,
  'No two of `p`, `t` and `u` are in the same class, so we need three classes.': hasNoCommonClass,
  'State `r` may join only one of them.': (m) =>
    keeps(m, 'merge r p') && keeps(m, 'merge r t') && !keeps(m, 'merge r p', 'merge {p,r} t'),
  'Some other merges are allowed too, but they spoil these.': (m, { allowed, target }) =>
    are(
      allowedMoves(m, allowed).filter((move) => fewestReached(moved(m, move), allowed) > target),
      'merge q2 q3, merge q5 q6',
    ),
  'Each chosen class becomes one state, so the smallest cover gives the best plan for merging.': (m, page) =>
    mergesToSmallestCover(m, page) && smallestCover(m) === fewestReached(m, SIDES),
  'But they are not right-equivalent: `p` can go to `t`, and `q` has no move to a state like `t`.': (m) =>
    !areRightEquivalent(m, 'p', 'q') &&
    activeAfter(from(m, 'q'), 'a').every((state) => !areRightEquivalent(m, state, 't')),
  'The only move of `t` reads `b` and goes to `f`, and `r` can do the same.': (m) =>
    are(arrowsOut(m, 't'), 't b f') && arrowsOut(m, 'r').includes('r b f'),
  'But `t` doesn’t simulate `r`, because `t` can’t read `c`.': (m) =>
    !simulates(m, 't', 'r') && !canRead(m, 't', 'c') && canRead(m, 'r', 'c'),
  'The only move of `q` reads `a` and goes to `r`.': (m) => are(arrowsOut(m, 'q'), 'q a r'),
  'But `t` can’t read `c`, and `u` can’t read `b`.': (m) => !canRead(m, 't', 'c') && !canRead(m, 'u', 'b'),
  'They are not `p` and `q`: only one of these two simulates the other.': (m) =>
    simulates(m, 'p', 'q') !== simulates(m, 'q', 'p'),
  'Of `p`, `q` and `u`, just two simulate each other.': (m) => are(allowedMoves(m, ['right']), 'merge q u'),
  'But `p` doesn’t simulate `q`, because it can’t read `d`.': (m) =>
    !simulates(m, 'p', 'q') && !canRead(m, 'p', 'd') && canRead(m, 'q', 'd'),
  'The only accepted word that passes through `p` is `ac`, and it can pass through `q` instead.': (m) =>
    isSame(until(m, 'p'), 'a') && isSame(from(m, 'p'), 'c') && keeps(m, 'remove s a p'),
  'Here the only arrow into `p` reads `a` and comes from `s`.': (m) => are(arrowsIn(m, 'p'), 's a p'),
  'But `c` leads only to `r`.': (m) => are(targetsOf(m, 'c'), 'r'),
  'Only rule (iii) is allowed here.': (_, { allowed }) => are(allowed, 'dominated'),
  'One of the three is weaker in only one direction.': (m) => {
    const weaker = m.states.filter((state) => state !== 'q' && simulates(m, 'q', state));
    return weaker.length === 3 && weaker.filter((state) => !simulatesBackwards(m, 'q', state)).length === 1;
  },

  // Beyond merging
  'No other transition reads `b`, so the word `bx` would be lost.': (m) =>
    are(targetsOf(m, 'b'), 'r') && loses(m, 'bx', 'remove s b r'),
  'One arrow out of `s` is needless.': (m) =>
    arrowsOut(m, 's').filter((arrow) => keeps(m, `remove ${arrow}`)).length === 1,
  'Either of two transitions can be pruned here, but not both.': (m) =>
    are(allowedMoves(m, ['prune']), 'remove s a q, remove p x f') && !keeps(m, 'remove s a q', 'remove p x f'),
  'No rule fits': isStuck,
  'Two states would be enough for that.': (m) => fewestStates(m) === 2,
  'But no rule merges any of its 3 states, and no transition can be pruned.': isStuck,
  'That needs `p` to simulate `q` backwards, but `b` leads only to `q`.': (m) =>
    are(targetsOf(m, 'b'), 'q') && !simulatesBackwards(m, 'p', 'q'),
  'You may merge only left-equivalent states.': (_, { allowed }) => are(allowed, 'saturate, equivalent-left'),
  'Nothing else helps': isStuck,
  'No merge is allowed at first.': (m) => are(allowedMoves(m, MERGING), ''),
  'We can’t merge the two middles, because then `xaby` would be accepted too.': (m) =>
    gains(m, 'xaby', 'merge p t', 'merge q u', 'merge r v'),
  'In the picture, the middle is there only once.': hasOneMiddle,
  'A part that occurs twice is kept only once, as a procedure.': hasOneMiddle,
  'In this picture, only the first copy has a loop with `c`.': (_, page) =>
    are(
      movesWith(pushdownOf(page), 'c').map(({ from, to, pop, push }) => `${from === to} ${pop}/${push}`),
      'true 1/1',
    ),
  // An arrow has one line, so each kind of transition needs an arrow to itself.
  'Such a transition is called **auxiliary**, and is drawn with dashes and dots.': (_, page) =>
    pairsOf(pushdownOf(page).moves).every(
      ([one, other]) =>
        one.from !== other.from || one.to !== other.to || (!one.pop === !other.pop && !one.push === !other.push),
    ),
  'Only a transition that both copies share is a real saving.': (m, { source, steps }) =>
    [source, `${source}\nq c q`].every(
      (text) =>
        automatonOf(text).transitions.length - sizeOfMachine(machineAfter(text, steps)).transitions ===
        m.transitions.filter(([p, , q]) => /^[pqr]{2}$/.test(p + q)).length,
    ),
  'No rule lets us merge two of them or prune a transition, and saturation doesn’t change that.': (m) =>
    isStuck(m) &&
    reachable(m, ALL_RULES).every(
      ({ states, transitions }) => states.length === 3 && transitions.length >= m.transitions.length,
    ),
  'One grid can’t hold both, because `ab` is rejected.': (m) => !accepts(m, 'ab') && isFoolingSet(m, 'a·a', 'b·b'),
  'Merging `p` and `r` gives the same NFA.': (m, page) => {
    const shapeOf = (one) => {
      const roleOf = (state) => [one.initial.includes(state), one.final.includes(state)];
      return [one.states.length, one.transitions.map(([p, a, q]) => [roleOf(p), a, roleOf(q)].join(' ')).sort()].join();
    };
    return shapeOf(moved(m, 'merge p r')) === shapeOf(resultOf(page));
  },
  'So that merge keeps the language, although no rule allows it.': (m) => keeps(m, 'merge p r') && isStuck(m),
  'The middle state of `bb` can’t be any of them: that would accept `b`, `ab` or `aab`.': (m) =>
    gains(m, 'b', 'merge q s') && gains(m, 'ab', 'merge q p') && gains(m, 'aab', 'merge q f'),
  'A move that no rule covers': (m) => keeps(m, 'merge p q') && !allowedMoves(m, MERGING).includes('merge p q'),
  'So no rule merges them.': (m) => !allowedMoves(m, MERGING).includes('merge p q'),
  'No rule helps here at first.': (m) => fewestReached(m, ALL_RULES) === m.states.length,
  'So making `q` initial adds no word.': (m) => isSame(m, from(m, ...m.initial, 'q')),
  'No move makes this automaton smaller.': (m) =>
    isMinimal(m) && m.transitions.every((arrow) => !keeps(m, `remove ${arrow.join(' ')}`)),
  'Prove that it is minimal, with a fooling set of three rows.': isProvedByTarget,
  'This automaton accepts only the empty word and `a`.': (m) => isSame(m, 'ε + a'),
  'It forgets that `q0` can read `a` and `q1` can’t.': (m) => canRead(m, 'q0', 'a') && !canRead(m, 'q1', 'a'),
  'It may also merge with `q2` by rule (ii).': (m) =>
    are(allowedMoves(m, ['right']), 'merge q0 q1') && are(allowedMoves(m, ['left']), 'merge q0 q2'),
  'A smallest cover plans two right merges: `q0` with `q3`, and `q4` with `q6`.': (m) =>
    smallestCover(m) === m.states.length - 4 &&
    areRightEquivalent(m, 'q0', 'q3') &&
    areRightEquivalent(m, 'q4', 'q6') &&
    areLeftEquivalent(m, 'q1', 'q2') &&
    areLeftEquivalent(m, 'q5', 'q7'),
  'Make this automaton as small as is safe.': (m, { target }) => fewestStates(m) === target,
  'A rule is safe only for the automaton on which you checked it.': () => {
    const m = automatonOf('initial q1\nfinal q2\nq0 b q0\nq0 b q2\nq1 b q0\nq1 b q2');
    return allowedMoves(m, MERGING).includes('merge q0 q2') && !keeps(m, 'merge q0 q1', 'merge {q0,q1} q2');
  },
  'Either of its loops can be pruned.': (m) => are(allowedMoves(m, ['prune']), 'remove q0 b q0, remove q1 b q1'),
  'And that is true only because `q1` has its loop.': (m) =>
    simulates(m, 'q1', 'q0') && !simulates(moved(m, 'remove q1 b q1'), 'q1', 'q0'),
  'The second loses the word `bb`, because each loop was needless only while the other was there.': (m) =>
    keeps(m, 'remove q0 b q0') && keeps(m, 'remove q1 b q1') && loses(m, 'bb', 'remove q0 b q0', 'remove q1 b q1'),
  'Each new transition spoils the reason for the other.': (m) =>
    [
      ['add q0 b q1', 'add q1 b q2'],
      ['add q1 b q2', 'add q0 b q1'],
    ].every(
      ([first, second]) =>
        allowedMoves(m, ['saturate']).includes(first) && !allowedMoves(moved(m, first), ['saturate']).includes(second),
    ),
  'Prune as much as is safe, and no more.': (m, { allowed, target }) =>
    fewestReached(m, allowed, 'transitions') === target,
  'Each of the three loops can be pruned.': (m) =>
    are(allowedMoves(m, ['prune']), 'remove p b p, remove q b q, remove r b r'),

  // The ready sets
  'Draw the minimal DFA for the language of this DFA.': hasMinimalDfaAsGoal,
  'Draw the minimal DFA for the words that have both `a` and `b` in them.': (m, page) =>
    hasMinimalDfaAsGoal(m, page) &&
    wordsUpTo(lettersOf(m), 5).every((word) => accepts(m, word) === (new Set(word).size === 2)),
  'Draw a minimal NFA for the words whose second letter from the end is `b`.': (m, { target }) =>
    fewestStates(m) === target,
  'A program deleted both loops of the first automaton, and got the second.': (m, { second }) =>
    isSame(moved(m, 'remove p a p', 'remove q a q'), second) && !isSame(m, second),
};

/** Sentences that have the form of a claim, but say nothing that could be computed of an automaton. */
export const NOT_CLAIMS = {
  definitions: [
    'It remembers only which circle it is in.',
    'A program can’t guess.',
    'A DFA can’t guess.',
    'A word that is in only one of them **tells them apart**.',
    'There are only finitely many pairs, so we can check them all.',
    'A word tells two states apart if only one of them accepts it.',
    'If no word tells two states of a DFA apart, they are equivalent.',
    'A DFA is **minimal** if no DFA for the same language has fewer states.',
    'A state that lies in two chosen classes joins only one of them.',
    'A **matching** is a set of edges in which no two edges share a class.',
    'The cover is only a plan.',
    'Spoiler wins if Duplicator can’t copy a move, or if only Spoiler is in a final state.',
    'Another transition can pop that symbol off, but only if the symbol is there.',
    'An NFA is minimal if no NFA for the same language has fewer states.',
  ],
  instructions: [
    'When only these two are left, their arrow holds the answer.',
    'When only the new initial and final states are left, their arrow is the answer.',
    'When a word leads to a pair that we know, we add no more letters to that word.',
    'Watch the part “Only first”.',
    'If some can and some can’t, we split the block in two.',
    'Look only at the arrows that come into `p`, `q` and `r`.',
    'So far we have only merged states.',
    'So we search for the fewest grids that make an NFA for the language.',
  ],
  fromTheLiterature: [
    'Each regular language has just one minimal DFA, apart from the names of its states.',
    'But no fast method is known that always finds a minimal NFA.',
    'This search can take exponential time, so it works only for small languages.',
    'That algorithm first crosses out only the pairs of a final and a non-final state.',
    'But the paper updates only the forward direction, so it makes the second merge too.',
  ],
};
