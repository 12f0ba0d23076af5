import { create } from 'zustand';

export interface Notice {
  readonly kind: 'error' | 'note';
  readonly text: string;
  /** One that `isFleeting` is about the work as it stands, so it goes with the next change. */
  readonly action?: { readonly label: string; readonly run: () => void; readonly isFleeting?: boolean };
}

const MOST_SHOWN = 3;

export const useNotices = create<{ notices: readonly Notice[] }>(() => ({ notices: [] }));

/** Shows a message until the user dismisses it. */
export function notify(kind: Notice['kind'], text: string, action?: Notice['action']): void {
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter((old) => old.text !== text), { kind, text, action }].slice(-MOST_SHOWN),
  }));
}

export function dismiss(notice: Notice): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((other) => other !== notice) }));
}

/** For a notice that is no longer true. */
export function withdraw(text: string | undefined): void {
  for (const notice of useNotices.getState().notices) if (notice.text === text) dismiss(notice);
}

/** A note with an action stays, since it is not about the last thing that happened. */
export function dismissAll(): void {
  useNotices.setState(({ notices }) => ({
    notices: notices.filter(({ kind, action }) => kind === 'note' && action && !action.isFleeting),
  }));
}

export function offerUndo(text: string, undo: () => void, label = 'Undo'): void {
  notify('note', text, { label, isFleeting: true, run: () => (dismissUndo(), undo()) });
}

export function dismissUndo(): void {
  for (const notice of useNotices.getState().notices) if (notice.action?.isFleeting) dismiss(notice);
}
