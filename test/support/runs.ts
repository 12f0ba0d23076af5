import { readAny } from '../../src/formats/import';
import { stepOf } from '../../src/pipeline/plan';
import { plainText } from '../../src/playback/caption';
import { withLabels } from '../../src/playback/labelled';
import { frameAt } from '../../src/runs/frames';
import { labelsAt } from '../../src/runs/labelling';
import { recordRun, secondInputOf } from '../../src/runs/record';
import { recordByHand } from '../../src/runs/record-by-hand';
import { stopsOf } from '../../src/runs/stops';
import { SECOND } from './automata';

export function recordRequest(request) {
  if (request.hand) return recordByHand(request.hand);
  const second =
    request.second?.source && secondInputOf(readAny(request.second.source, { ...request, ...request.second }));
  return recordRun(readAny(request.source, request), request, { second: second || undefined });
}

export const recordedRunOf = (source, steps, syntax = 'auto', second = SECOND) =>
  recordRequest({
    source: source.replaceAll(';', '\n'),
    steps,
    syntax,
    seed: 0,
    second: steps.some((call) => stepOf(call).takesSecond)
      ? { source: second.replaceAll(';', '\n'), readings: [] }
      : undefined,
  });

export function framesOf(recorded, detail = 'all') {
  return stopsOf(recorded, detail).map((stop) => {
    const frame = frameAt(recorded, stop);
    return { ...frame, ...stop, text: plainText(frame.caption) };
  });
}

/** The frames as the page shows them, with short labels. */
export function labelledFramesOf(recorded, detail = 'all') {
  return stopsOf(recorded, detail).map((stop) => {
    const labels = labelsAt(recorded, stop);
    const frame = withLabels(frameAt(recorded, stop), labels);
    return { ...frame, ...stop, labels, text: plainText(frame.caption, labels) };
  });
}
