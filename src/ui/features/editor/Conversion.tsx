import { useMemo, type ReactNode } from 'react';
import { printRegex } from '../../../core/regex/print';
import type { Example } from '../../../formats/document/example';
import { writeNfaText } from '../../../formats/export/nfa';
import type { RecordedRun } from '../../../runs/record';
import { useDocument } from '../../state/document';
import { currentExample } from '../../state/example-actions';
import { useRun } from '../../state/run';
import { openExample } from '../../storage/navigate';

const LONGEST_PREVIEW = 2_000;

/** What was read, in Quotient's own syntax. */
function converted({ parsed, stages: [{ value }] }: RecordedRun): Pick<Example, 'source' | 'syntax'> | undefined {
  if (parsed) return parsed.regex && { source: printRegex(parsed.regex), syntax: parsed.syntax };
  return value.kind === 'automaton' ? { source: writeNfaText(value.nfa), syntax: 'auto' } : undefined;
}

/** Stands in for the editor where the file is markup that nobody would want to read. */
export function Preview(): ReactNode {
  const recorded = useRun((state) => state.recorded);
  const text = useMemo(
    () => recorded && (converted(recorded)?.source.slice(0, LONGEST_PREVIEW) ?? recorded.parsed?.text),
    [recorded],
  );
  return (
    <div className="editor long-source preview" tabIndex={0}>
      <pre>{text}</pre>
    </div>
  );
}

export function Conversion(): ReactNode {
  const convert = (): void => {
    const { recorded } = useRun.getState();
    openExample({ ...currentExample(), ...(recorded && converted(recorded)), readings: [] }, useDocument.getState().at);
  };
  return (
    <p className="note remark">
      <button className="link-button" onClick={convert}>
        Edit as plain text
      </button>
    </p>
  );
}
