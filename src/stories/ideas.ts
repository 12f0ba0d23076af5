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
} as const;

/** The notation that most pseudo-code shares. */
export const DELTA_AND_F =
  'δ(p, a) is the set of states that a leads to from p. I is the set of initial states, and F the set of final states.';

export const RULE_NUMBERS: Partial<Record<string, string>> = { right: '(i)', left: '(ii)', dominated: '(iii)' };
