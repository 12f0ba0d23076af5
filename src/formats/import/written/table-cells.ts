/** What a column of a transition table holds. */
export type Column =
  | { readonly kind: 'letters'; readonly label: string }
  | { readonly kind: 'initial' | 'final' | 'marks' | 'remark' | 'output' | 'moves' };

export interface Marks {
  readonly isInitial: boolean;
  readonly isFinal: boolean;
}

const CORNER =
  /^((the |current |present |old |from |input )?(states?|nodes?|estados?|zust[aä]nde?|[ée]tats?|stav|stato)\b.*|from|name|[δΔ∂]\S{0,3}|delta|[QT]|.{1,12}[\\/∖].{1,12}|[ND]FA)$/iu;
const OTHER_COLUMNS: readonly (readonly [RegExp, Exclude<Column['kind'], 'letters'>])[] = [
  [/^(is[ _]?)?(start|initial)(ing)?([ _]state)?\s*\??$/i, 'initial'],
  [/^(is[ _]?)?(final|accept(s|ing|ed)?)([ _]state)?\s*\??$|^F\?$/i, 'final'],
  [/^(state )?(type|kind|status|role)$/i, 'marks'],
  [/^(description|meaning|remarks?|notes?|comments?|[εϵλeE]-?\s?closure|ECLOSE)\b/i, 'remark'],
  [/^outputs?\b|^o\/p$/i, 'output'],
  [/^moves$/i, 'moves'],
];

/** `δ(q, a)`, `x = 0`, `Input: 0`, `Next state (a)`, `on 'a'`: the letter is the last group. */
const WORDY_HEADINGS = [
  /^(?:[δΔ∂dfT]|delta)\S{0,2}\s*\([^,]{0,20},\s*(.+?)\s*\)$/,
  /^(?:(?:next|new|to|state|for|of|on|with|if|when|at|after|reading|read|input|inp|i\/p|symbol|transition|go|move)\b[\s:=-]*)+\(?(?:(?:input|[a-zA-Z])\s*[=:]\s*|input\s+|on\s+)?(\S+?)\)?$/i,
  /^[a-zA-Z]\s?=\s?(\S+)$/,
];

export function isCorner(cell: string): boolean {
  return CORNER.test(cell);
}

export function columnOf(heading: string): Column {
  const [, kind] = OTHER_COLUMNS.find(([pattern]) => pattern.test(heading)) ?? [];
  if (kind) return { kind };
  const wordy = /[\s=(]/.test(heading) && WORDY_HEADINGS.map((pattern) => pattern.exec(heading)?.[1]).find(Boolean);
  return { kind: 'letters', label: (wordy || heading).replace(/^['‘](.)['’]$/, '$1') };
}

const INITIAL_MARK = String.raw`-{0,2}>|=>|[→⇒➔⟶▶►⇾➝➜↦]|\((?:start|initial|init|S|I)(?: state)?\)|(?:start|initial)\b[: ]|[-−–](?=\s*[\p{L}\p{N}{[])`;
const FINAL_MARK = String.raw`<-{1,2}|[*∗⋆★☆✓←+]|\((?:final|accept\w*|F|\*)(?: state)?\)|(?:final|accept\w*)\b[: ]`;
const BOTH_MARKS = String.raw`<-{1,2}>|[↔⇄±]|\((?:start|initial)\s*(?:[,/&+]|and)\s*(?:final|accept\w*)\)`;
const MARK = `(?:(${BOTH_MARKS})|(${INITIAL_MARK})|(${FINAL_MARK}))`;
const LEADING = new RegExp(String.raw`^${MARK}\s*`, 'iu');
const TRAILING = new RegExp(String.raw`(?:${MARK}|([-−–])|(?<=[ \d])(F))$`, 'iu');

/** Takes the marks off a state's name: `→*q0`, `q2*`, `q0 (start)`, `3 F`, or Cohen's `−` and `+`. */
export function markedName(cell: string): Marks & { readonly name: string } {
  let [name, isInitial, isFinal] = [cell, false, false];
  for (let count = 0; count < 4 && !/^[\w{[]\w*[}\]]?(?<!^\d+F)$/.test(name); count++) {
    const match = LEADING.exec(name) ?? TRAILING.exec(name);
    if (!match || match[0].length === name.length) break;
    const [mark, both, initial, final, dash, letter] = match;
    isInitial ||= (both ?? initial ?? dash) !== undefined;
    isFinal ||= (both ?? final ?? letter) !== undefined;
    name = match.index === 0 ? name.slice(mark.length) : name.slice(0, match.index).trimEnd();
  }
  const circled = /^\(\((.+)\)\)$/.exec(name)?.[1];
  return { name: circled ?? name, isInitial, isFinal: isFinal || circled !== undefined };
}

/** What a cell that holds only marks says. Gives nothing if it holds something else. */
export function marksIn(cell: string): Marks | undefined {
  const [isInitial, isFinal] = [/start|initial/i.test(cell), /(?<!non-?|not )(final|accept)/i.test(cell)];
  if (isInitial || isFinal || /^(|[-–—]|non-?\w+|normal|intermediate|dead|trap|reject\w*)( state)?$/i.test(cell))
    return { isInitial, isFinal };
  const { name, ...marks } = markedName(`${cell} q`);
  return name === 'q' ? marks : cell === 'F' ? { isInitial: false, isFinal: true } : undefined;
}

/** Gives nothing for a cell that says neither yes nor no. */
export function yesOrNo(cell: string): boolean | undefined {
  if (/^(y(es)?|t(rue)?|1|x|[*✓✔✅+→]|->|start|initial|final|accept\w*)$/i.test(cell.replace('\uFE0F', '')))
    return true;
  return /^(|no?|f(alse)?|0|[-–—✗✘❌]|reject\w*)$/i.test(cell) ? false : undefined;
}
