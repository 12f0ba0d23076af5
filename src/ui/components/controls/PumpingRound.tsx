import './pumping.css';
import { useState, type ReactNode } from 'react';
import { upTo } from '../../../core/collections/grouping';
import {
  allowedCuts,
  objectionTo,
  pumpedText,
  PUMPING_LIMITS,
  type PumpingPlay,
  type PumpingRole,
  type StockLanguage,
  type TextCut,
} from '../../../teaching/games/pumping-game';
import { counted } from '../../../text/english';

export const PLAYER_NAMES = { defender: 'Defender', challenger: 'Challenger' };
const USUAL_COUNTS = [0n, 1n, 2n, 3n, 4n];
const MOST_COPIES_SPELLED = 30n;
const spelled = (word: string): ReactNode => <b className="letter">{word || 'ε'}</b>;

interface RoundProps {
  readonly language: StockLanguage;
  readonly person: PumpingRole;
  readonly play: PumpingPlay;
  readonly onMove: (move: PumpingPlay) => void;
}

/** The four moves of a pumping game, as far as they are made, and the choice of the next. */
export function PumpingRound({
  language,
  person,
  play: { length, word, cut, times },
  onMove: move,
}: RoundProps): ReactNode {
  const who = (role: PumpingRole): string => (role === person ? 'You' : `The ${PLAYER_NAMES[role]}`);
  return (
    <ol className="pumping-round" aria-live="polite">
      <li>
        {length === undefined ? (
          <Pick
            prompt="Choose the pumping length p."
            options={upTo(PUMPING_LIMITS.length).map((less) => less + 1)}
            onPick={(picked) => move({ length: picked })}
          />
        ) : (
          `${who('defender')} chose the pumping length p = ${length}.`
        )}
      </li>
      {length !== undefined && (
        <li>
          {word === undefined ? (
            <TypedMove
              prompt={`Choose a word of the language with at least ${counted(length, 'letter')}.`}
              label="Your word"
              objection={(text) => objectionTo(language, text, length)}
              onPick={(picked) => move({ word: picked })}
            />
          ) : (
            <>
              {who('challenger')} chose the word {spelled(word)}.
            </>
          )}
        </li>
      )}
      {length !== undefined && word !== undefined && (
        <li>
          {cut ? (
            <>
              {who('defender')} cut it into x = {spelled(cut[0])}, y = {spelled(cut[1])} and z = {spelled(cut[2])}.
            </>
          ) : (
            <Pick
              prompt={`Choose the part y that may be pumped. It must lie within the first ${counted(length, 'letter')}.`}
              options={allowedCuts(word, length)}
              show={([x, y, z]) => (
                <code>
                  {x}({y}){z}
                </code>
              )}
              onPick={(picked) => move({ cut: picked })}
            />
          )}
        </li>
      )}
      {cut && (
        <li>
          {times === undefined ? (
            <>
              <Pick
                prompt="How many copies of y do you want?"
                options={USUAL_COUNTS}
                onPick={(picked) => move({ times: picked })}
              />
              <TypedMove
                prompt="Or type any other number."
                label="Number of copies"
                inputMode="numeric"
                objection={(text) => (/^\d+$/.test(text) ? undefined : 'Type a whole number in digits, such as 12.')}
                onPick={(picked) => move({ times: BigInt(picked) })}
              />
            </>
          ) : (
            <>
              {who('challenger')} took {String(times)} {times === 1n ? 'copy' : 'copies'} of y. That gives{' '}
              <Pumped cut={cut} times={times} />.
            </>
          )}
        </li>
      )}
    </ol>
  );
}

function Pick<Option>({
  prompt,
  options,
  show = String,
  onPick,
}: {
  prompt: string;
  options: readonly Option[];
  show?: (option: Option) => ReactNode;
  onPick: (option: Option) => void;
}): ReactNode {
  return (
    <>
      {prompt}
      <span className="row" role="group" aria-label="Your moves">
        {options.map((option, index) => (
          <button key={index} className="button small" onClick={() => onPick(option)}>
            {show(option)}
          </button>
        ))}
      </span>
    </>
  );
}

function Pumped({ cut, times }: { cut: TextCut; times: bigint }): ReactNode {
  const [x, y, z] = cut;
  return times <= MOST_COPIES_SPELLED ? (
    spelled(pumpedText(cut, Number(times)))
  ) : (
    <b className="letter">
      {x}({y})<sup>{String(times)}</sup>
      {z}
    </b>
  );
}

/** A move that is typed. Spaces in it don't count. */
function TypedMove({
  prompt,
  label,
  inputMode,
  objection,
  onPick,
}: {
  prompt: string;
  label: string;
  inputMode?: 'numeric';
  objection: (text: string) => string | undefined;
  onPick: (text: string) => void;
}): ReactNode {
  const [text, setText] = useState('');
  const [fault, setFault] = useState<string>();
  const submit = (): void => {
    const typed = text.replace(/\s/g, '');
    const found = objection(typed);
    if (found) setFault(found);
    else onPick(typed);
  };
  return (
    <form action={submit}>
      {prompt}
      <span className="row">
        <input
          className="field"
          aria-label={label}
          inputMode={inputMode}
          maxLength={PUMPING_LIMITS.letters}
          autoCapitalize="off"
          spellCheck={false}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
        <button className="button">Choose</button>
      </span>
      {fault && (
        <p className="error-text" role="alert">
          {fault}
        </p>
      )}
    </form>
  );
}
