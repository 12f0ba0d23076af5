import { compareLanguages, QUICK_BUDGETS } from '../../core/language/compare';
import { LimitError } from '../../core/limits';
import { InputError } from '../../core/errors';
import type { Value } from '../../core/pushdown/machine';
import { printRegex } from '../../core/regex/print';
import { DRAWING_LIMITS, isDrawable } from '../../drawing/drawable';
import { checked, DOCUMENT_LIMITS } from '../../formats/document/fields';
import { readAny } from '../../formats/import';
import { readAlphabet } from '../../formats/notation/letter-list';
import { inQuotes } from '../../formats/notation/tokens';
import { boundedAutomaton, storedAutomaton, type StoredLanguage, valueOfStored } from '../tasks/common/languages';
import { type KindName, kindOfTask, settingOf, type Task, TASK } from '../tasks/task';
import { YamlFields } from './yaml-fields';

/** A problem that the lecturer wrote. It is refused unless it can be solved, and there is something to do. */
export function taskOf(fields: YamlFields, kind: KindName, hasTools: boolean): Task {
  const setting = settingOf(kind);
  const lacking = setting.needs.find((name) => !fields.has(name));
  if (lacking) throw fields.error('answer', `A problem with “answer: ${kind}” needs a line “${lacking}:”.`);
  const alphabet = alphabetIn(fields);
  const [given, second, solution] = ['given', 'second', 'solution'].map((name) => valueIn(fields, name, alphabet));
  const isWorkedOn = ['moves', 'classes'].includes(kindOfTask({ kind }).control);
  const basics = {
    ask: fields.text('ask', DOCUMENT_LIMITS.note) ?? setting.ask,
    alphabet,
    given: given && fields.within('given', () => shownAs(given, isWorkedOn, alphabet)),
    second: second && fields.within('second', () => shownAs(second, false, alphabet)),
  };
  return checked(TASK, { kind, ...basics, ...setting.read({ fields, basics, values: { given, solution }, hasTools }) });
}

function alphabetIn(fields: YamlFields): string[] | undefined {
  const letters = fields.texts('alphabet', readAlphabet);
  return (
    letters &&
    fields.within('alphabet', () =>
      readAlphabet(letters.map((letter) => (letter === 'ε' ? letter : inQuotes(letter))).join()),
    )
  );
}

function valueIn(fields: YamlFields, name: string, alphabet: string[] | undefined): Value | undefined {
  const text = fields.text(name, DOCUMENT_LIMITS.text);
  if (text === undefined) return undefined;
  return fields.within(name, () => {
    const { value, notes } = readAny(text, { alphabet });
    const doubt = notes.find(({ isSuspect, isSlight }) => isSuspect && !isSlight);
    if (doubt && text !== '∅')
      throw new InputError(`It may be misread, so students would be marked wrongly. ${doubt.text}`);
    boundedAutomaton(value);
    return value;
  });
}

function shownAs(value: Value, needsAutomaton: boolean, alphabet: string[] | undefined): StoredLanguage {
  const nfa = boundedAutomaton(value);
  if (value.kind !== 'expression' || needsAutomaton) {
    if (!isDrawable(nfa))
      throw new LimitError(`It is too large to draw. The limit is ${DRAWING_LIMITS.states} states.`);
    return storedAutomaton(nfa);
  }
  const stored = { text: printRegex(value.regex), syntax: value.regex.syntax };
  if (compareLanguages(nfa, boundedAutomaton(valueOfStored(stored, alphabet)), QUICK_BUDGETS).kind === 'different')
    throw new InputError('Its meaning depends on the alphabet. Give the problem a line “alphabet:”.');
  return stored;
}
