import { useState, type ReactNode } from 'react';
import {
  hasPumped,
  type PumpingPlay,
  type PumpingRole,
  STOCK_LANGUAGES,
  type StockName,
  whoseTurn,
  withBestMove,
} from '../../../teaching/games/pumping-game';
import { PLAYER_NAMES, PumpingRound } from '../../components/controls/PumpingRound';
import { Outcome } from '../../components/Outcome';

/** The game on any of the stock languages, from either side. */
export default function PumpingGame(): ReactNode {
  const [game, setGame] = useState<{ name: StockName; person: PumpingRole; made: PumpingPlay }>({
    name: 'anbn',
    person: 'challenger',
    made: {},
  });
  const { name, person, made } = game;
  const restart = (fields: Partial<typeof game>): void => setGame({ ...game, made: {}, ...fields });
  const language = STOCK_LANGUAGES[name];
  const play = (whoseTurn(made) ?? person) === person ? made : withBestMove(language, made);
  const isInside = play.cut && play.times !== undefined ? hasPumped(language, play.cut, play.times) : undefined;
  const hasWon = isInside === (person === 'defender');
  return (
    <section className="pumping-game" aria-label="Pumping game">
      <div className="form">
        <label>
          The language
          <select
            className="field"
            value={name}
            onChange={({ target }) => restart({ name: target.value as StockName })}
          >
            {Object.entries(STOCK_LANGUAGES).map(([key, { title }]) => (
              <option key={key} value={key}>
                {title}
              </option>
            ))}
          </select>
        </label>
      </div>
      <p className="remark">
        <b>You are the {PLAYER_NAMES[person]}.</b> You win if the pumped word is {person === 'challenger' && 'not '}in
        the language.
      </p>
      <PumpingRound
        key={`${name} ${person}`}
        language={language}
        person={person}
        play={play}
        onMove={(move) => setGame({ ...game, made: { ...play, ...move } })}
      />
      <div role="status" aria-label="Verdict">
        {isInside !== undefined && (
          <>
            <Outcome outcome={hasWon ? 'solved' : 'wrong'} hasWord={false}>
              That word is {!isInside && 'not '}in the language, so you {hasWon ? 'win' : 'lose'}.
            </Outcome>
            <p className="note remark">One game is no proof. The truth about this language: {language.truth}</p>
          </>
        )}
      </div>
      <p className="row">
        <button className="button small" onClick={() => restart({})}>
          Play again
        </button>
        <button
          className="button small"
          onClick={() => restart({ person: person === 'defender' ? 'challenger' : 'defender' })}
        >
          Change sides
        </button>
      </p>
    </section>
  );
}
