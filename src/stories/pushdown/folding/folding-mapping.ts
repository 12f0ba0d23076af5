import { statesOf, type Nfa, type State } from '../../../core/automaton/nfa';
import type { FoldingEvent, RewrittenArrows } from '../../../core/pushdown/folding/report';
import { procedureAt, proceduresOf, roleOf } from '../../../core/pushdown/outline';
import { EMPTY_STACK, movesBetween, type Placement, type Pushdown } from '../../../core/pushdown/pushdown';
import { showMove } from '../../../formats/notation/stack-moves';
import { list, named, say, stackSymbol, statesCalled, type Caption, type Part } from '../../../playback/caption';
import { drawn, toned, type Figure, type Frame, type Panel } from '../../../playback/frame';
import { stackMovePart, twinsOf } from './folding-choice';
import { halfRewritten, isSameMove, pushdownAt, replacedHosts } from './folding-figures';

// How the chosen paths become one, transition by transition.

export function mappingFrame(
  nfa: Nfa,
  before: Placement,
  after: Placement,
  events: readonly FoldingEvent[],
  index: number,
): Frame {
  const event = events[index];
  const end = events.findIndex((later, at) => at > index && later.kind !== 'rewrite');
  const pending = events
    .slice(index + 1, end < 0 ? undefined : end)
    .flatMap((later) => (later.kind === 'rewrite' ? later.move : []));
  const [old, pushdown] = [pushdownAt(nfa, before), pushdownAt(nfa, after)];
  const figure: Figure = {
    ...drawn(halfRewritten(nfa, before, after, pending)),
    placedLike: drawn(pushdown),
    arrowKinds: (from, to) =>
      movesBetween(pushdown, from, to)
        .filter((move) => !pending.some((other) => isSameMove(move, other)))
        .map((move) => roleOf(pushdown, move)),
  };

  if (event.kind === 'rewrite') {
    const isCurrent = (from: State, to: State): boolean => from === event.move.from && to === event.move.to;
    return {
      line: event.role,
      caption: rewriteCaption(pushdown, event),
      figure: {
        ...figure,
        arrowTone: (from, to) => (isCurrent(from, to) ? 'focus' : 'plain'),
        arrowKinds: (from, to) => (isCurrent(from, to) ? [event.role] : figure.arrowKinds?.(from, to)),
      },
    };
  }
  const replaced = replacedHosts(before, after);
  const zipped = statesOf(pushdown.skeleton).filter((host) => replaced[host].length > 1);
  const choice = events[index - 1];
  const twins = choice.kind === 'choose' ? twinsOf(before.hostOf, choice.pairs) : undefined;
  const isRenamed = before.symbolOf.some((symbol, state) => symbol !== EMPTY_STACK && symbol !== after.symbolOf[state]);
  const procedure = zipped.length > 0 ? procedureAt(pushdown, zipped[0]) : undefined;
  return {
    line: 'zip',
    caption: say`Each pair becomes one state, which gives ${statesCalled(pushdown.skeleton, zipped, 'state')}.${procedure ? say` This is procedure ${procedure.name}. A stack symbol, ${list(procedure.symbols.map(stackSymbol), 'or')}, will remember which copy a run is in.` : []}${isRenamed ? ' Some older stack symbols get new numbers.' : ''}`,
    figure: { ...figure, placedLike: { ...drawn(old), twins, replaced }, stateTone: toned(zipped, 'focus') },
  };
}

function rewriteCaption(pushdown: Pushdown, { role, move }: RewrittenArrows): Caption {
  const { skeleton } = pushdown;
  const step = stackMovePart(skeleton, move);
  const label: Part = { kind: 'letter', text: showMove(skeleton.alphabet, move) };
  const [pop, push] = [stackSymbol(move.pop), stackSymbol(move.push)];
  switch (role) {
    case 'call':
      return move.pop === EMPTY_STACK
        ? say`The transition ${step} enters the procedure, so it is a call. It pushes ${push}, the stack symbol of its copy. Its label ${label} means: read the letter, pop nothing, and push ${push}.`
        : say`The transition ${step} enters this procedure from another one, so it is a call. It pops ${pop} and pushes ${push}, which is written ${label}.`;
    case 'return':
      return say`The transition ${step} leaves the procedure, so it is a return. Only a run that has ${pop} on its stack may take it. It pops ${pop}${move.push === EMPTY_STACK ? '' : say` and pushes ${push} for the next procedure`}, which is written ${label}.`;
    case 'procedure':
      return say`Every copy has the transition ${step}. So we keep it only once, as a procedure transition that doesn’t use the stack. This is where the fold gains.`;
    case 'auxiliary':
      return move.pop === move.push
        ? say`Only the copy with ${pop} has the transition ${step}. So it becomes an auxiliary transition, ${label}: it pops ${pop} as a test, and pushes it back.`
        : say`The transition ${step} leads from one copy into another. So it becomes an auxiliary transition, ${label}: it pops ${pop} and pushes ${push}.`;
  }
}

export function procedureList(pushdown: Pushdown): Panel[] {
  const rows = proceduresOf(pushdown).map(({ name, symbols, states }, block) => ({
    cells: [
      [{ kind: 'block', block, text: name } as const],
      symbols.map(stackSymbol),
      states.flatMap((state, index) => [index > 0 ? ', ' : '', named(pushdown.skeleton, state)]),
    ],
  }));
  return rows.length === 0 ? [] : [{ kind: 'table', title: 'Procedures', head: ['Name', 'Symbols', 'States'], rows }];
}
