import { EPSILON } from '../../../core/automaton/alphabet';
import type { State } from '../../../core/automaton/nfa';
import { InputError } from '../../../core/errors';
import { quoted } from '../../../text/english';
import { linesOf } from '../common/lines';
import { otherMachine } from '../common/refusal';
import { sourceOf, type Choices, type Source } from '../common/source';
import { TextBuilder } from '../common/text-builder';

const HEADING = /^(ops|automaton|final\s+states|states|transitions)(?:\s+|$)/i;
const RULE = /^([^\s()]+?)\s*(?:\(([^()]*)\)\s*)?->\s*([^\s()]+)$/;

/** Reads a Timbuk tree automaton whose symbols take one argument. A rule with none marks an initial state, and one between two states reads ε. */
export function readTimbuk(text: string, { readings }: Choices): Source {
  const builder = new TextBuilder(readings);
  const [symbols, declared] = [new Set<string>(), new Set<string>()];
  const state = (name: string): State => {
    if (declared.size > 0 && !declared.has(name))
      builder.note(`${quoted(name)} is not among the States, and is read as one more.`, undefined, 'undeclared');
    return builder.state(name);
  };
  let section = '';
  for (const line of linesOf(text)) {
    const content = line.text.replace(/\s#.*/, '').trim();
    const heading = content.includes('->') ? null : HEADING.exec(content);
    if (heading?.[1].toLowerCase() === 'automaton' && section === 'transitions')
      throw new InputError('A second automaton starts here. Keep one automaton in a file.', line);
    if (heading) section = heading[1].toLowerCase().replace(/\s+/, ' ');
    const rest = content.slice(heading?.[0].length ?? 0);
    const listed = rest
      .split(/\s+/)
      .filter(Boolean)
      .map((name) => name.replace(/:\d+$/, ''));

    if (section === 'transitions' && rest !== '') {
      const [, symbol, sources, target] = RULE.exec(rest) ?? [];
      if (!symbol)
        throw new InputError('A rule is written as in “a(q0) -> q1”, or “x -> q0” for an initial state.', line);
      if (sources?.includes(','))
        throw otherMachine(`a tree automaton: ${quoted(symbol)} takes several arguments`, line);
      if (sources?.trim()) builder.add(state(sources.trim()), builder.letter(symbol), state(target));
      else if (sources === undefined && builder.hasState(symbol) && !symbols.has(symbol))
        builder.add(state(symbol), EPSILON, state(target));
      else builder.initial.push(state(target));
    } else if (rest.includes('->')) {
      throw new InputError('Rules belong under the heading “Transitions”.', line);
    } else {
      for (const name of listed) {
        if (section === 'ops') symbols.add(name);
        if (section === 'states') declared.add(name);
        if (section === 'states') builder.state(name);
        if (section === 'final states') builder.final.push(state(name));
      }
    }
  }
  return sourceOf('a Timbuk automaton', builder.finish());
}
