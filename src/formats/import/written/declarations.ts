import { InputError, type Span } from '../../../core/errors';
import { inside, itemsOf, splitOutside } from '../../notation/lists';
import type { Line } from '../common/lines';
import { otherMachine } from '../common/refusal';

export type TuplePart = 'states' | 'alphabet' | 'initial' | 'final';

/** A list as it was written, such as `{q0, q1}`. Whether its braces are a set's or a name's is settled later. */
export interface Listed extends Span {
  readonly text: string;
}

/** A name, or anything in quotes or brackets. */
export const TERM = String.raw`(?:"(?:[^"\\]|\\.){0,500}"|\{(?:[^{}]|\{[^{}]{0,2000}\}){0,20000}\}|\[[^[\]]{0,2000}\]|[\p{L}\p{N}_∅′'’]{1,100})`;
const WORD_END = String.raw`(?![\p{L}\p{N}_])`;
/** Several terms, up to the start of the next statement. */
export const TERMS = String.raw`${TERM}(?:(?: ?, ?(?:and )?| and | or )(?!(?<=\} and |\}, ?|\}, and )[^{]|(?:and|where|with|the|is|final|accept\w*|start\w*|initial)${WORD_END})${TERM}${WORD_END}(?! ?[(=:]| is | are )){0,500}`;

const PART_WORDS: Record<TuplePart, string> = {
  initial: 'initial|start(?:ing)?|init',
  final: 'finals?|accept(?:ing|ance|ed|s)?',
  alphabet: 'alphabet|sigma|(?:input )?symbols|inputs',
  states: '(?:all )?states',
};
const PARTS = Object.keys(PART_WORDS) as TuplePart[];
/** The letters that textbooks give the parts of the five-tuple. */
const PART_SYMBOLS: Record<TuplePart, RegExp> = {
  states: /^[QK]$/,
  alphabet: /^[Σ∑]$/,
  initial: /^([qQsz]_?0|[sI])$/,
  final: /^(F|Q_?[fF])$/,
};

const KEY = String.raw`(?:the )?(?:set of )?(${PARTS.map((part) => PART_WORDS[part]).join('|')})(?:(?: ?\/ ?| or )\w+)?(?:[ _]?(?:state(?:s|\(s\))?|alphabet))?`;
const SYMBOL = String.raw`[\p{L}∑]_?[\d\p{L}]?[′']?`;
const START = String.raw`(?<![\p{L}\p{N}_])`;

/** `final q1 q2`, or `Start state: p`, as a whole line. */
const WHOLE_LINE = new RegExp(
  String.raw`^${KEY}(?: ?\(${SYMBOL}\))?( ?[:=] ?| |$)((?:"(?:[^"\\]|\\.)*"|[^=:→>"\t])*)$`,
  'iu',
);
const KEY_FIRST = new RegExp(
  String.raw`${START}${KEY}${WORD_END} ?(?:\(${SYMBOL}\) ?)?(?:(?::|is|are|,)? ?${SYMBOL} ?=|:|=|is |are |(?= ?\{|[qsQS]_?\d)|(?<=state )(?=\w(?:[,.;]|$| and ))) ?(${TERMS})`,
  'giu',
);
const KEY_LAST = new RegExp(
  String.raw`${START}(?:${SYMBOL} ?= ?)?(${TERMS})(?: ?∈ ?Q)? (?:is|are|as) (?:the |an? |our )?(?:only )?(?:set of )?(${PART_WORDS.initial}|${PART_WORDS.final})(?: and (?:the |an? )?(final|accept\w*))?(?: states?)?${WORD_END}`,
  'giu',
);
/** `q0 = start state`, `q0: the initial state` or `q0 (start state)`, as a whole statement. */
const DESCRIBED = new RegExp(
  String.raw`(?<=^|[;,] ?)(\{[^{}]{0,200}\}|[\p{L}\p{N}_]{1,4})(?: ?∈ ?Q)?(?: ?[=:] ?| [-–—] | ?\()(?:the |an? )?(?:set of )?(${PART_WORDS.initial}|${PART_WORDS.final}) states?\)?(?= ?(?:[.;,]|$))`,
  'giu',
);
const ASSIGNMENT = new RegExp(String.raw`${START}(${SYMBOL}) ?[=:] ?(\{\}|${TERMS})(?! ?[×(=])`, 'gu');
const TUPLE = /[(⟨<]((?:[^()⟨⟩<>{}]|\{(?:[^{}]|\{[^{}]{0,2000}\}){0,20000}\}){9,2000})[)⟩>]/gu;
const TRANSITION_FUNCTION = /^(δ|Δ|∂|delta|[dfTt]|\{\})_?\w?[′']?$/;

/** Gathers what a text says of the states and the alphabet, in words or as a five-tuple. */
export class Declarations {
  private readonly said = new Map<TuplePart, Listed[]>();
  private readonly variables = new Map<string, Listed>();
  private tuple?: Record<TuplePart, Listed>;

  /** Gives what is left of the line. `isKeyword` tells `start p q` from a transition of a state called start. */
  take(line: Line, isKeyword: (word: string) => boolean): string {
    const listed = (text: string): Listed => ({ text: text.trim(), start: line.start, end: line.end });
    const say = (word: string, text: string): string => {
      const part = PARTS.find((key) => new RegExp(`^(${PART_WORDS[key]})$`, 'i').test(word));
      if (part) this.said.set(part, [...(this.said.get(part) ?? []), listed(text)]);
      return ';';
    };

    const [, key, separator, value] = WHOLE_LINE.exec(line.text) ?? [];
    const isProse = /\b(is|are|the|of|with|in|by|states?)\b/i.test(value ?? '');
    if (key !== undefined && !isProse && (separator.trim() !== '' || isKeyword(key)))
      return say(key, value.replace(/[.;,]$/, '')).slice(1);
    return line.text
      .replace(TUPLE, (whole, items: string) => (this.takeTuple(itemsOf(items).map(listed), line) ? ';' : whole))
      .replace(DESCRIBED, (_, text: string, word: string) => say(word, text))
      .replace(KEY_LAST, (whole, text: string, word: string, also?: string) =>
        /^states?$/i.test(text) ? whole : say(word, text) + (also ? say(also, text) : ''),
      )
      .replace(KEY_FIRST, (whole, word: string, text: string) =>
        /^(the|an?|as|given|denoted|marked|shown|indicated)\b/.test(text) ? whole : say(word, text),
      )
      .replace(ASSIGNMENT, (_, symbol: string, text: string) => {
        this.variables.set(symbol, listed(text));
        return ';';
      });
  }

  /** Words count first, then the tuple, and then the usual symbols. */
  listsOf(part: TuplePart): readonly Listed[] {
    const said = this.said
      .get(part)
      ?.map((listed) => (PART_SYMBOLS[part].test(listed.text) ? (this.variables.get(listed.text) ?? listed) : listed));
    const inTuple = this.tuple?.[part];
    const named = inTuple && this.variables.get(inTuple.text);
    const bySymbol = [...this.variables].find(([symbol]) => PART_SYMBOLS[part].test(symbol))?.[1];
    const isPlaceholder =
      inTuple !== undefined && inside(inTuple.text) === undefined && (part !== 'initial' || bySymbol !== undefined);
    const found = named ?? (isPlaceholder ? bySymbol : (inTuple ?? bySymbol));
    return said ?? (found ? [found] : []);
  }

  /** Statements such as `i = q`, whose symbol stands for no part. */
  get unusedVariables(): Listed[] {
    const used = new Set(PARTS.flatMap((part) => this.listsOf(part)));
    return [...this.variables].flatMap(([symbol, listed]) =>
      used.has(listed) ? [] : { ...listed, text: `${symbol} = ${listed.text}` },
    );
  }

  get isEmpty(): boolean {
    return PARTS.every((part) => this.listsOf(part).length === 0);
  }

  /** The transition function may stand anywhere. The other four keep their order, but that Σ may come first. */
  private takeTuple(items: readonly Listed[], span: Span): boolean {
    const parts = items.filter(({ text }) => !TRANSITION_FUNCTION.test(text));
    if (parts.length === items.length || items.length < 5) return false;
    if (items.length > 5)
      throw otherMachine(
        `a machine with ${items.length} parts, such as a pushdown automaton, a transducer or a Turing machine`,
        span,
      );
    if (parts.length !== 4) return false;
    if (this.tuple && inside(this.tuple.final.text) !== undefined && inside(parts[3].text) !== undefined)
      throw new InputError('A second automaton starts here. Keep one automaton in a text.', span);
    const [states, alphabet] =
      PART_SYMBOLS.alphabet.test(parts[0].text) || PART_SYMBOLS.states.test(parts[1].text)
        ? [parts[1], parts[0]]
        : parts;
    if (!this.tuple || inside(parts[3].text) !== undefined)
      this.tuple = { states, alphabet, initial: parts[2], final: parts[3] };
    return true;
  }
}

/** The members of `{a, b}`, `a, b and c` or `a b`. */
export function membersOf(list: string): string[] {
  return splitOutside(inside(list, '{[') ?? list, /\s*,\s*(and\s+)?|\s+(and|or)\s+|\s+/y).filter(
    (member) => member !== '',
  );
}
