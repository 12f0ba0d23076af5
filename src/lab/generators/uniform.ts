import { randomBelow, type Random } from '../../core/random';

export const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** Stands for any letter. */
const LETTER = 'Σ';

/** Lee and Shallit's unambiguous grammar of almost reduced expressions (Gouveia, Moreira and Reis, Figure 3). */
const GRAMMAR: Readonly<Record<string, readonly string[] | undefined>> = {
  S: ['A', 'C', 'E', LETTER, 'ε', '∅'],
  C: ['CR', 'RR'],
  R: ['(A)', 'E', LETTER],
  E: ['(A)*', '(C)*', `${LETTER}*`],
  A: ['ε+X', 'Y+Z'],
  X: ['T', 'T+X'],
  T: ['C', LETTER],
  Y: ['Z', 'Y+Z'],
  Z: ['C', 'E', LETTER],
};

/** Numbers the grammar's expressions of each size, by Mairson's counting. The size counts every symbol. */
export class UniformExpressions {
  /** For a string of the grammar's symbols, how many words of each size it derives. */
  private readonly counts = new Map<string, bigint[]>();

  constructor(private readonly letters: number) {}

  count(size: number): bigint {
    // Smaller sizes first, so that the recursion stays shallow.
    for (let smaller = this.counts.get('S')?.length ?? 0; smaller < size; smaller++)
      for (const variable of Object.keys(GRAMMAR)) this.countOf(variable, smaller);
    return this.countOf('S', size);
  }

  /** Every expression of this size is equally likely. */
  draw(size: number, random: Random): string {
    const count = this.count(size);
    const bits = count.toString(2).length;
    for (;;) {
      const words = Array.from({ length: Math.ceil(bits / 32) }, () =>
        randomBelow(random, 2 ** 32)
          .toString(16)
          .padStart(8, '0'),
      );
      const rank = BigInt.asUintN(bits, BigInt(`0x${words.join('')}`));
      if (rank < count) return this.withRank(size, rank);
    }
  }

  /**
   * A different expression for each rank below the count. The rank picks an option or a cut by passing the counts of those
   * before it, and quotient and remainder then rank the two parts. Each waiting rank is below the count of its form.
   */
  withRank(size: number, rank: bigint): string {
    this.count(size);
    let text = '';
    const waiting = [{ form: 'S', size, rank }];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const { form, size: length } = next;
      let rest = next.rank;
      const isWithin = (count: bigint): boolean => rest < count || ((rest -= count), false);
      if (form.length > 1) {
        const [head, tail] = [form[0], form.slice(1)];
        // Most cuts lie near an end, so they are tried from both ends inwards.
        for (let turn = 0; ; turn++) {
          const cut = turn % 2 === 0 ? 1 + turn / 2 : length - (turn + 1) / 2;
          const tails = this.countOf(tail, length - cut);
          if (!isWithin(this.countOf(head, cut) * tails)) continue;
          waiting.push(
            { form: tail, size: length - cut, rank: rest % tails },
            { form: head, size: cut, rank: rest / tails },
          );
          break;
        }
      } else {
        const option = GRAMMAR[form]?.find((one) => isWithin(this.countOf(one, length)));
        if (option) waiting.push({ form: option, size: length, rank: rest });
        else text += form === LETTER ? LETTERS[Number(rest)] : form;
      }
    }
    return text;
  }

  private countOf(form: string, size: number): bigint {
    const options = GRAMMAR[form];
    if (size < form.length) return 0n;
    if (form.length === 1 && !options) return size > 1 ? 0n : form === LETTER ? BigInt(this.letters) : 1n;
    const known = this.counts.get(form) ?? [];
    this.counts.set(form, known);
    if (known[size] !== undefined) return known[size];

    let count = 0n;
    if (options) for (const option of options) count += this.countOf(option, size);
    else {
      const longestHead = GRAMMAR[form[0]] ? size - 1 : 1;
      for (let cut = 1; cut <= longestHead; cut++)
        count += this.countOf(form[0], cut) * this.countOf(form.slice(1), size - cut);
    }
    return (known[size] = count);
  }
}
