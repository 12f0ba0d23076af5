import { inflateSync } from 'fflate';

// A zip's own list of its entries (PKWARE's APPNOTE, sections 4.3.12 to 4.5.3). fflate gives entries by name, and so
// loses one of two with the same name, every entry's time, and the flag that says how its name is spelt.

export interface ZipEntry {
  readonly name: string;
  /** Later entries have greater ones. */
  readonly time: number;
  /** The room that it needs, packed or unpacked. */
  readonly size: number;
  /** It never gets more room than the list gives it. */
  readonly read: () => Uint8Array;
}

const SIGNATURES = { end: 0x06054b50, endLocator64: 0x07064b50, entry: 0x02014b50 };
const EXTRAS = { zip64: 0x0001, unicodeName: 0x7075 };
const FLAGS = { encrypted: 1, utf8: 1 << 11 };
const TOO_LARGE_FOR_32_BITS = 0xffffffff;

/** Throws if the zip is damaged, or has a password. */
export function* entriesOfZip(zip: Uint8Array): Generator<ZipEntry> {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => Number(view.getBigUint64(at, true));
  let end = zip.length - 22;
  while (u32(end) !== SIGNATURES.end) end--;
  const end64 = end >= 20 && u32(end - 20) === SIGNATURES.endLocator64 ? u64(end - 12) : undefined;
  let at = end64 === undefined ? u32(end + 16) : u64(end64 + 48);
  for (let left = end64 === undefined ? u16(end + 10) : u64(end64 + 32); left > 0; left--) {
    const [flags, method, nameEnd] = [u16(at + 8), u16(at + 10), at + 46 + u16(at + 28)];
    if (u32(at) !== SIGNATURES.entry || flags & FLAGS.encrypted) throw new Error('The entry can’t be read');
    const extras = new Map<number, number>();
    for (let field = nameEnd; field + 4 <= nameEnd + u16(at + 30); field += 4 + u16(field + 2))
      extras.set(u16(field), field + 4);
    let wide = (extras.get(EXTRAS.zip64) ?? NaN) - 8;
    const [size, packed, header] = [24, 20, 42]
      .map((field) => u32(at + field))
      .map((number) => (number === TOO_LARGE_FOR_32_BITS ? u64((wide += 8)) : number));
    const unicode = extras.get(EXTRAS.unicodeName);
    const name =
      unicode === undefined ? zip.subarray(at + 46, nameEnd) : zip.subarray(unicode + 5, unicode + u16(unicode - 2));
    const read = (): Uint8Array => {
      const start = header + 30 + u16(header + 26) + u16(header + 28);
      const data = zip.subarray(start, start + packed);
      if (method !== 0 && method !== 8) throw new Error('The entry is packed in an unknown way');
      return method === 0 || size === 0 ? data.subarray(0, size) : inflateSync(data, { out: new Uint8Array(size) });
    };
    yield { name: nameIn(name, (flags & FLAGS.utf8) !== 0), time: u32(at + 12), size: Math.max(size, packed), read };
    at = nameEnd + u16(at + 30) + u16(at + 32);
  }
}

const CODE_PAGE_437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';

/** Some programs write names in UTF-8 without saying so. */
function nameIn(bytes: Uint8Array, isUtf8: boolean): string {
  const name = new TextDecoder().decode(bytes);
  if (isUtf8 || !name.includes('\ufffd')) return name;
  return Array.from(bytes, (byte) => (byte < 128 ? String.fromCharCode(byte) : CODE_PAGE_437[byte - 128])).join('');
}
