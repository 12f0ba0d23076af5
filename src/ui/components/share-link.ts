import type { SavedDocument } from '../../teaching/document/document';
import { LatestJobWorker } from '../../worker/latest-job-worker';

export type ShareLink =
  { readonly kind: 'made'; readonly url: string } | { readonly kind: 'refused'; readonly reason: string };

/** Firefox opens no longer address (`network.standard-url.max-length`). */
const LONGEST_URL = 2 ** 20;

const worker = new LatestJobWorker();

/** Gives nothing if a later call has taken over. */
export async function linkTo(document: Partial<SavedDocument>): Promise<ShareLink | undefined> {
  const ending = await worker.run((jobs) => jobs.encodeLink(document));
  if (ending.kind === 'dropped') return undefined;
  if (ending.kind === 'failed') return { kind: 'refused', reason: `The link was not made. ${ending.reason}` };
  if (!ending.result.ok) return { kind: 'refused', reason: ending.result.diagnostic.message };
  const url = `${location.href.split('#')[0]}#${ending.result.result}`;
  return url.length > LONGEST_URL
    ? { kind: 'refused', reason: 'The link would be longer than the 1 MB that every browser opens.' }
    : { kind: 'made', url };
}

/**
 * Tells whether the browser allowed it. Safari allows it only in answer to a press, so call this at once, with a promise
 * of what is not ready yet. If that gives nothing, nothing is copied.
 */
export async function copy(
  content: string | Promise<string | Blob | undefined>,
  type = 'text/plain',
): Promise<boolean> {
  const blob = async (): Promise<Blob> => {
    const ready = await content;
    if (ready === undefined) throw new Error('There is nothing to copy');
    return new Blob([ready], { type });
  };
  try {
    const isText = typeof content === 'string';
    await (isText
      ? navigator.clipboard.writeText(content)
      : navigator.clipboard.write([new ClipboardItem({ [type]: quietly(blob()) })]));
    return true;
  } catch {
    return false;
  }
}

/** A browser that refuses the write may never look at the promise. */
function quietly<Value>(promise: Promise<Value>): Promise<Value> {
  promise.catch(() => undefined);
  return promise;
}
