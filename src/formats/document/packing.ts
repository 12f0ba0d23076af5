import { deflateSync, Inflate } from 'fflate';
import { InputError } from '../../core/errors';
import { enforceTextLimit } from '../limits';
import { checksum } from '../notation/checksum';

/** Of all that is stored. Each earlier version has a file here that brings its data up to the next. */
export const FORMAT_VERSION = 2;

export interface Versioned {
  readonly version: number;
  readonly data: unknown;
}

/** Deflate packs at most 1,032 bytes into one, so a piece this long unpacks to about a megabyte at worst. */
const PIECE = 1024;

/** `v2.<deflated JSON in base64url>.<checksum>`, as it stands after the # of a link. */
export function packJson(data: object): string {
  const json = new TextEncoder().encode(JSON.stringify(data));
  enforceTextLimit('linkBytes', json.length);
  const payload = toBase64Url(deflateSync(json));
  return `v${FORMAT_VERSION}.${payload}.${checksum(payload)}`;
}

export function unpackJson(fragment: string): Versioned {
  // A sentence may have left its punctuation on the end.
  const [head, payload = '', sum = '', ...surplus] = fragment.replace(/[.,;:!?)\]>'"]{1,4}$/, '').split('.');
  const version = /^v(\d+)$/.exec(head)?.[1];
  if (version === undefined && head !== 'v')
    throw new InputError('This is not a Quotient link, or its start is missing.');
  if (Number(version) > FORMAT_VERSION) {
    throw new InputError('This link was made by a later version of Quotient. Open it there, or update this copy.');
  }
  if (sum.length < checksum('').length)
    throw new InputError('This link is cut off. Copy the whole of it and try again.');

  const damaged = new InputError('This link is damaged: some of its characters have changed. Ask for it again.');
  if (!(Number(version) >= 1) || surplus.length > 0 || sum !== checksum(payload)) throw damaged;
  try {
    return { version: Number(version), data: JSON.parse(inflateText(fromBase64Url(payload))) };
  } catch (error) {
    throw error instanceof InputError ? error : damaged;
  }
}

function inflateText(packed: Uint8Array): string {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  let size = 0;
  const inflate = new Inflate((piece, isLast) => {
    enforceTextLimit('linkBytes', (size += piece.length));
    text += decoder.decode(piece, { stream: !isLast });
  });
  for (let at = 0; at < packed.length; at += PIECE) {
    inflate.push(packed.subarray(at, at + PIECE), at + PIECE >= packed.length);
  }
  return text;
}

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array {
  return Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (character) => character.charCodeAt(0));
}
