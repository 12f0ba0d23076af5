import { DOCUMENT_LIMITS } from '../../formats/document/fields';
import { checksum } from '../../formats/notation/checksum';
import { quoted } from '../../text/english';
import { fieldsOfKind, type KindName, SET_KINDS, type Task } from '../tasks/task';
import { generateTasks } from './practice';
import { type Level, LEVELS, type ProblemSet, type SetProblem } from './problem-set';
import { taskOf } from './written-task';
import { YamlFields } from './yaml-fields';
import { parseYaml } from './yaml-text';

/** Whether a text is meant as a problem set, and not as an automaton. */
export function looksLikeSet(text: string): boolean {
  return /^["']?problems["']?\s*:/m.test(text);
}

/** Reads a set's YAML, and checks that each problem can be solved as it is set. docs/problem-sets.md describes the file. */
export function readProblemSet(text: string): ProblemSet {
  const fields = new YamlFields(text, parseYaml(text).contents, 'A problem set');
  fields.allowOnly(['title', 'note', 'mode', 'tools', 'problems'], 'A problem set');
  const title = fields.text('title', DOCUMENT_LIMITS.title) ?? 'Problem set';
  const mode = fields.choice('mode', ['practice', 'marked']) ?? 'practice';
  const [note, hasTools] = [fields.text('note', DOCUMENT_LIMITS.note), fields.flag('tools') ?? false];
  const listed = fields.list('problems', DOCUMENT_LIMITS.problems, 'A problem');
  if (!listed)
    throw fields.error(
      'problems',
      'A set needs a line “problems:”, with a list below it. Each problem starts with “- id:”.',
    );
  const ids = new Set<string>();
  const problems = listed.map((own, index): SetProblem => {
    const id = own.text('id', 60) ?? String(index + 1);
    if (!/^[\p{L}\p{N}][\p{L}\p{N}_. -]*$/u.test(id))
      throw own.error('id', 'An id names a file, so it may have only letters, digits, spaces, dots, - and _.');
    if (ids.size === ids.add(id.toLowerCase()).size) throw own.error('id', `Two problems have the id ${quoted(id)}.`);
    const points = own.number('points', 0, DOCUMENT_LIMITS.points, false) ?? 1;
    return { id, points, variants: variantsOf(own, id, { hasTools }) };
  });
  return { title, note, mode, hasTools, problems };
}

function kindOf(fields: YamlFields): KindName {
  const kind = fields.choice('answer', SET_KINDS);
  if (!kind) throw fields.error('answer', `This problem needs a line “answer:”, with one of: ${SET_KINDS.join(', ')}.`);
  return kind;
}

function variantsOf(fields: YamlFields, id: string, { hasTools }: Pick<ProblemSet, 'hasTools'>): Task[] {
  const level = fields.choice('generate', LEVELS);
  if (!level) return written(fields, hasTools);
  return generated(fields, level, id).map((task) => ('hasHints' in task ? { ...task, hasHints: hasTools } : task));
}

function generated(fields: YamlFields, level: Level, id: string): Task[] {
  const kind = kindOf(fields);
  fields.allowOnly(fieldsOfKind(kind, true), 'A generated problem');
  const count = fields.number('variants', 1, DOCUMENT_LIMITS.variants) ?? 1;
  const tasks = generateTasks(kind, level, fields.number('seed', 0, 2 ** 32 - 1) ?? parseInt(checksum(id), 16), count);
  if (tasks.length < count) throw fields.error('variants', `This level has only ${tasks.length} different problems.`);
  return tasks;
}

function written(fields: YamlFields, hasTools: boolean): Task[] {
  const variants = fields.list('variants', DOCUMENT_LIMITS.variants, 'A variant', true);
  if (!variants && fields.has('variants'))
    throw fields.error(
      'variants',
      'A number of variants needs a line such as “generate: easy”. Or list your own variants here.',
    );
  return (variants ?? [fields]).map((own) => {
    const kind = kindOf(own);
    own.allowOnly(fieldsOfKind(kind, false), `A problem with “answer: ${kind}”`);
    return taskOf(own, kind, hasTools);
  });
}
