import type { GlossaryEntry } from './entry';

const TWO_COPIES = 'initial s; final f; s x p; p a q; q x f; s y r; r a t; t y f';

export const PROCEDURE_ENTRIES = {
  pushdown: {
    title: 'Pushdown automaton',
    definition: 'An automaton with a stack. A label such as x, ε/① means: read x, pop nothing, and push ①.',
    picture: TWO_COPIES,
    isFolded: true,
    note: 'It accepts xax and yay, but not xay.',
  },
  stack: {
    title: 'Stack and stack symbol',
    definition:
      'The stack is a small memory. A transition can push a stack symbol onto it, or pop the symbol off again. Here the stack holds at most one symbol.',
    picture: TWO_COPIES,
    isFolded: true,
    note: '① remembers that the word began with x, and ② that it began with y.',
  },
  procedure: {
    title: 'Procedure',
    definition:
      'A part of an automaton that stands for several copies. A stack symbol remembers which copy a run is in.',
    picture: TWO_COPIES,
    lit: 'A B',
    isFolded: true,
    note: 'A and B are one procedure for the a in xax and in yay.',
  },
  call: {
    title: 'Call',
    definition: 'A transition that enters a procedure, and pushes the stack symbol of its copy.',
    picture: TWO_COPIES,
    arrows: 's A',
    isFolded: true,
    note: 'The call with x pushes ①.',
  },
  return: {
    title: 'Return',
    definition:
      'A transition that leaves a procedure, and pops a stack symbol. Only a run that has this symbol may take it.',
    picture: TWO_COPIES,
    arrows: 'B f',
    isFolded: true,
    note: 'The return with x needs ①.',
  },
  'procedure-transition': {
    title: 'Procedure transition',
    definition: 'A transition inside a procedure that all copies share. It doesn’t use the stack.',
    picture: TWO_COPIES,
    arrows: 'A B',
    isFolded: true,
    note: 'Both copies read a, so one transition is enough.',
  },
  auxiliary: {
    title: 'Auxiliary transition',
    definition:
      'A transition inside a procedure that only one copy has. It pops that copy’s stack symbol as a test, and pushes a symbol again.',
    picture: 'initial s; final f; s x p; p a q; q b q; q x f; s y r; r a t; t y f',
    arrows: 'B B',
    isFolded: true,
    note: 'Only the copy with ① can read b.',
  },
  fold: {
    title: 'Fold and unfold',
    definition:
      'Folding turns two similar paths into one procedure. Unfolding turns the procedure back into the two paths.',
    picture: TWO_COPIES,
    lit: 'p q',
    contrasted: 'r t',
    note: 'A fold would pair p with r, and q with t.',
  },
  gain: {
    title: 'Gain',
    definition: 'The number of transitions that a fold saves.',
    picture: TWO_COPIES,
    arrows: 'p q, r t',
    note: 'The two transitions with a become one, so the gain is 1.',
  },
  subproduct: {
    title: 'Subproduct',
    definition:
      'A graph whose nodes are pairs of states. An edge joins two pairs if both states of the first pair can read the same letter.',
    picture: TWO_COPIES,
    lit: 'p r',
    contrasted: 'q t',
    arrows: 'p q, r t',
    note: 'An edge leads from the pair (p, r) to the pair (q, t).',
  },
  precision: {
    title: 'Precision',
    definition: 'Of the words that an approximate automaton accepts, the share that the exact automaton accepts too.',
    picture: 'initial s; final f; s a f; f a,b f',
    note: 'If only aa should be accepted, and we test aa and ab, the precision is 50%.',
  },
} satisfies Record<string, GlossaryEntry>;
