import './state-key.css';
import { useRef, type ReactNode } from 'react';
import { namesCited } from '../../../playback/caption';
import type { KeyEntry } from '../../../playback/labels';
import { useKeptInSight, type Setting } from '../../components/keep-in-sight';
import { useCanvas } from '../../state/canvas';
import { pointing } from '../../state/pointer';
import { useView } from '../../state/view';

/** A long key is set smaller and closer, until all of it is in sight. One that is longer still scrolls. */
const SETTINGS: readonly Setting[] = [
  { scale: 1 },
  ...[1, 0.9, 0.8, 0.7, 0.6].map((scale) => ({ scale, trim: 'close' })),
];

/** What the short labels stand for. It takes the room of `longest`, so that the canvas keeps its size as the key grows. */
export function StateKey({
  entries,
  longest,
}: {
  entries: readonly KeyEntry[];
  longest: readonly KeyEntry[];
}): ReactNode {
  return (
    <div className="state-key">
      <ul className="reserved" aria-hidden>
        {longest.map(({ name, label, text }) => (
          <li key={name} data-text={`${label} = ${text}`} />
        ))}
      </ul>
      {entries.length > 0 && <Entries entries={entries} />}
    </div>
  );
}

function Entries({ entries }: { entries: readonly KeyEntry[] }): ReactNode {
  const lit = useCanvas((canvas) => canvas.lit.names);
  const cited = namesCited(useView(({ frame }) => frame?.caption) ?? []);
  const list = useRef<HTMLUListElement>(null);
  useKeptInSight(list, 'li', entries, SETTINGS);
  useKeptInSight(list, '[data-current]', entries);
  return (
    <ul ref={list} aria-label="Key" tabIndex={0}>
      {entries.map(({ name, label, text }) => (
        <li
          key={name}
          data-current={cited.has(name) || undefined}
          data-lit={lit.has(name) || undefined}
          {...pointing({ names: [name] })}
        >
          <b>{label}</b> = {text}
        </li>
      ))}
    </ul>
  );
}
