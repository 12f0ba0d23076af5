/** Each algorithm's idea in a few sentences. The Algorithm tab shows it, and a lesson ends with it. */
export const IDEAS = {
  position:
    'Number the letters of the expression. Each number is a position, and becomes a state. Being in a state means that its letter was the last one read. So the automaton needs no ε-transition.',
  thompson:
    'Each part of the expression becomes a small automaton with one initial and one final state. ε-transitions join the small automata into larger ones. This is easy to program, but it makes many states.',
  follow:
    'Suppose that the same positions can follow two positions, and that both or neither can end a word. Then the two accept the same words from there on, so they can share one state.',
  partialDerivative:
    'Each state is an expression that says what is still to be read. After a letter, the automaton goes to a partial derivative: an expression for what can come after that letter.',
  subsets:
    'The DFA follows all paths of the NFA at once. Each state of the DFA is the set of states that the NFA can be in. The set is final if it holds a final state.',
  epsilonRemoval:
    'A state can do whatever the states in its ε-closure can do. So we copy their transitions to it, and make it final if one of them is final. After that, no word needs an ε-transition.',
  rightEquivalence:
    'Right-equivalent states accept the same words, so they can merge. To find them, put the final states in one block and all other states in another. Split a block if one letter takes its states to different blocks. When no block splits, merge each block.',
  leftEquivalence:
    'The same words lead to left-equivalent states, so they can merge. To find them, put the initial states in one block and all other states in another. Split a block if one letter enters its states from different blocks. When no block splits, merge each block.',
  pairTable:
    'Mark each pair of states that differ. A final and a non-final state differ. Two states also differ if a letter leads them to a pair that is already marked. The pairs that never get a mark are right-equivalent.',
  tableFilling:
    'Two states differ if some word is accepted from one and rejected from the other. The empty word tells final from non-final states. If a letter leads two states to a pair that differs, they differ too. The pairs that get no word can merge.',
  cover:
    'Each state lies in one right class and one left class. A cover is a choice of classes that together hold every state. Each chosen class becomes one state, so the smallest cover gives the best plan for merging.',
  simulation:
    'State q simulates p if q can copy every move of p: it reads the same letter, and lands in a state that simulates the one where p lands. If p is final, q must be final too. Then q accepts every word that p accepts.',
  mutualSimulation:
    'Two states that simulate each other accept the same words, so they can merge. This finds more merges than equivalence does, because a move may be copied by a better move.',
  threeRules:
    'Two states can merge if they simulate each other, forwards or backwards. They can also merge if one simulates the other in both directions, and the weaker state lies on no cycle. A merge can change who simulates whom, so check again after each merge.',
  pruning:
    'A transition can be deleted if a better one reads the same letter. The better one has the same source, and a target that is stronger. Or it has the same target, and a source that is stronger backwards. Every accepted word can use the better transition.',
  saturation:
    'If a letter leads to q, it may also lead to any state that q simulates. Backwards, a state may get the outgoing transitions of a state that simulates it backwards. Such a transition adds no word. But it can make two states alike, so that they merge afterwards.',
  trimming:
    'An accepted word follows a path from an initial state to a final state. A state that lies on no such path is useless, and deleting it changes no word.',
  procedures:
    'A part that occurs twice is kept only once, as a procedure. A call pushes a stack symbol that remembers which copy the run is in. A return pops that symbol, so the run leaves by the right way. The gain is the number of transitions saved.',
  shrink:
    'No single method is best, and one method can make room for another. So Shrink tries them all, again and again, and keeps the smallest result. That result is often a minimal NFA, but not always.',
  exact:
    'Write a table with prefixes as rows and suffixes as columns, and a 1 where the two make an accepted word. Each state of any NFA gives a grid of 1s: the words that lead to it, and the words that it accepts. So we search for the fewest grids that make an NFA for the language.',
  complement:
    'In a complete DFA, every word has exactly one path. So swapping the final and the non-final states swaps “accepted” and “rejected”. An NFA must be made a complete DFA first.',
  product:
    'The product runs two automata at the same time. Each of its states is a pair: one state of the first automaton, and one of the second. Only the choice of final pairs differs between intersection, union and difference.',
  concatenation:
    'Read a word in the first automaton, and then go on in the second. ε-transitions lead from each final state of the first to each initial state of the second.',
  star: 'After each accepted word, an ε-transition leads back to the start, so that another word can follow. A new initial state accepts the empty word.',
  comparison:
    'Run both automata on the same words, shortest first. Each word gives a pair: where the first automaton is, and where the second is. If just one side of a pair is final, the word shows a difference. If no new pair is left, the languages are equal.',
  elimination:
    'Let the arrows carry expressions. To take out a state, replace each path through it by one arrow: the way in, the loop with a star, and the way out. When only the new initial and final states are left, their arrow is the answer.',
  moore:
    'Start with two blocks: the final and the non-final states. In each round, two states stay together only if each letter leads them into the same block. When a round changes nothing, each block is one state of the minimal DFA.',
  hopcroft:
    'Keep a waiting list of tests. Each test is a block and a letter, and splits every block in which that letter leads only some states into the block. After a split, it is enough to test with the smaller half.',
  brzozowski:
    'Reverse a DFA in which every state can be reached, and run the subset construction. The result is always minimal. So we reverse and determinise twice: the first time makes a DFA, and the second time brings back the language.',
  derivative:
    'The derivative of an expression by a letter says what may still come after that letter. Each derivative is a state of a DFA. A state is final if its expression accepts the empty word.',
  nerode:
    'Two prefixes are equivalent if the same suffixes complete them to accepted words. Prefixes that are not equivalent must lead to different states in every DFA. The minimal DFA has exactly one state for each class.',
  residual:
    'Each state of the minimal DFA accepts a language, called a residual. Some residuals are unions of smaller ones. An NFA can be in several states at once, so it needs only the other residuals, which are called prime.',
} as const;

/** The notation that most pseudo-code shares. */
export const DELTA_AND_F =
  'δ(p, a) is the set of states that a leads to from p. I is the set of initial states, and F the set of final states.';

export const RULE_NUMBERS: Partial<Record<string, string>> = { right: '(i)', left: '(ii)', dominated: '(iii)' };
