import { isAlias, isMap, isScalar, isSeq, type ParsedNode } from 'yaml';
import { InputError, diagnosticOf, type Span } from '../../core/errors';
import { attempt } from '../../formats/import/common/notes';
import { formatCount, quoted } from '../../text/english';
import { targetOf } from './yaml-text';

/** Whether what YAML takes for a comment is likelier to belong to the value, as in “Sheet #3” or “an even # of a’s”. */
function isCutShort(name: string, value: string, rest: string): boolean {
  if (!/^[ \t]+#/.test(rest)) return false;
  if (/^[ \t]+#\S/.test(rest)) return name !== 'title' || /^ #|^\s+#\d/.test(rest);
  const isMidSentence = (name === 'note' || name === 'ask') && rest.startsWith(' #') && !/[.?!]$/.test(value);
  return isMidSentence || (name === 'title' && /^ # of\b/.test(rest));
}

function spanOf({ range }: ParsedNode): Span {
  return { start: range[0], end: range[1] };
}

/** The fields of a mapping. Each way to read one refuses at that field's place in the file. */
export class YamlFields {
  private readonly entries = new Map<string, { key: ParsedNode; value: ParsedNode | null }>();

  /** What this mapping lacks comes from `inherited`. */
  constructor(
    private readonly source: string,
    private readonly node: ParsedNode | null,
    what: string,
    inherited?: YamlFields,
  ) {
    if (!isMap(node))
      throw new InputError(
        `${what} must be a list of lines such as “name: value”.`,
        node ? spanOf(node) : { start: 0, end: 0 },
      );
    for (const [name, entry] of inherited?.entries ?? []) this.entries.set(name, entry);
    for (const { key, value } of node.items) this.entries.set(isScalar(key) ? String(key.value) : '', { key, value });
  }

  has(name: string): boolean {
    return this.entries.has(name);
  }

  /** A refusal at the field, or else at the start of the mapping. */
  error(name: string, message: string): InputError {
    const node = this.entries.get(name)?.key ?? this.node;
    return new InputError(message, node ? spanOf(node) : undefined);
  }

  allowOnly(names: readonly string[], what: string): void {
    const stray = [...this.entries.keys()].find((name) => !names.includes(name));
    if (stray !== undefined && isMap(this.node) && this.node.flow && this.entries.get(stray)?.value === null)
      throw this.error(stray, 'Between braces, a comma ends a value. Put a value with a comma in single quotes.');
    if (stray !== undefined)
      throw this.error(stray, `${what} has no field ${quoted(stray)}. Its fields are: ${names.join(', ')}.`);
  }

  text(name: string, longest: number): string | undefined {
    const node = this.valueOf(name);
    if (node === undefined) return undefined;
    if (!isScalar(node))
      throw this.error(name, `“${name}” must be a text. If it starts with a bracket, put it in single quotes.`);
    const text = String(node.value).trim();
    if (node.type === 'PLAIN' && isCutShort(name, text, this.source.slice(node.range[1], node.range[2])))
      throw this.error(name, `YAML drops the rest of a line after “ #”. Put the value of “${name}” in single quotes.`);
    if (text === '') throw this.error(name, `“${name}” is empty. Give it a value, or take the line out.`);
    if (text.length > longest) throw this.error(name, `“${name}” may have up to ${formatCount(longest)} characters.`);
    return text;
  }

  number(name: string, least: number, most: number, isWhole = true): number | undefined {
    const text = this.text(name, 40);
    if (text === undefined) return undefined;
    const number = /^\d+([.,]\d{1,2})?$/.test(text) ? Number(text.replace(',', '.')) : NaN;
    if (number >= least && number <= most && (!isWhole || Number.isInteger(number))) return number;
    throw this.error(name, `“${name}” must be a ${isWhole ? 'whole ' : ''}number from ${least} to ${most}.`);
  }

  choice<Option extends string>(name: string, options: readonly Option[]): Option | undefined {
    const text = this.text(name, 200);
    const option = options.find((known) => known === text?.toLowerCase());
    if (text !== undefined && !option)
      throw this.error(name, `“${name}” can’t be ${quoted(text)}. It is one of: ${options.join(', ')}.`);
    return option;
  }

  /** Gives `true` or nothing, since links leave out what is false. */
  flag(name: string): true | undefined {
    return ['true', 'yes'].includes(this.choice(name, ['true', 'false', 'yes', 'no']) ?? '') || undefined;
  }

  /** A list of texts, or one text that `split` takes apart. */
  texts(name: string, split: (text: string) => string[]): string[] | undefined {
    const node = this.valueOf(name);
    if (isMap(node)) return node.items.map(({ key }) => String(key));
    if (!isSeq(node)) return node && this.within(name, () => split(this.text(name, 10_000) ?? ''));
    return node.items.map((item) => {
      if (isScalar(item) && String(item.value) !== '') return String(item.value);
      throw this.error(name, `Each item of “${name}” must be a text.`);
    });
  }

  /** A list of mappings, if the field is a list. */
  list(name: string, most: number, what: string, inherits = false): YamlFields[] | undefined {
    const node = this.valueOf(name);
    if (!isSeq(node)) return undefined;
    if (node.items.length === 0 || node.items.length > most)
      throw this.error(name, `“${name}” must have 1 to ${most} items.`);
    return node.items.map((item) => new YamlFields(this.source, item, what, inherits ? this : undefined));
  }

  /** Puts a refusal of the work at this field. In a block of text, that is at the line that it is about. */
  within<Result>(name: string, work: () => Result): Result {
    const result = attempt(work);
    if (!(result instanceof InputError)) return result;
    const [node, refusal] = [this.valueOf(name), this.error(name, `In “${name}”: ${result.message}`)];
    if (isScalar(node) && node.type === 'PLAIN' && this.source.slice(node.range[0], node.range[1]).includes('\n'))
      throw this.error(name, `YAML has joined the lines of “${name}” into one. Write “${name}: |” to keep them apart.`);
    if (!isScalar(node) || node.type !== 'BLOCK_LITERAL' || !result.span) throw refusal;
    const [text, { line = 1 }] = [String(node.value), diagnosticOf(result, String(node.value).trim())];
    const blankLines = /^\s*/.exec(text)?.[0].match(/\n/g)?.length ?? 0;
    const start =
      node.range[0] +
      this.source
        .slice(node.range[0])
        .split('\n', blankLines + line)
        .join('\n').length +
      1;
    throw new InputError(refusal.message, { start, end: start });
  }

  private valueOf(name: string): ParsedNode | undefined {
    const { value } = this.entries.get(name) ?? {};
    const node = isAlias(value) ? (targetOf(value) as ParsedNode | undefined) : value;
    if (value && !node) throw this.error(name, `A value that starts with * needs single quotes.`);
    return node ?? undefined;
  }
}
