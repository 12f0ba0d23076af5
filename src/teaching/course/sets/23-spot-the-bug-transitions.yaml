title: 'Spot the bug: transitions'
mode: practice
problems:
  - id: counterexample
    answer: distinguishing-word
    ask: A program deleted both loops of the first automaton, and got the second. Show that this was wrong.
    given: |
      initial p
      final q
      p a p
      p a,b q
      q a q
    second: |
      initial p
      final q
      p a,b q
    shortest: true
    points: 2

  - id: safely
    answer: reduce
    given: |
      initial p
      final r
      p a p
      p a q
      q a q
      q b r
    moves: [prune]
    max-transitions: 3
    points: 3
