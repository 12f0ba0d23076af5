import { foldedId } from './names';
import type { Provenance, Sender } from './sites';

export interface PastedLink {
  readonly line: number;
  /** What follows the #. A line without a link is listed too, so that nobody is overlooked. */
  readonly link?: string;
  /** For a line without a link, an address on it. */
  readonly email?: string;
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
const PHRASE =
  /\b(link|url|homework|my|here|is|find|attached|see|hi|hello|dear|thanks|answers?|solutions?)\b|^(\S+\s+){5}/i;
const LONGEST_OPENING = 500;

/** The links in a mail, a spreadsheet or a web page. */
export function linksIn(text: string): PastedLink[] {
  const lines = text.split(/\r\n|\r|\n/);
  const orders = ordersOf(lines);
  return lines.flatMap((line, index): PastedLink | PastedLink[] => {
    const links = [...new Set(Array.from(line.matchAll(LINK), (match) => match[1]))];
    if (links.length === 0)
      return line.trim() === '' ? [] : { line: index + 1, email: line.slice(0, LONGEST_OPENING).match(EMAIL)?.[0] };
    const [opening = ''] = /^.*?(?=<a |<?https?:)/.exec(line.slice(0, LONGEST_OPENING)) ?? [];
    const cells = opening
      .replace(/<\/?[a-z]+(\s[^>]*)?>/gi, '')
      .split(/"?\s*[,;\t]\s*"?/)
      .map((cell) => cell.replace(/^[\s"]+|[\s":([–-]+$/g, ''))
      .filter(Boolean);
    const times = cells.filter((cell) => TIMESTAMP.test(cell));
    const others = cells.filter(
      (cell, at) => !times.includes(cell) && !(at === 0 && times.length > 0 && /^\d+$/.test(cell)),
    );
    const [email, ...moreEmails] = new Set(
      `${opening} ${line.slice(-LONGEST_OPENING).replace(/^.*v\d+\.[\w.-]*/, '')}`.match(EMAIL),
    );
    const [studentId] = others.length <= 3 ? others.filter((cell) => STUDENT_ID.test(cell)) : [];
    const id = email && moreEmails.length === 0 ? email : studentId;
    const sender =
      id === undefined
        ? undefined
        : { source: id === email ? 'e-mail' : 'list', id: foldedId(id), label: id, email, studentId };
    const name = others.length > 0 && !PHRASE.test(others.join(' ')) ? others.join(', ') : undefined;
    const order = /^\d+$/.test(cells[0]) ? Number(cells[0]) : orders[index];
    const submitted = times.length > 0 && !Number.isNaN(order) ? { order, text: times[times.length - 1] } : undefined;
    return links.map((link) => ({ line: index + 1, link, sender, name, submitted }));
  });
}

const DATED_ROW = /^"?(\d{1,4})([/.-])(\d\d?)[/.-](\d{1,4}),?[ T](\d\d?):(\d\d)(?::(\d\d))?\s?([AP]M)?/i;

/**
 * The time that starts each line, or NaN. The whole column must tell whether day or month comes first: by a number past
 * 12, by its dots, or by being in order one way only. If the two ways disagree and nothing tells, there is no time.
 */
function ordersOf(lines: readonly string[]): number[] {
  const timeIn = (line: string, isDayFirst: boolean): number | undefined => {
    const [, first, sign, second, third, hours, minutes, seconds = '0', half] = DATED_ROW.exec(line) ?? [];
    if (!first) return undefined;
    const [year, month, day] = (
      first.length === 4
        ? [first, second, third]
        : isDayFirst || sign === '.'
          ? [third, second, first]
          : [third, first, second]
    ).map(Number);
    const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
    return month > 12 ? NaN : Date.UTC(year, month - 1, day, hour, Number(minutes), Number(seconds));
  };
  const ways = [true, false]
    .map((isDayFirst) => lines.map((line) => timeIn(line, isDayFirst)))
    .filter((times) => !times.includes(NaN));
  const rankingOf = (times: (typeof ways)[number]): number[] =>
    [...times.keys()].filter((index) => times[index] !== undefined).sort((a, b) => (times[a] ?? 0) - (times[b] ?? 0));
  const inOrder = ways.filter((times) => rankingOf(times).every((index, at, all) => at === 0 || all[at - 1] < index));
  const [times] =
    inOrder.length > 0 ? inOrder : new Set(ways.map((own) => rankingOf(own).join())).size === 1 ? ways : [[]];
  return lines.map((_, index) => times[index] ?? NaN);
}
