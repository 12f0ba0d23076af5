/** For what is only nice to keep. Gives nothing if the browser's storage is full or switched off. */
export function withStorage<Result>(kind: 'local' | 'session', act: (storage: Storage) => Result): Result | undefined {
  try {
    return act(kind === 'local' ? localStorage : sessionStorage);
  } catch {
    return undefined;
  }
}
