import type { Nfa, State } from '../../core/automaton/nfa';
import { PARTIAL_DERIVATIVE, type DerivativeEvent } from '../../core/construct/partial-derivative';
import type { Expression, Regex } from '../../core/regex/expression';
import { byNumber, formula, list, named, say, statesCalled, type Caption, type Part } from '../../playback/caption';
import { isKind, type Panel, type Story } from '../../playback/frame';
import { allBut, indicesOf } from '../../playback/groups';
import { resultAmong, sizeInWords } from '../../playback/sizes';
import { GO_ON } from '../common/fragments';
import { IDEAS } from '../ideas';

type Derivation = Extract<DerivativeEvent, { kind: 'derive' }>;

export const partialDerivativeStory: Story<
  { regex: Regex },
  DerivativeEvent,
  'start' | 'loop' | 'take' | 'form' | 'new' | 'arrow' | 'final'
> = {
  algorithm: PARTIAL_DERIVATIVE,
  guide: () => ({
    title: 'Mirkin, Antimirov',
    cost: 'O(n²)',
    lines: {
      start: 'Q ← {α}; stack ← [α]',
      loop: 'while the stack is not empty:',
      take: '  β ← pop(stack)',
      form: '  for each (a, γ) ∈ lf(β):',
      new: '    if γ ∉ Q: add γ to Q; push(stack, γ) ▷ the paper pushes β by mistake',
      arrow: '    δ(β, a) ← δ(β, a) ∪ {γ}',
      final: '  if β accepts ε: F ← F ∪ {β}',
    },
    notation:
      'α is the expression. lf(β) is the linear form of β: the pairs of a first letter a and an expression γ for what can come after it.',
    idea: IDEAS.partialDerivative,
  }),
  groups: (_, events) =>
    allBut(8, indicesOf(events, 'derive'), (indices) => ({
      caption: say`In the same way, ${statesCalled(
        resultAmong(events),
        indices.map((index) => (events[index] as Derivation).state),
        'state',
      )} get their transitions.`,
      about: indices.map((index) => resultAmong(events).names[(events[index] as Derivation).state]),
    })),
  overview: () => ({
    caption: say`Each state is an expression for what is still to be read. A letter leads to the partial derivatives: the expressions for what can come after that letter.`,
  }),

  frame({ regex }, events, index) {
    const nfa = resultAmong(events);
    const event = events[index];
    const derived = events.slice(0, index + 1).filter(isKind<Derivation>('derive'));
    const expressions = new Map<State, Expression>([[0, regex.tree]]);
    for (const { target, fresh } of derived.flatMap(({ linearForm }) => linearForm))
      if (fresh) expressions.set(target, fresh);
    const written = (state: State, most?: number): Part =>
      formula(expressions.get(state) ?? regex.tree, regex.syntax, { most });

    const current = event.kind === 'derive' ? event.state : 0;
    const panels = [
      statesPanel(nfa, [...expressions.keys()], derived, written, event.kind === 'derive' ? current : undefined),
    ];
    const isDerived = (state: State): boolean => derived.some((derivation) => derivation.state === state);
    const figure = {
      nfa: { ...nfa, final: nfa.final.filter(isDerived) },
      stateTone: (state: State) => (state === current ? 'focus' : expressions.has(state) ? 'plain' : 'hidden'),
      arrowTone: (from: State) => (!isDerived(from) ? 'hidden' : from === current ? 'focus' : 'plain'),
    } as const;

    switch (event.kind) {
      case 'start':
        return {
          caption: say`This is the partial derivative automaton of ${written(0)}. It has ${sizeInWords(nfa)}. ${GO_ON}`,
          figure: { nfa },
          panels,
        };
      case 'found':
        return {
          line: 'start',
          caption: say`Each state is an expression for what is still to be read. At the start, that is the whole expression. We call it ${named(nfa, 0)}.`,
          figure,
          panels,
        };
      case 'derive': {
        const ways = event.linearForm.map(
          ({ head, target }) =>
            say`after ${{ kind: 'letter', text: head.text }} comes ${named(nfa, target)}${event.linearForm.length > 2 ? [] : say` = ${written(target, 16)}`}`,
        );
        const fresh = [...new Set(event.linearForm.filter((pair) => pair.fresh).map(({ target }) => target))];
        const moves =
          ways.length === 0
            ? say`It can read no letter`
            : ways.length > 5
              ? say`It has ${ways.length} partial derivatives, which the table lists`
              : say`Its partial derivatives say that ${list(ways)}`;
        const news = fresh.length === 0 ? [] : say` ${statesCalled(nfa, fresh)} ${byNumber(fresh, 'is', 'are')} new.`;
        const final = event.nullable ? say` State ${named(nfa, current)} accepts ε, so it is final.` : [];
        return {
          line: ways.length === 0 ? 'final' : 'form',
          caption: say`State ${named(nfa, current)} is ${written(current, 24)}. ${moves}.${news}${final}`,
          figure: {
            ...figure,
            stateTone: (state) => (state !== current && fresh.includes(state) ? 'contrast' : figure.stateTone(state)),
          },
          panels,
        };
      }
      case 'done':
        return {
          caption: say`Every partial derivative is a state now, so the automaton is finished. It has ${sizeInWords(nfa)}.`,
          figure: { nfa },
          panels,
        };
    }
  },
};

function statesPanel(
  nfa: Nfa,
  states: readonly State[],
  derived: readonly Derivation[],
  written: (state: State, most: number) => Part,
  current?: State,
): Panel {
  const formOf = (state: State): Caption => {
    const pairs = derived.find((derivation) => derivation.state === state)?.linearForm;
    if (!pairs || pairs.length === 0) return pairs ? ['∅'] : [];
    return pairs.flatMap(
      ({ head, target }) => say`(${{ kind: 'letter', text: head.text }},\u00A0${named(nfa, target)}) `,
    );
  };
  const rows = states.map((state) => ({
    isCurrent: state === current,
    cells: [[named(nfa, state)], [written(state, 80)], formOf(state)],
  }));
  return { kind: 'table', title: 'States', head: ['State', 'Expression', 'Linear form'], rows };
}
