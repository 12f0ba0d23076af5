import { InputError } from '../../../core/errors';

const COMMENT_LINES = /^[^\S\r\n]*(#|\/\/).*/gm;

/** Lines of comment are allowed. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(COMMENT_LINES, (comment) => ' '.repeat(comment.length)));
  } catch (error) {
    const { message } = error as SyntaxError;
    const [, line, column] = /line (\d+) column (\d+)/.exec(message) ?? [];
    const byLine = line ? text.split('\n', Number(line) - 1).join('\n').length + Number(column) : undefined;
    const excerpt = /^Unexpected token '[^]', \.{0,3}"([^]*)"\.{0,3} is not/.exec(message)?.[1];
    const start = Number(
      /position (\d+)/.exec(message)?.[1] ??
        byLine ??
        (excerpt ? Math.max(0, text.indexOf(excerpt)) + Math.floor(excerpt.length / 2) : text.length),
    );
    throw new InputError(
      `The JSON is broken. ${message.replace(/(, \.{0,3}"| in JSON| at (position|line))[^]*/, '')}.`,
      { start, end: start + 1 },
    );
  }
}
