import { statesOf, type Nfa } from '../../../core/automaton/nfa';
import {
  APPROXIMATION,
  type Approximation,
  type ApproximationEvent,
} from '../../../core/reduce/approximate/approximate';
import { isDrawable } from '../../../drawing/drawable';
import { precisionInWords } from '../../../pipeline/steps/remarks';
import { named, say, wordPart } from '../../../playback/caption';
import { toned, type Figure, type Panel, type Story } from '../../../playback/frame';
import { changeInWords } from '../../../playback/sizes';
import { counted } from '../../../text/english';

export const approximationStory: Story<Approximation & { input: Nfa }, ApproximationEvent, ApproximationEvent['kind']> =
  {
    algorithm: APPROXIMATION,
    guide: () => ({
      title: 'Approximate',
      lines: {
        count: 'for each word w and state q on its paths: visits[q] ← visits[q] + 1',
        choose: 'K ← the states with the most visits',
        cut: 'replace Q − K by one final state with a loop on every letter',
        test: 'precision ← rightly accepted / accepted ▷ on new words',
      },
      notation: 'Q is the set of all states.',
      idea: 'This is the only reduction that changes the language. The result accepts every word that it should, and perhaps some more. So it works as a quick filter before an exact check. It counts visits with the words in the Words tab, or with random words if that tab is empty.',
    }),
    isMain: () => true,

    frame(approximation, events, index) {
      const { input, nfa, visits, kept, counted: sample, gained } = approximation;
      const line = events[index].kind;
      const most = visits.reduce((a, b) => Math.max(a, b), 1);
      const heat = (state: number): number => Math.sqrt(visits[state] / most);
      const isKept = new Set(kept);
      const cells = statesOf(input)
        .sort((p, q) => Number(isKept.has(q)) - Number(isKept.has(p)) || visits[q] - visits[p])
        .map((state) => ({
          name: input.names[state],
          count: visits[state],
          heat: heat(state),
          isCut: line !== 'count' && !isKept.has(state),
        }));
      const panels: Panel[] = [{ kind: 'heat', title: 'Visits to each state, most first', cells }];
      const counts: Figure = { nfa: input, heat, badge: (state) => ({ kind: 'text', text: String(visits[state]) }) };
      const dropped = input.names.length - kept.length;

      switch (line) {
        case 'count':
          return {
            line,
            panels,
            figure: counts,
            caption: say`We run ${sample.areGiven ? `your ${counted(sample.words, 'word')}` : counted(sample.words, 'random word')}, and count how many of them visit each state. A stronger colour means more visits.`,
          };
        case 'choose':
          return {
            line,
            panels,
            figure: { ...counts, stateTone: toned(kept, 'plain', 'doomed') },
            caption:
              dropped === 0
                ? say`We may keep every state, so none is deleted.`
                : say`We keep the ${counted(kept.length, 'state')} with the most visits, and replace the other ${counted(dropped, 'state')}.`,
          };
        case 'cut': {
          if (dropped === 0) return { line, panels, figure: { nfa }, caption: say`No state is replaced.` };
          const replaced = [...kept.map((state) => [state]), statesOf(input).filter((state) => !isKept.has(state))];
          return {
            line,
            panels,
            figure: {
              nfa,
              placedLike: isDrawable(input) ? { nfa: input, replaced } : undefined,
              stateTone: toned([kept.length], 'focus'),
            },
            caption: say`One new state, ${named(nfa, kept.length)}, replaces them and accepts whatever comes next. So no word is lost, but new words may be accepted. ${changeInWords(input, nfa)}`,
          };
        }
        case 'test': {
          const change =
            gained === 'none'
              ? say`The language happens to be the same.`
              : gained === 'undecided'
                ? say`The language may have changed.`
                : say`The language has changed: ${wordPart(gained, nfa.alphabet)} is now wrongly accepted.`;
          return { line, panels, figure: { nfa }, caption: say`${change} ${precisionInWords(approximation)}` };
        }
      }
    },
  };
