import { inNaturalOrder } from '../core/collections/natural-order';
import { LONGEST_AT_FULL_SIZE } from '../drawing/lettering';

// A state's name is stored in links and files, and may be long. Its label is what the page shows, and is short.

/** A state that an algorithm makes out of states of its input. */
export interface MadeState {
  readonly name: string;
  readonly kind: 'merged' | 'subset' | 'folded' | 'pair';
  /** The names of the states that it is made of. */
  readonly parts: readonly string[];
  /** The block that it comes from, whose letter it takes. */
  readonly block?: number;
  /** The event that makes it. A name that is cut short may come again, for a larger state. */
  readonly at?: number;
}

export interface LabelMeaning extends Omit<MadeState, 'kind' | 'block'> {
  readonly kind: MadeState['kind'] | 'shortened';
  readonly label: string;
  /** As the key shows them. */
  readonly members: readonly string[];
}

/** A line of the key: `A` and `{0, 1, 2}`. */
export interface KeyEntry {
  readonly name: string;
  readonly label: string;
  readonly text: string;
}

/** The labels at one frame. A name that it doesn't know is its own label. */
export class Labels {
  constructor(
    private readonly meanings: ReadonlyMap<string, readonly LabelMeaning[]> = new Map(),
    /** By block number. */
    private readonly blockLetters: readonly string[] = [],
    private readonly event: number = Infinity,
    /** The labels of the algorithm's input, whose states may have the same names as those of its result. */
    readonly earlier?: Labels,
  ) {}

  readonly of = (name: string): string => this.meaningOf(name)?.label ?? name;

  meaningOf(name: string): LabelMeaning | undefined {
    const all = this.meanings.get(name);
    return all?.findLast(({ at = 0 }) => at <= this.event) ?? all?.[0];
  }

  ofBlock(block: number): string | undefined {
    return this.blockLetters[block];
  }

  at(event: number): Labels {
    return new Labels(this.meanings, this.blockLetters, event, this.earlier);
  }

  keyTo(names: readonly string[]): KeyEntry[] {
    return names
      .flatMap((name) => this.meaningOf(name) ?? [])
      .filter(({ kind, label, members }) => kind !== 'pair' || label !== members.join())
      .map((meaning) => ({ name: meaning.name, label: meaning.label, text: spelledOut(meaning) }))
      .sort((a, b) => a.label.length - b.label.length || (a.label < b.label ? -1 : 1));
  }
}

export const LONG_NAMES = new Labels();

function spelledOut({ kind, name, members }: LabelMeaning): string {
  if (kind === 'pair') return `(${members.join(', ')})`;
  return kind === 'shortened' ? name : kind === 'folded' ? members.join(' | ') : `{${members.join(', ')}}`;
}

export function needsLabel(name: string): boolean {
  return [...name].length > LONGEST_AT_FULL_SIZE || readName(name) !== undefined;
}

/** The members that a key shows. States that were merged before count as their own members, so no set holds a set. */
export function membersShown({ kind, parts }: MadeState, known: ReadonlyMap<string, LabelMeaning>): string[] {
  const members = parts.flatMap((part) => {
    const meaning = known.get(part);
    if (kind === 'pair') return meaning?.label ?? part;
    if (meaning?.kind === 'pair' && meaning.label.includes(',')) return spelledOut(meaning);
    if (meaning?.kind === 'shortened' && kind !== 'subset') return part;
    if (meaning?.kind !== 'merged' || kind === 'subset') return meaning?.label ?? part;
    return kind === 'merged' ? meaning.members : spelledOut(meaning);
  });
  return kind === 'folded' || kind === 'pair' ? members : inNaturalOrder(members);
}

/** What a name such as `{1,4}`, `[1,4]` or `1|4` says about itself. */
export function readName(name: string): MadeState | undefined {
  const outermost = (text: string, separator: string): string[] => {
    const parts = [''];
    let depth = 0;
    for (const character of text) {
      depth += Number('{[('.includes(character)) - Number('}])'.includes(character));
      if (character === separator && depth === 0) parts.push('');
      else parts[parts.length - 1] += character;
    }
    return parts.map((part) => part.trim());
  };
  const folded = outermost(name, '|');
  if (folded.length > 1) return { name, kind: 'folded', parts: folded };
  const set = /^[{[](.+)[}\]]′*$/.exec(name);
  return set ? { name, kind: name.startsWith('{') ? 'merged' : 'subset', parts: outermost(set[1], ',') } : undefined;
}
