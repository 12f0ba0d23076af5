import './why.css';
import { Check, CircleHelp, X } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Game } from '../../../core/relation/game';
import { isDrawable } from '../../../drawing/drawable';
import type { Figure } from '../../../playback/frame';
import { permissionsIn } from '../../../teaching/document/in-view';
import { type Claim, claimsOf, isAbout } from '../../../teaching/games/claims';
import type { Role } from '../../../teaching/games/game-play';
import { LatestJobWorker } from '../../../worker/latest-job-worker';
import type { RemoteJobs } from '../../../worker/thread';
import { Explained } from '../../components/glossary/Explained';
import { Rich } from '../../components/Rich';
import { StatePicker } from '../../components/controls/StatePicker';
import { useCanvas } from '../../state/canvas';
import { useDocument } from '../../state/document';
import { playGame } from '../../state/player';
import { useJob } from '../../state/use-job';
import { useMode, useView } from '../../state/view';
import { GamePanel } from './GamePanel';
import { WrongMove } from './WrongMove';

const worker = new LatestJobWorker();

export default function WhyTab(): ReactNode {
  const figure = useView((view) => view.figure);
  const playing = useMode('game');
  if (playing) return <GamePanel play={playing.play} figure={playing.figure} />;
  if (!figure || figure.isSchematic || figure.pushdown?.symbolCount || !isDrawable(figure.nfa))
    return (
      <p className="note tab-note">
        This tab compares two states of an NFA. Go to a step whose result is an NFA that is small enough to draw.
      </p>
    );
  return (
    <>
      <WrongMove />
      <p className="idea tab-note">To compare two states, click them in the picture or choose them here.</p>
      <div className="row">
        <StatePicker names={figure.nfa.names} />
      </div>
      <Claims figure={figure} />
    </>
  );
}

function Claims({ figure }: { figure: Figure }): ReactNode {
  const { nfa } = figure;
  const [p = -1, q = -1] = useCanvas((canvas) => canvas.selected).map((name) => nfa.names.indexOf(name));
  const job = useMemo(
    () => (p < 0 || q < 0 ? undefined : (jobs: RemoteJobs) => jobs.relationsOnBothSides(nfa, [p, q])),
    [nfa, p, q],
  );
  const ending = useJob(worker, job);
  const permissions = useDocument(useShallow(permissionsIn));
  if (!job) return null;
  if (ending?.kind !== 'done')
    return <p className="note tab-note">{ending?.kind === 'failed' ? ending.reason : 'Comparing…'}</p>;

  // The games come with simulation, so a page on equivalence alone leaves them out.
  const hasGames = permissions.some((rule) => !rule.startsWith('equivalent'));
  const play = (game: Game, person: Role): void => playGame({ game, person, rounds: [] }, figure);
  return ending.result.map((relations) => {
    const { side } = relations;
    const claims = claimsOf(nfa, relations).filter((claim) => isAbout(permissions, side, claim));
    return (
      claims.length > 0 && (
        <section key={side} aria-label={side === 'right' ? 'Right' : 'Left'}>
          <h2 className="heading">
            {side === 'right' ? 'Forwards: what comes after them' : 'Backwards: what leads to them'}
          </h2>
          <ul className="claims">
            {claims.map((claim, index) => (
              <ClaimLine key={index} claim={claim} onPlay={hasGames ? play : undefined} />
            ))}
          </ul>
        </section>
      )
    );
  });
}

const ANSWERS = {
  yes: <Check className="good" role="img" aria-label="Holds:" />,
  no: <X className="bad" role="img" aria-label="Fails:" />,
  undecided: <CircleHelp role="img" aria-label="Not decided:" />,
};

function ClaimLine({ claim, onPlay }: { claim: Claim; onPlay?: (game: Game, person: Role) => void }): ReactNode {
  const { statement, answer, reason, strategy, game } = claim;
  return (
    <li>
      {ANSWERS[answer]}
      <div>
        <p className={game ? 'claim' : 'note'}>
          <span>
            <Explained text={statement} />
          </span>
          {game && onPlay && (
            <small>
              Play as{' '}
              <button
                className="link-button"
                title="Look for a move that can’t be copied"
                onClick={() => onPlay(game, 'spoiler')}
              >
                Spoiler
              </button>{' '}
              or{' '}
              <button className="link-button" title="Try to copy every move" onClick={() => onPlay(game, 'duplicator')}>
                Duplicator
              </button>
            </small>
          )}
        </p>
        {[...(reason ? [reason] : []), ...(strategy ?? [])].map((line, index) => (
          <p key={index} className="note">
            <Rich caption={line} />
          </p>
        ))}
      </div>
    </li>
  );
}
