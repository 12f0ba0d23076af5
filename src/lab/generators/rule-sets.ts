import { pick, randomBelow, type Random } from '../../core/random';

const KEYWORDS = 'get post user pass login admin shell open send host agent session cookie root exec config'.split(' ');
const GAPS = ['\\s+', '=', '\\/', '\\d+', ':\\s*', '[^\\n]*', '\\.'];

/** Made-up rules in the style of an intrusion detector's: a few keywords from a small stock, with gaps between. One a line. */
export function randomRules(count: number, random: Random): string {
  const rule = (): string => {
    const more = Array.from({ length: 1 + randomBelow(random, 2) }, () => pick(GAPS, random) + pick(KEYWORDS, random));
    const overflow = random() < 0.2 ? `[^\\n]{${4 + randomBelow(random, 12)}}` : '';
    return `/^${pick(KEYWORDS, random)}${more.join('')}${overflow}/${random() < 0.5 ? 'i' : ''}`;
  };
  return Array.from({ length: count }, rule).join('\n');
}
