import { type ReactNode, useMemo } from 'react';
import { SIDES } from '../../../core/automaton/reverse';
import { upTo } from '../../../core/collections/grouping';
import { PERMISSIONS } from '../../../formats/document/rules';
import { RULE_NAMES } from '../../../teaching/moves/sentences';
import { LEVELS, type ProblemSet } from '../../../teaching/sets/problem-set';
import { plainValuesOf, withYamlValue } from '../../../teaching/sets/yaml-text';
import { MOVE_NAMES } from '../../../teaching/tasks/kinds/reduce';
import { fieldsOfKind, type KindName, SET_KINDS, settingOf, type Task } from '../../../teaching/tasks/task';
import { Prose } from '../../components/Rich';
import { offerUndo } from '../../state/notices';
import { editDraft } from '../../storage/drafts';

type Path = readonly (string | number)[];
type Values = Partial<Record<string, unknown>>;

interface FieldSpec {
  readonly label: string;
  readonly hint?: string;
  readonly options?: readonly string[];
  readonly shape?: 'flag' | 'long' | 'code' | 'moves';
}

const ANY_TEXT = 'An expression or an automaton, as the editor takes it';

const FIELDS: Partial<Record<string, FieldSpec>> = {
  title: { label: 'Title' },
  mode: { label: 'Mode', options: ['practice', 'marked'] },
  note: { label: 'Note to the students', shape: 'long' },
  tools: { label: 'Allow hints and the Workbench', shape: 'flag' },
  answer: { label: 'Kind', options: SET_KINDS },
  id: { label: 'Id' },
  points: { label: 'Points', hint: '1' },
  generate: { label: 'Generate it', options: ['', ...LEVELS] },
  variants: { label: 'Variants', hint: '1' },
  seed: { label: 'Seed' },
  ask: { label: 'Question', shape: 'long', hint: 'Markdown, with $…$ for mathematics' },
  given: { label: 'Given to the student', shape: 'code', hint: ANY_TEXT },
  second: { label: 'Second given', shape: 'code', hint: ANY_TEXT },
  solution: { label: 'Solution', shape: 'code', hint: ANY_TEXT },
  alphabet: { label: 'Alphabet', hint: 'a, b' },
  'max-states': { label: 'Most states' },
  'max-transitions': { label: 'Most transitions' },
  rows: { label: 'Rows' },
  moves: { label: 'Allowed moves', shape: 'moves' },
  side: { label: 'Side', options: SIDES },
  operation: { label: 'Operation', options: ['intersect', 'union', 'difference'] },
  layout: { label: 'Where the states stand', hint: 'Laid out for you' },
  deterministic: { label: 'Deterministic', shape: 'flag' },
  complete: { label: 'Complete', shape: 'flag' },
  'no-epsilon': { label: 'No ε-transitions', shape: 'flag' },
  shortest: { label: 'A shortest word', shape: 'flag' },
};

const isValues = (value: unknown): value is Values =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Edits the YAML in place, so its comments stay. `set` is what the text was read as. */
export function SetForm({ text, set }: { text: string; set?: ProblemSet }): ReactNode {
  const values = useMemo(() => plainValuesOf(text), [text]);
  const problems: unknown = isValues(values) && values.problems;
  if (!isValues(values) || !Array.isArray(problems) || !problems.every(isValues))
    return <p className="note remark">The form can’t show this text. Press “Edit as YAML”, and mend it there.</p>;
  const change = (path: Path, value: unknown): void => editDraft(withYamlValue(text, path, value));
  const remove = (index: number): void => {
    change(['problems', index], undefined);
    offerUndo(`Problem ${index + 1} is removed.`, () => editDraft(text));
  };
  const fields = (path: Path, own: Values, names: readonly string[], task?: Task): ReactNode =>
    Object.keys(FIELDS).flatMap((name) =>
      names.includes(name) || name in own ? (
        <Field
          key={name}
          name={name}
          value={own[name]}
          found={goalOf(name, task)}
          onChange={(value) => change([...path, name], value)}
        />
      ) : (
        []
      ),
    );
  const newId = upTo(problems.length + 1)
    .map((less) => `p${less + 1}`)
    .findLast((id) => problems.every((problem) => problem.id !== id));
  return (
    <div className="set-form">
      <fieldset>{fields([], values, ['title', 'mode', 'note', 'tools'])}</fieldset>
      {problems.map((problem, index) => {
        const kind = SET_KINDS.find((known) => known === problem.answer) ?? 'dfa';
        const isGenerated = 'generate' in problem;
        const names = Array.isArray(problem.variants)
          ? ['id', 'points']
          : fieldsOfKind(kind, isGenerated).filter((name) => isGenerated || name !== 'variants');
        return (
          <fieldset key={index}>
            <legend>Problem {index + 1}</legend>
            {fields(['problems', index], problem, names, set?.problems[index]?.variants[0])}
            <button className="link-button" disabled={problems.length === 1} onClick={() => remove(index)}>
              Remove problem {index + 1}
            </button>
          </fieldset>
        );
      })}
      <button className="button" onClick={() => change(['problems', problems.length], { id: newId, answer: 'dfa' })}>
        Add a problem
      </button>
    </div>
  );
}

/** The goal that students get while its field is empty. */
function goalOf(name: string, task?: Task): string | undefined {
  return task && 'measure' in task && name === `max-${task.measure}` ? String(task.target) : undefined;
}

function Field({
  name,
  value,
  found,
  onChange,
}: {
  name: string;
  value: unknown;
  found?: string;
  onChange: (value: string | undefined) => void;
}): ReactNode {
  const { label, hint, options, shape } = FIELDS[name] ?? { label: name };
  const items: unknown[] = Array.isArray(value) ? value : isValues(value) ? Object.keys(value) : [value ?? ''];
  if (!items.every((item) => typeof item === 'string'))
    return (
      <p className="note" data-shape="long">
        {label}: to change these, press “Edit as YAML”.
      </p>
    );
  const shown = items.join(', ');
  const common = {
    className: 'field',
    value: shown,
    onChange: ({ target }: { target: { value: string } }) => onChange(target.value || undefined),
  };
  if (shape === 'flag')
    return (
      <label className="check">
        <input
          type="checkbox"
          checked={/^(true|yes)$/i.test(shown)}
          onChange={({ target }) => onChange(target.checked ? 'true' : undefined)}
        />
        {label}
      </label>
    );
  if (shape === 'moves') return <Moves label={label} chosen={(shown || 'any').split(/[\s,]+/)} onChange={onChange} />;
  const titleOfOption = (option: string): string =>
    name === 'answer' ? settingOf(option as KindName).title : option || 'no';
  return (
    <label data-shape={shape} data-name={name}>
      {label}
      {options ? (
        <select {...common}>
          {options.map((option) => (
            <option key={option} value={option}>
              {titleOfOption(option)}
            </option>
          ))}
        </select>
      ) : shape ? (
        <textarea
          {...common}
          placeholder={hint}
          rows={Math.min(10, Math.max(shown.split('\n').length, Math.ceil(shown.length / 70)))}
          spellCheck={shape === 'long'}
        />
      ) : (
        <input {...common} placeholder={found ?? hint} />
      )}
    </label>
  );
}

function Moves({
  label,
  chosen,
  onChange,
}: {
  label: string;
  chosen: string[];
  onChange: (value: string | undefined) => void;
}): ReactNode {
  const toggle = (name: string): void =>
    onChange(
      (chosen.includes(name)
        ? chosen.filter((other) => other !== name)
        : [...chosen.filter((other) => other !== 'any'), name]
      ).join(', ') || undefined,
    );
  return (
    <div role="group" aria-label={label} className="allowed-moves" data-shape="long">
      {label}
      {PERMISSIONS.map((permission) => (
        <label key={permission} className="check">
          <input
            type="checkbox"
            checked={chosen.includes(MOVE_NAMES[permission])}
            onChange={() => toggle(MOVE_NAMES[permission])}
          />
          <span>
            <Prose text={RULE_NAMES[permission]} />
          </span>
        </label>
      ))}
    </div>
  );
}
