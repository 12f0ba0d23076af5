import { create } from 'zustand';
import type { ReadingDiagnostic } from '../../formats/import/common/notes';
import type { LanguageVerdict } from '../../pipeline/check';
import type { Progress, RecordedRun, RunRequest } from '../../runs/record';

/** How the work on the current document stands. A quick run never counts as `working`. */
export type Status =
  | { readonly kind: 'working'; readonly stage?: Progress }
  | { readonly kind: 'idle' }
  | { readonly kind: 'stopped'; readonly reason: string };

export type Verdict =
  LanguageVerdict | { readonly kind: 'checking' } | { readonly kind: 'failed'; readonly reason: string };

interface RunState {
  readonly status: Status;
  /** Set while a change that brought its own place on the timeline is run. That place means nothing in the old run. */
  readonly isArriving: boolean;
  /** What was wrong with the input when it was last read. */
  readonly diagnostic?: ReadingDiagnostic;
  /** The last run that gave something to draw, and what it was a run of. It stays while the text is broken. */
  readonly recorded?: RecordedRun;
  readonly request?: RunRequest;
  /** There is none when there is nothing to compare. */
  readonly verdict?: Verdict;
  /** Counts the documents that have come in whole. */
  readonly openings: number;
  /** The workbench's automaton as it was when the user went over to work by hand, for starting afresh from it. */
  readonly workbenchStart?: string;
}

/** Whether either input may mean another language than it was read as. */
export function hasSuspectInput({ notes, second }: RecordedRun): boolean {
  return [...notes, ...(second?.nfa ? second.notes : [])].some(({ isSuspect }) => isSuspect);
}

export const useRun = create<RunState>(() => ({ status: { kind: 'idle' }, isArriving: true, openings: 0 }));
