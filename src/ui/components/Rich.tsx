import './text.css';
import type { CSSProperties, ReactNode } from 'react';
import {
  type BlockLabel,
  type Caption,
  type Glyph,
  labelOfPart,
  type Part,
  type StatePart,
} from '../../playback/caption';
import { useCanvas } from '../state/canvas';
import { pointAt, pointing } from '../state/pointer';
import { useLabels, useView } from '../state/view';
import { blockColours } from './palette';

export function Rich({ caption }: { caption: Caption }): ReactNode {
  return caption.map((part, index) => <RichPart key={index} part={part} />);
}

/** Our own words, with the R and L of ≡R and the like set low. */
export function Prose({ text }: { text: string }): ReactNode {
  // A word joiner keeps a line from ending inside the arrow of a transition.
  return text
    .replace(/(?<=\s)–(?=\S?→|$)/g, '–\u2060')
    .split(/(?<=[≡⊆⊂])([RL])\b/)
    .map((piece, index) => (index % 2 === 1 ? <sub key={index}>{piece}</sub> : piece));
}

export function StateName({
  name,
  isEarlier,
  className = 'state-name',
}: Omit<StatePart, 'kind'> & { className?: string }): ReactNode {
  const isLit = useCanvas(({ lit }) => lit.names.has(name));
  const labels = useLabels();
  return (
    <b className={className} data-lit={isLit || undefined} {...pointing({ names: [name] })}>
      {labelOfPart({ kind: 'state', name, isEarlier }, labels)}
    </b>
  );
}

export function BlockName({ label, className = 'block-name' }: { label: BlockLabel; className?: string }): ReactNode {
  const { block } = label;
  const text = labelOfPart(label, useLabels());
  const pointAtMembers = (): void => {
    const rows = useView.getState().frame?.panels?.flatMap((panel) => (panel.kind === 'partition' ? panel.rows : []));
    pointAt({ names: rows?.find((row) => row.label.block === block)?.states ?? [] });
  };
  return (
    <b className={className} style={blockStyle(block)} onPointerEnter={pointAtMembers} onPointerLeave={() => pointAt()}>
      {text}
    </b>
  );
}

export function blockStyle(block: number): CSSProperties {
  const { ink, fill } = blockColours(block);
  return { '--block': `var(${ink})`, '--block-fill': `var(${fill})` } as CSSProperties;
}

function RichPart({ part }: { part: Part }): ReactNode {
  if (typeof part === 'string') return <Prose text={part} />;
  switch (part.kind) {
    case 'state':
      return <StateName name={part.name} isEarlier={part.isEarlier} />;
    case 'letter':
      return <b className="letter">{part.text}</b>;
    case 'block':
      return <BlockName label={part} />;
    case 'formula':
      return (
        <span className="formula">
          {part.glyphs.map((glyph, index) => (
            <FormulaGlyph key={index} {...glyph} />
          ))}
        </span>
      );
  }
}

function FormulaGlyph({ text, position, inFocus }: Glyph): ReactNode {
  const isLit = useCanvas(({ lit }) => position !== undefined && lit.origins.has(position));
  return (
    <span
      data-focus={inFocus || undefined}
      data-lit={isLit || undefined}
      {...(position === undefined ? {} : pointing({ origins: [position] }))}
    >
      {text === '⁺' ? <sup>+</sup> : text}
      {position !== undefined && <sub>{position}</sub>}
    </span>
  );
}
