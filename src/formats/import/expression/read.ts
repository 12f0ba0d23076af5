import type { SyntaxChoice } from '../../../core/regex/syntax';
import type { Reading } from '../../document/readings';
import type { Choices, Source } from '../common/source';
import { readBoolean } from './boolean';
import { readInEitherSyntax, type RegexReading } from './either-syntax';
import { withBooleanOffer } from './syntax-notes';

export function readExpression(text: string, { syntax, readings, alphabet }: Choices): Source {
  if (readings.includes('boolean')) return readBoolean(text, { syntax, readings, alphabet });
  const { regex, ...reading } = readRegex(text, syntax, readings, alphabet);
  const source: Source = { value: { kind: 'expression', regex }, title: 'an expression', ...reading, places: [] };
  return withBooleanOffer(text, source, { syntax, readings });
}

export function readRegex(
  text: string,
  syntax: SyntaxChoice,
  readings: readonly Reading[] = [],
  alphabet?: readonly string[],
): RegexReading {
  return readInEitherSyntax(text, { syntax, readings, alphabet });
}
