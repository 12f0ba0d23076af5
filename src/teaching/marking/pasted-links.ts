export interface PastedLink {
  readonly line: number;
  /** What follows the #. A line without a link is listed too, so that nobody is overlooked. */
  readonly link?: string;
  /** The name, e-mail or ID that stands before the link. */
  readonly before: string;
}

const LINK = /(?:#|%23|^\s*)(v\d+\.[\w.-]*)/g;
const LONGEST_NAME = 200;

/** The links in a mail, a spreadsheet or a web page. */
export function linksIn(text: string): PastedLink[] {
  return text.split(/\r\n|\r|\n/).flatMap((line, index) => {
    const links = [...new Set(Array.from(line.matchAll(LINK), (match) => match[1]))];
    const [opening = ''] = /^.*?(?=<a |<?https?:)/.exec(line.slice(0, LONGEST_NAME)) ?? [];
    const before = opening
      .replace(/<\/?[a-z]+(\s[^>]*)?>/gi, '')
      .split(/"?\s*[,;\t]\s*"?/)
      .map((cell) => cell.replace(/^[\s"]+|[\s":([–-]+$/g, ''))
      .filter(Boolean)
      .join(', ');
    return (line.trim() === '' ? [] : links.length > 0 ? links : [undefined]).map((link) => ({
      line: index + 1,
      link,
      before,
    }));
  });
}
