import { capitals } from '../core/automaton/names';
import { appendTo, upTo } from '../core/collections/grouping';
import { LONGEST_AT_FULL_SIZE } from '../drawing/lettering';
import { Labels, membersShown, needsLabel, readName, type LabelMeaning, type MadeState } from './labels';

// A name such as `{1,4,7}` doesn't fit in a circle, so the page shows a short label, and a key says what it stands for.
// Each algorithm inherits the labels of its input, and takes new ones only from the letters that no living state has.
// So two different states of one frame never share a label, and a block hands its letter to the state that it becomes:
// if block B is {1, 4}, the merged state is B too.

/** The states that one algorithm shows, by name. */
export interface Cast {
  readonly input: readonly string[];
  readonly made: readonly MadeState[];
  /** Of all else that it draws. */
  readonly others: readonly string[];
}

/** Gives out labels to one algorithm after another. A state keeps its label for as long as it lives. */
export class Labeller {
  private known = new Map<string, LabelMeaning>();
  private readonly used = new Set<string>();

  next({ input, made, others }: Cast): Labels {
    const inherited = this.inheritedBy(input);
    const madeNames = new Set(made.map(({ name }) => name));
    const taken = new Set([
      ...[...input, ...others.filter((name) => !madeNames.has(name))].filter((name) => !needsLabel(name)),
      ...[...inherited.values()].flatMap(({ label, members }) => [label, ...members]),
    ]);
    const wanting = new Map<string, string[]>();
    for (const name of new Set([...input, ...others]))
      if (needsLabel(name)) for (const short of new Set(abbreviations(name))) appendTo(wanting, short, name);
    const isOwn = (short: string): boolean => !taken.has(short) && wanting.get(short)?.length === 1;
    const labelLong = (name: string, known: ReadonlyMap<string, LabelMeaning>): LabelMeaning => {
      const read = readName(name);
      const label = (read ? undefined : abbreviations(name).find(isOwn)) ?? this.free(taken, 1)[0];
      taken.add(label);
      return read
        ? { ...read, label, members: membersShown(read, known) }
        : { name, kind: 'shortened', label, parts: [], members: [] };
    };
    for (const name of input)
      if (needsLabel(name) && !inherited.has(name)) inherited.set(name, labelLong(name, this.known));

    const listed = (known: ReadonlyMap<string, LabelMeaning>): Map<string, LabelMeaning[]> =>
      new Map([...known].map(([name, meaning]) => [name, [{ ...meaning, at: -1 }]]));
    const meanings = listed(inherited);
    const letters = this.free(taken, 2 * input.length + made.length + 2);
    favour(
      made.flatMap(({ block }) => block ?? []),
      letters,
    );
    // Blocks are on the screen beside states, so a state that comes from no block must not have a block's letter.
    let unclaimed = made.some(({ block }) => block !== undefined)
      ? 1 + Math.max(...made.map(({ block = 0 }) => block))
      : 0;
    const byParts = new Map<string, string>();
    for (const state of made) {
      const key = JSON.stringify(state.parts.toSorted());
      const members = membersShown(state, inherited);
      const spelled =
        state.kind === 'pair' && [...members.join()].length <= LONGEST_AT_FULL_SIZE && !taken.has(members.join())
          ? members.join()
          : undefined;
      const namesake =
        state.kind === 'subset' || state.kind === 'pair' ? undefined : meanings.get(state.name)?.[0].label;
      const label = byParts.get(key) ?? namesake ?? spelled ?? letters[state.block ?? unclaimed++];
      byParts.set(key, label);
      taken.add(label);
      appendTo(meanings, state.name, { ...state, label, members });
    }
    for (const name of others)
      if (needsLabel(name) && !meanings.has(name)) meanings.set(name, [labelLong(name, inherited)]);

    this.known = new Map([...meanings].map(([name, all]) => [name, all[all.length - 1]]));
    for (const { label } of this.known.values()) this.used.add(label);
    return new Labels(meanings, letters, Infinity, new Labels(listed(inherited)));
  }

  /** The states within a folded one live on, since they may be unfolded. */
  private inheritedBy(names: readonly string[]): Map<string, LabelMeaning> {
    const own = names.flatMap((name) => this.known.get(name) ?? []);
    const within = own.flatMap(({ kind, parts }) =>
      kind === 'folded' ? parts.flatMap((part) => this.known.get(part) ?? []) : [],
    );
    return new Map([...within, ...own].map((meaning) => [meaning.name, meaning]));
  }

  /** A letter that an earlier state had comes after the other single letters. */
  private free(taken: ReadonlySet<string>, count: number): string[] {
    const rank = (letters: string): number => (letters.length > 1 ? 2 : Number(this.used.has(letters)));
    return upTo(Math.max(26, count + taken.size))
      .map(capitals)
      .filter((letters) => !taken.has(letters))
      .sort((a, b) => rank(a) - rank(b));
  }
}

/** Where there are more blocks than single letters, those that become states get the single ones. */
function favour(blocks: readonly number[], letters: string[]): void {
  const spare = [...letters.keys()].filter((block) => letters[block].length === 1 && !blocks.includes(block));
  for (const block of blocks) {
    const other = letters[block].length > 1 ? spare.pop() : undefined;
    if (other !== undefined) [letters[block], letters[other]] = [letters[other], letters[block]];
  }
}

/** For an automaton that stands alone. */
export function labelsForNames(names: readonly string[]): Labels {
  return new Labeller().next({ input: names, made: [], others: [] });
}

/** `s12` for `state12`; `loc` or `lod` for `locked` and `q_locked`; and `do` too for `door_open`. The best comes first. */
function abbreviations(name: string): string[] {
  const numbered = /^(\p{L})\D*(\d{1,3})$/u.exec(name);
  if (numbered) return [numbered[1] + numbered[2]];
  const words = name
    .replace(/^[qs][_-]/i, '')
    .split(/[\s_-]+|(?<=\p{Ll})(?=\p{Lu})/u)
    .map((word) => [...word]);
  const [first] = words;
  const initials = words.length > 1 ? [words.slice(0, 3).map(([letter]) => letter)] : [];
  return [first.slice(0, 3), ...initials, [...first.slice(0, 2), words[words.length - 1].at(-1)]]
    .map((letters) => letters.join(''))
    .filter((short) => /^\p{L}[\p{L}\d]+$/u.test(short));
}
