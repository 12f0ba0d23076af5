import * as v from 'valibot';
import { addNamed, type NamedNfa } from '../../../core/automaton/named';
import { InputError } from '../../../core/errors';
import type { Reading } from '../../document/readings';
import { otherFormat, otherMachine } from '../common/refusal';
import { sourceOf, type AutomatonReading, type Choices, type Source } from '../common/source';
import { TextBuilder } from '../common/text-builder';
import { literalOf, readAutomataLib } from './automata-lib';
import { AUTOMATARIUM, readAutomatarium } from './automatarium';
import { FSM_DESIGNER, readFsmDesigner } from './fsm-designer';
import { parseJson } from './parse-json';

const names = v.array(v.string());
const OWN = v.object({
  states: names,
  initial: names,
  final: names,
  transitions: v.array(v.strictTuple([v.string(), v.nullable(v.pipe(v.string(), v.nonEmpty())), v.string()])),
});

const KIND = v.object({
  kind: v.optional(v.unknown()),
  automaton: v.optional(v.unknown()),
  projectType: v.optional(v.string()),
  config: v.optional(v.object({ type: v.optional(v.string()) })),
});

/** Reads Quotient's own JSON, or that of Automatarium, automata-lib or the Finite State Machine Designer. */
export function readJson(text: string, { readings }: Choices): Source {
  const whole = parseJson(text);
  const json = shaped(KIND, whole, text).automaton ?? whole;
  const { kind, projectType, config } = shaped(KIND, json, text);
  const type = (projectType ?? config?.type)?.toUpperCase();
  if (kind === 'pushdown' || type === 'PDA') throw otherMachine('a pushdown automaton');
  if (type === 'TM') throw otherMachine('a Turing machine');
  const start = { start: 0, end: 1 };
  const fields = new Map(Object.entries(json as object));
  if (kind === 'nfa') return sourceOf('Quotient’s JSON', readOwn(shaped(OWN, json, text), readings));
  if (type === 'FSA' || (fields.has('initialState') && Array.isArray(fields.get('states'))))
    return sourceOf('an Automatarium project', readAutomatarium(shaped(AUTOMATARIUM, json, text), readings));
  if (fields.has('nodes') && fields.has('links'))
    return sourceOf('a drawing from the FSM Designer', readFsmDesigner(shaped(FSM_DESIGNER, json, text), readings));
  if (fields.has('initial_state') || fields.has('input_symbols'))
    return sourceOf(
      'JSON for automata-lib',
      readAutomataLib((name) => (fields.has(name) ? literalOf(fields.get(name)) : undefined), start, readings),
    );
  if (['dfa', 'nfa', 'pda'].some((name) => fields.has(name)))
    throw otherFormat('automatonsimulator.com (Automaton Simulator)', start);
  throw new InputError(
    'This JSON is not from Quotient, Automatarium, automata-lib or the Finite State Machine Designer.',
    start,
  );
}

function readOwn(named: NamedNfa, readings: readonly Reading[]): AutomatonReading {
  const builder = new TextBuilder(readings);
  addNamed(builder, named);
  return builder.finish();
}

/** JSON keeps no places, so the error points at the field's first mention. */
function shaped<Schema extends v.GenericSchema>(schema: Schema, json: unknown, text: string): v.InferOutput<Schema> {
  const result = v.safeParse(schema, json, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const start = Math.max(0, text.indexOf(`"${String(issue.path?.[0].key)}"`));
  const fault = issue.received === 'undefined' ? 'is missing' : `should be ${issue.expected}`;
  throw new InputError(`In the JSON, ${v.getDotPath(issue) ?? 'the automaton'} ${fault}.`, { start, end: start + 1 });
}
