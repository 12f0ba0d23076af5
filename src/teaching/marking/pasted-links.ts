import { foldedId } from './names';
import type { Provenance, Sender } from './sites';

export interface PastedLink {
  readonly line: number;
  /** What follows the #. A line without a link is listed too, so that nobody is overlooked. */
  readonly link?: string;
  /** The e-mail address or ID on its line. */
  readonly sender?: Sender;
  /** What stands before the link, if that may be a name. It counts only if the link names nobody. */
  readonly name?: string;
  /** For a row of a form's responses. */
  readonly submitted?: Provenance['submitted'];
}

const LINK = /(?:#|%23|^\s*)(v\d+\.[\w.-]*)/g;
const EMAIL = /[\p{L}\d._%+-]{1,64}@[\p{L}\d-]{1,63}(?:\.[\p{L}\d-]{1,63})+/gu;
const TIMESTAMP = /^\d{1,4}[/.-]\d\d?[/.-]\d{1,4},?[ T]\d\d?:\d\d/;
const STUDENT_ID = /^(?=.*\d{3})[\p{L}\d._-]{4,30}$/u;
const PHRASE = /\b(link|url|homework|my|here|is|find|attached|see|hi|hello|dear|thanks|answers?|solutions?)\b|^(\S+\s+){5}/i;
const LONGEST_OPENING = 500;

/** The links in a mail, a spreadsheet or a web page. */
export function linksIn(text: string): PastedLink[] {
  return text.split(/\r\n|\r|\n/).flatMap((line, index) => {
    const links = [...new Set(Array.from(line.matchAll(LINK), (match) => match[1]))];
    if (links.length === 0) return line.trim() === '' ? [] : { line: index + 1 };
    const [opening = ''] = /^.*?(?=<a |<?https?:)/.exec(line.slice(0, LONGEST_OPENING)) ?? [];
    const cells = opening
      .replace(/<\/?[a-z]+(\s[^>]*)?>/gi, '')
      .split(/"?\s*[,;\t]\s*"?/)
      .map((cell) => cell.replace(/^[\s"]+|[\s":([–-]+$/g, ''))
      .filter(Boolean);
    const times = cells.filter((cell) => TIMESTAMP.test(cell));
    const others = cells.filter((cell, at) => !times.includes(cell) && !(at === 0 && times.length > 0 && /^\d+$/.test(cell)));
    const [email, ...moreEmails] = new Set(`${opening} ${line.slice(-LONGEST_OPENING).replace(/^.*v\d+\.[\w.-]*/, '')}`.match(EMAIL));
    const [studentId] = others.length <= 3 ? others.filter((cell) => STUDENT_ID.test(cell)) : [];
    const id = email && moreEmails.length === 0 ? email : studentId;
    const sender = id === undefined ? undefined : { source: id === email ? 'e-mail' : 'list', id: foldedId(id), label: id, email, studentId };
    const name = others.length > 0 && !PHRASE.test(others.join(' ')) ? others.join(', ') : undefined;
    const submitted = times.length > 0 ? { order: orderOf(cells[0], index), text: times[times.length - 1] } : undefined;
    return links.map((link) => ({ line: index + 1, link, sender, name, submitted }));
  });
}

/** By the row's number, or by a time that starts with its year. Other dates may have day and month either way round, but a form only ever adds rows. */
function orderOf(firstCell: string, index: number): number {
  if (/^\d+$/.test(firstCell)) return Number(firstCell);
  const [, year, month, day, hours, minutes, seconds = '0', half] = /^(\d{4})\D(\d+)\D(\d+)\D+(\d+):(\d+)(?::(\d+))?\s?([AP]M)?/i.exec(firstCell) ?? [];
  if (!year) return index;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  return Date.UTC(Number(year), Number(month) - 1, Number(day), hour, Number(minutes), Number(seconds));
}
