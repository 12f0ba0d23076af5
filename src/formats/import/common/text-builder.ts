import { NfaBuilder } from '../../../core/automaton/builder';
import { flags, type State } from '../../../core/automaton/nfa';
import { reachable } from '../../../core/automaton/reachable';
import type { Span } from '../../../core/errors';
import { quoted } from '../../../text/english';
import type { Reading } from '../../document/readings';
import { offerOf, suspect, type Note, type Offer } from './notes';
import type { AutomatonReading } from './source';

const LAST_PLACE = 200_000;
const MOST_NOTES = 12;

export const USUAL_START = /^[qsz]_?[0₀]$/i;

/** A builder that remembers where the text names each state, and what the reader should be told. */
export class TextBuilder extends NfaBuilder {
  private readonly notes = new Map<string, Note>();
  private readonly places: Span[][] = [];

  private hasAlphabet?: true;

  constructor(readonly readings: readonly Reading[] = []) {
    super();
  }

  stateAt({ text, start, end }: Span & { readonly text: string }): State {
    const state = this.state(text);
    if (start < LAST_PLACE) (this.places[state] ??= []).push({ start, end });
    return state;
  }

  /** Of the notes on one topic, only the first is kept. */
  note(text: string, offer?: Offer, topic = text): void {
    if (!this.notes.has(topic) && this.notes.size < MOST_NOTES)
      this.notes.set(topic, offer ? { text, offer } : { text });
  }

  /** A note that the author may have meant another language. */
  suspect(text: string, offer?: Offer, topic = text, isSlight = false): void {
    if (!this.notes.has(topic) && this.notes.size < 2 * MOST_NOTES)
      this.notes.set(topic, { ...suspect(text, offer), ...(isSlight && { isSlight }) });
  }

  /** These letters are in the alphabet, even if no transition reads them. */
  declare(letters: readonly string[]): void {
    for (const written of letters) this.letter(written);
    this.hasAlphabet = true;
  }

  has(reading: Reading): boolean {
    return this.readings.includes(reading);
  }

  /** An offer to switch a reading on or off. */
  offer(label: string, reading: Reading): Offer {
    return offerOf(label, this.readings, reading);
  }

  /** Whether the user has asked to read this letter as the empty word. Either way, a note offers the other reading. */
  takesForEmptyWord(letter: string, isSlight = false): boolean {
    const shown = /^\w$/.test(letter) ? letter : quoted(letter);
    if (this.has('epsilon'))
      this.note(`Reading ${shown} as the empty word ε.`, this.offer('Read it as a letter', 'epsilon'));
    else
      this.suspect(
        `Reading ${shown} as a letter. It may mean the empty word ε.`,
        this.offer('Read it as ε', 'epsilon'),
        undefined,
        isSlight,
      );
    return this.has('epsilon');
  }

  finish(): AutomatonReading {
    const draft = this.build();
    // The usual start: the state called q0, or else the first that an arrow leaves.
    const usual = [draft.names.findIndex((name) => USUAL_START.test(name)), draft.transitions.source[0] ?? -1].find(
      (state) => state >= 0,
    );
    const lacksStart = draft.initial.length === 0 && usual !== undefined;
    const nfa = lacksStart && this.has('first') ? { ...draft, initial: [usual] } : draft;
    const start = lacksStart ? quoted(draft.names[usual]) : '';
    if (nfa !== draft) this.note(`No state is marked as initial, so ${start} is.`);

    const missing = (['initial', 'final'] as const).filter((mark) => nfa[mark].length === 0);
    const isFinal = flags(nfa, nfa.final);
    const cause = missing.length > 0 ? `No state is ${missing.join(' or ')}` : 'No final state can be reached';
    const offer = lacksStart && nfa === draft ? this.offer(`Start at ${start}`, 'first') : undefined;
    const acceptsSome = reachable(nfa, nfa.initial).some((state) => isFinal[state]);
    const lack = acceptsSome ? [] : [suspect(`${cause}, so the automaton accepts no word.`, offer)];
    return { nfa, notes: [...lack, ...this.notes.values()], places: this.places, hasAlphabet: this.hasAlphabet };
  }
}
