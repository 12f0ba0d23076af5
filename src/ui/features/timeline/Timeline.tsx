import { Pause, Play, StepBack, StepForward } from 'lucide-react';
import { type CSSProperties, type ReactNode, useMemo } from 'react';
import { stageTitle } from '../../../pipeline/run';
import { plainText } from '../../../playback/caption';
import { MOST_FRAMES } from '../../../playback/recorder';
import { compareStops } from '../../../playback/timeline';
import { handOf, panelsIn } from '../../../teaching/document/in-view';
import { formatCount } from '../../../text/english';
import { Explained } from '../../components/glossary/Explained';
import { IconButton } from '../../components/IconButton';
import { useShortcuts } from '../../components/keyboard';
import { setDetail, useDocument } from '../../state/document';
import {
  scrubTo,
  setPredicting,
  setSpeed,
  SPEEDS,
  stepBack,
  stepForward,
  toggleGroup,
  togglePlay,
} from '../../state/player';
import { useRun } from '../../state/run';
import { useView } from '../../state/view';
import { Prediction } from './Prediction';
import { TIMELINE_SHORTCUTS } from './shortcuts';
import './timeline.css';

/** A longer sentence is set smaller, so that it fits. */
const LONG_CAPTION = 150;

export function Timeline(): ReactNode {
  const { stops, stop, index, frame, isPlaying, speed, score } = useView();
  const detail = useDocument((document) => document.detail);
  const isThinned = useRun(({ recorded }) => stop && recorded?.recordings[stop.stage]?.kept === 'main');
  const isPlain = useDocument((document) => handOf(document) !== undefined || panelsIn(document) !== undefined);
  useShortcuts(TIMELINE_SHORTCUTS);

  return (
    <section className="timeline" aria-label="Player">
      <div className="caption" data-long={(frame && plainText(frame.caption).length > LONG_CAPTION) || undefined}>
        <span role="status" aria-label="Caption">
          <Prediction>{frame && <Explained text={frame.caption} />}</Prediction>
        </span>{' '}
        <GroupButton />
      </div>
      {isThinned && (
        <p className="note">
          This step has more than {formatCount(MOST_FRAMES)} frames. So only its main events are kept.
        </p>
      )}
      <div className="transport">
        <IconButton
          label="Step back"
          hint="←"
          icon={StepBack}
          framed
          disabled={!stop || compareStops(stop, stops[0]) <= 0}
          onClick={stepBack}
        />
        <button className="button primary play" title="Space" disabled={stops.length < 2} onClick={togglePlay}>
          {isPlaying ? <Pause aria-hidden /> : <Play aria-hidden />}
          {isPlaying ? 'Pause' : 'Play'}
        </button>
        <IconButton
          label="Step forward"
          hint="→"
          icon={StepForward}
          framed
          disabled={index >= stops.length - 1}
          onClick={stepForward}
        />
        <Scrubber />
        <span className="counter">
          {formatCount(Math.min(index + 1, stops.length))} / {formatCount(stops.length)}
        </span>
        <select
          className="button"
          aria-label="Speed"
          value={speed}
          onChange={({ target }) => setSpeed(Number(target.value))}
        >
          {SPEEDS.map((option) => (
            <option key={option} value={option}>
              {option}×
            </option>
          ))}
        </select>
        {!isPlain && (
          <span className="timeline-options">
            <label className="check" title="Stop and ask which block splits, or which states merge">
              <input
                type="checkbox"
                checked={score !== undefined}
                onChange={({ target }) => setPredicting(target.checked)}
              />
              Predict
            </label>
            <label className="check" title="Show each small event of the algorithm, and not only its idea">
              <input
                type="checkbox"
                checked={detail === 'all'}
                onChange={({ target }) => setDetail(target.checked ? 'all' : 'main')}
              />
              Every event
            </label>
          </span>
        )}
      </div>
    </section>
  );
}

/** Opens a frame that stands for several, or goes back to it. */
function GroupButton(): ReactNode {
  const { stops, stop, index, mode } = useView();
  const isGroup = stop?.since !== undefined;
  if (mode.kind !== 'timeline' || (!isGroup && !stops[index]?.within)) return null;
  return (
    <button className="link-button group-button" title="O" aria-expanded={!isGroup} onClick={toggleGroup}>
      {isGroup ? 'Show in detail' : 'Skip the detail'}
    </button>
  );
}

/** The slider, with a notch where each stage begins. */
function Scrubber(): ReactNode {
  const { stops, stop, index } = useView();
  const step = useRun(({ recorded }) => stop && recorded?.stages[stop.stage]?.step);
  const last = Math.max(1, stops.length - 1);
  const beginnings = useMemo(
    () => stops.flatMap(({ stage }, at) => (at > 0 && stops[at - 1].stage !== stage ? at : [])),
    [stops],
  );
  const share = (at: number): CSSProperties => ({ '--share': at / last }) as CSSProperties;

  return (
    <div className="scrubber" style={share(index)}>
      {beginnings.map((at) => (
        <span key={at} className="notch" style={share(at - 0.5)} />
      ))}
      <input
        type="range"
        aria-label="Timeline"
        aria-valuetext={step && `Frame ${index + 1} of ${stops.length}: ${stageTitle(step)}`}
        min={0}
        max={Math.max(0, stops.length - 1)}
        value={index}
        onChange={({ target }) => scrubTo(stops[target.valueAsNumber])}
      />
    </div>
  );
}
