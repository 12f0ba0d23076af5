import type { NamedNfa } from '../../core/automaton/named';
import { distinctNames, mergedName } from '../../core/automaton/names';
import { InputError } from '../../core/errors';
import type { Edit, HandMove } from '../../formats/document/hand';
import { quoted } from '../../text/english';

export function edited(named: NamedNfa, edit: Edit): NamedNfa {
  const { states, transitions } = named;
  const missing = statesIn(edit).find((name) => edit.kind !== 'add-state' && !states.includes(name));
  if (missing !== undefined) throw new InputError(`There is no state called ${quoted(missing)}.`);

  switch (edit.kind) {
    case 'merge': {
      if (edit.state === edit.into) throw new InputError('A state can’t merge with itself.');
      const name = nameAfterMerge(states, edit.state, edit.into);
      return renamed(named, (state) => (state === edit.state || state === edit.into ? name : state));
    }
    case 'add':
      return {
        ...named,
        transitions: [...transitions, ...edit.letters.map((letter) => [edit.from, letter, edit.to] as const)],
      };
    case 'remove': {
      const kept = transitions.filter(
        ([from, letter, to]) => from !== edit.from || to !== edit.to || !edit.letters.includes(letter),
      );
      if (transitions.length - kept.length < new Set(edit.letters).size)
        throw new InputError(`There is no such transition from ${quoted(edit.from)} to ${quoted(edit.to)}.`);
      return { ...named, transitions: kept };
    }
    case 'add-state':
      return { ...named, states: [...states, unused(states, edit.state)] };
    case 'remove-state':
      return {
        states: without(states, edit.state),
        initial: without(named.initial, edit.state),
        final: without(named.final, edit.state),
        transitions: transitions.filter(([from, , to]) => from !== edit.state && to !== edit.state),
      };
    case 'toggle-initial':
      return { ...named, initial: toggled(named.initial, edit.state) };
    case 'toggle-final':
      return { ...named, final: toggled(named.final, edit.state) };
    case 'rename': {
      const name = unused(without(states, edit.state), edit.name);
      return renamed(named, (state) => (state === edit.state ? name : state));
    }
  }
}

/** The states that a move names, as they were called before it. */
export function statesIn(move: HandMove): string[] {
  if (move.kind === 'unfold') return [];
  if (move.kind === 'fold') return move.pairs.flat();
  if (move.kind === 'merge') return [move.state, move.into];
  return 'state' in move ? [move.state] : [move.from, move.to];
}

export function nameAfterMerge(states: readonly string[], state: string, into: string): string {
  const others = without(without(states, state), into);
  return distinctNames([...others, mergedName([state, into])])[others.length];
}

function renamed({ states, initial, final, transitions }: NamedNfa, nameOf: (state: string) => string): NamedNfa {
  return {
    states: [...new Set(states.map(nameOf))],
    initial: initial.map(nameOf),
    final: final.map(nameOf),
    transitions: transitions.map(([from, letter, to]) => [nameOf(from), letter, nameOf(to)]),
  };
}

function unused(states: readonly string[], name: string): string {
  if (name === '') throw new InputError('A state needs a name.');
  if (states.includes(name)) throw new InputError(`There is a state called ${quoted(name)} already.`);
  return name;
}

function without(states: readonly string[], state: string): string[] {
  return states.filter((other) => other !== state);
}

function toggled(states: readonly string[], state: string): string[] {
  return states.includes(state) ? without(states, state) : [...states, state];
}
