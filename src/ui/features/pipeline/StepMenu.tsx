import { Command } from 'cmdk';
import { useState, type ReactNode } from 'react';
import { inNaturalOrder } from '../../../core/collections/natural-order';
import type { Example } from '../../../formats/document/example';
import { CATALOGUE } from '../../../pipeline/catalogue';
import { endsInExpression, withStep } from '../../../pipeline/editing';
import { takesAutomaton } from '../../../pipeline/plan';
import { PRESETS } from '../../../pipeline/presets';
import { automatonOf } from '../../../pipeline/run';
import { type Searchable, searched } from '../../../pipeline/search';
import { Prose } from '../../components/Rich';
import { takePreset, useExample } from '../../state/example-actions';
import { useRun } from '../../state/run';

const PRESET_GROUP = 'Common tasks: each replaces your steps';

export default function StepMenu({ onDone }: { onDone: () => void }): ReactNode {
  const steps = useExample((example) => example.steps);
  const isExpression = useRun(({ recorded }) => !recorded || recorded.parsed !== undefined);
  const [query, setQuery] = useState('');
  const applies = (call: string): boolean => isExpression || takesAutomaton(call);
  const presets = PRESETS.map((preset): MenuEntry => ({
    ...preset,
    group: PRESET_GROUP,
    steps: preset.steps.filter(applies),
  }));
  const singles = CATALOGUE.filter(({ name }) => applies(name) || endsInExpression(steps)).map((step): MenuEntry => ({
    ...step,
    steps: withStep(steps, step),
    isInUse: step.kind === 'construction' && steps.includes(step.name) && !endsInExpression(steps),
  }));
  // In a search the single steps come first, so that Enter never replaces a pipeline by surprise.
  const entries =
    query.trim() === ''
      ? [...presets, ...singles]
      : [
          ...searched(singles, query).map((entry) => ({ ...entry, group: 'Add one step' })),
          ...searched(presets, query),
        ];
  const choose = (entry: MenuEntry): void => {
    takePreset(entry.steps, sampleSecond);
    onDone();
  };

  return (
    <Command className="step-menu" label="Search the steps" shouldFilter={false}>
      <Command.Input
        className="field"
        placeholder="Search the steps"
        autoFocus
        value={query}
        onValueChange={setQuery}
      />
      <Command.List>
        <Command.Empty>No step has that name. Try a shorter word, such as “DFA” or “merge”.</Command.Empty>
        {[...new Set(entries.map(({ group }) => group))].map((group) => (
          <Command.Group key={group} heading={group}>
            {entries
              .filter((entry) => entry.group === group)
              .map((entry) => (
                <Entry key={entry.title} entry={entry} onSelect={() => choose(entry)} />
              ))}
          </Command.Group>
        ))}
      </Command.List>
    </Command>
  );
}

/** Something to start from in the second editor: the words that end in one of the input's letters. */
function sampleSecond(): Example['second'] {
  const own = inNaturalOrder(useRun.getState().recorded?.stages.map(automatonOf).find(Boolean)?.alphabet.flat() ?? []);
  const letters = /^\w(,\w){0,5}$/.test(own.join()) ? own : ['a', 'b'];
  return { source: `(${letters.join('+')})*${letters[letters.length - 1]}`, readings: [] };
}

interface MenuEntry extends Searchable {
  readonly group: string;
  /** The pipeline once it is chosen. */
  readonly steps: readonly string[];
  readonly isInUse?: boolean;
}

function Entry({
  entry: { name, title, summary, isInUse },
  onSelect,
}: {
  entry: MenuEntry;
  onSelect: () => void;
}): ReactNode {
  return (
    <Command.Item value={name ?? title} disabled={isInUse} onSelect={onSelect}>
      <b>{title}</b> <code>{name}</code>{' '}
      <span className="note">
        <Prose text={isInUse ? 'You are using this step already.' : summary} />
      </span>
    </Command.Item>
  );
}
