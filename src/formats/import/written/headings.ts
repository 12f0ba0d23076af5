/** What other courses call the parts of an automaton: in English, German, Dutch, Spanish, Portuguese, French and Italian. */
const STATES = String.raw`(?:estados?|[ée]tats?|stat[oi])`;
const ZUSTAND = String.raw`(?:zust[aä]nde?|zustaende|zustandsmenge|toestand(?:en)?)`;
/** A word that could be a state's name or a table's corner counts only as a line's label. */
const label = (words: string): string => String.raw`^(?:${words})(?= ?[:=])`;

const HEADINGS = Object.entries({
  'initial state': String.raw`${STATES} (?:inicia(?:l|les|is)|initia(?:l|ux)|inizial[ei]|de (?:inicio|d[ée]part))|(?:start|anfangs|initial|begin)${ZUSTAND}|${label('inicial|in[ií]cio|iniziale|anfang')}`,
  'final states': String.raw`${STATES} (?:fina(?:l|les|is|ls|ux|le|li)|termina(?:l|les|ux)|accept(?:ants?|eurs?)|accettant[ei]|de (?:aceptaci[oó]n|aceita[cç][aã]o))|(?:end|final|eind|akzeptierender? |accepterende )${ZUSTAND}|^(?:end(?:ing)?|terminal|goal) states?|^accept\w* nodes?|${label('finales|finais|finaux|finali')}`,
  states: label(`(?:conjunto de )?(?:estados|[ée]tats|stati)|zust(?:ä|ae)nde|zustandsmenge|toestanden`),
  alphabet: label('alfabeto(?: de entrada)?|alfabet|eingabealphabet'),
}).map(
  ([english, others]) =>
    [
      english,
      new RegExp(
        String.raw`(?:( (?:es el |é o |ist der |est l['’]|è lo |is de ))|(?<![\p{L}"]))(?:${others})(?![\p{L}"])`,
        'giu',
      ),
    ] as const,
);

/** The line with the English names for the parts. */
export function withEnglishHeadings(line: string): string {
  if (!/stad|tat|ust|toest|alfab|eingabe|in[ií]c|iniz|anfang|fina|node/i.test(line)) return line;
  return HEADINGS.reduce(
    (text, [english, others]) => text.replace(others, (_, verb?: string) => (verb ? ` is the ${english}` : english)),
    line,
  );
}
