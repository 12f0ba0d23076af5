import { delMany, get, keys, set } from 'idb-keyval';
import { InputError } from '../../core/errors';
import type { Example } from '../../formats/document/example';
import { notify } from '../state/notices';
import { piecesOfKind } from './pieces';

// A long source is kept in IndexedDB. Its address is `local.<id>.<link>`, where the link holds all but the source.

const KEY = 'quotient-source-';
/** Besides those that the user has worked on. */
const MOST_KEPT = 8;
/** A longer source would be too slow to pack at every step. */
const LONGEST_IN_ADDRESS = 100_000;

let latest: { readonly source: string; readonly id: Promise<string | undefined> } | undefined;

export function isLarge({ source }: Example): boolean {
  return source.length > LONGEST_IN_ADDRESS;
}

export function partsOfAddress(fragment: string): { sourceId?: string; link: string } {
  const [, sourceId, link = fragment] = /^local\.([^.]*)\.(.*)$/.exec(fragment) ?? [];
  return { sourceId, link };
}

/** Gives its id, or nothing if the browser won't store it. */
export function storeSource(source: string): Promise<string | undefined> {
  if (latest?.source !== source) latest = { source, id: store(source) };
  return latest.id;
}

export async function loadSource(id: string): Promise<string> {
  const source = await (async () => get<unknown>(KEY + id))().catch(() => undefined);
  if (typeof source !== 'string')
    throw new InputError(
      'This address points at a large file that isn’t stored in this browser. Open the file again, or ask for a link made with Share.',
    );
  latest = { source, id: Promise.resolve(id) };
  return source;
}

async function store(source: string): Promise<string | undefined> {
  // Ids sort by age.
  const id = Date.now().toString(36) + crypto.getRandomValues(new Uint16Array(1))[0].toString(36);
  try {
    await set(KEY + id, source);
    const older = (await keysFrom(KEY)).slice(0, -MOST_KEPT);
    const ofWork = piecesOfKind('example').flatMap(([, piece]) => (piece.isOnlyOpened ? [] : (piece.sourceId ?? [])));
    await delMany(older.filter((key) => ofWork.every((own) => KEY + own !== key)));
    return id;
  } catch {
    notify('error', 'This browser’s storage is full or switched off, so a reload will lose this large input.');
    return undefined;
  }
}

async function keysFrom(prefix: string): Promise<IDBValidKey[]> {
  return (await keys()).filter((key) => typeof key === 'string' && key.startsWith(prefix));
}

/** The large sources, and the Lab's findings. */
export async function clearDatabase(): Promise<void> {
  await latest?.id;
  latest = undefined;
  // If the storage is switched off, there is nothing in it.
  await keysFrom('quotient-').then(delMany, () => undefined);
}
