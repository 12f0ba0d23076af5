import type { Nfa } from '../core/automaton/nfa';
import { searchCostOf } from '../core/automaton/search-cost';
import { regionsOf } from '../core/closure/regions';
import { loopIn } from '../core/language/pumping';
import { type Machine, type MachineSize, sizeOfMachine } from '../core/pushdown/machine';
import type { Drawing, Graph } from '../drawing/graph';
import { draftOf } from '../drawing/layout/draft';
import type { Room } from '../drawing/room';
import { route } from '../drawing/routing/route';
import type { FigureFormat, OutputFormat } from '../export/formats';
import type { HandoutOptions } from '../export/handout';
import type { Fold } from '../formats/document/hand';
import type { LabSetup } from '../formats/document/lab-setup';
import type { ExportedFile } from '../formats/export/fitting';
import type { Source } from '../formats/import/common/source';
import { decodeFile } from '../formats/import/decode';
import type { Batch, BatchResult } from '../lab/batches';
import { cellsOf, type Sample, sampleOf } from '../lab/generators/samples';
import { checkChain } from '../pipeline/check';
import type { Scene } from '../playback/scene';
import { compareConstructions, type Contender } from '../runs/comparison';
import type { KeptSettings, OpenedText } from '../runs/opening';
import { type Progress, type RecordedRun, recordRun, type RunRequest } from '../runs/record';
import { recordByHand } from '../runs/record-by-hand';
import { encodeLink, type SavedDocument } from '../teaching/document/document';
import { relationsOnBothSides } from '../teaching/games/pair-relations';
import { afterMove, type HandState } from '../teaching/moves/judge';
import { parOf, provedMinimum } from '../teaching/moves/par';
import { plan } from '../teaching/moves/plan';
import { markFoolingSet } from '../teaching/tasks/kinds/fooling-set';
import { asJobResult, inputsOf, type JobResult, withConversionOffer } from './inputs';
import { setJobs } from './set-jobs';
import { signal } from './signal';
import { runWord, shortestWords, testWords } from './word-jobs';

/** All that a worker can be asked to do. The readers of files, the exports and dagre are large, and come when asked for. */
export const jobs = {
  ...setJobs,

  /** `source` is what the request's text has been read as, if it has been. */
  async recordRun(request: RunRequest, source?: Source): Promise<JobResult<RecordedRun>> {
    const { hand, source: text } = request;
    if (hand) {
      return withConversionOffer(
        asJobResult(() => recordByHand(hand), hand.start),
        hand.start,
      );
    }
    const { first, second } = source
      ? { first: { ok: true, result: source } as const, second: undefined }
      : await inputsOf(request);
    const onProgress = (label: Progress): void => signal({ kind: 'progress', label });
    return first.ok ? asJobResult(() => recordRun(first.result, request, { second, onProgress }), text) : first;
  },

  /** Gives the example, what its text was read as, and a note if the encoding had to be assumed. */
  async openFile(
    bytes: Uint8Array,
    name: string | undefined,
    setup: KeptSettings,
  ): Promise<JobResult<OpenedText & { source?: Source; note?: string }>> {
    const { openText } = await import('../runs/opening');
    const decoded = asJobResult(() => decodeFile(bytes));
    if (!decoded.ok) return decoded;
    const { text, note } = decoded.result;
    return asJobResult(() => {
      const { example, saved, source } = openText(text, name, setup);
      // The source of a saved document is another text. An expression is too deep to post.
      const own = saved ? undefined : source();
      return { example, saved, source: own?.value.kind === 'expression' ? undefined : own, note };
    }, text);
  },

  encodeLink: (document: Partial<SavedDocument>): JobResult<string> => asJobResult(() => encodeLink(document)),
  runWord: (...input: Parameters<typeof runWord>): JobResult<ReturnType<typeof runWord>> =>
    asJobResult(() => runWord(...input)),
  testWords,
  shortestWords,
  searchCostOf,
  runBatch: async (setup: LabSetup, batch: Batch): Promise<BatchResult> =>
    (await import('../lab/run-batch')).runBatch(setup, batch),
  randomSample: (setup: LabSetup): JobResult<Sample> => asJobResult(() => sampleOf(setup, cellsOf(setup, [])[0], 0)),
  async compareConstructions(request: RunRequest): Promise<Contender[]> {
    const { first: source } = await inputsOf(request);
    return source.ok ? compareConstructions(source.result.value, request.steps) : [];
  },
  async exportMachine(machine: Machine, format: OutputFormat, scene?: Scene): Promise<JobResult<ExportedFile>> {
    const { exportMachine } = await import('../export');
    return asJobResult(() => exportMachine(machine, format, { scene }));
  },
  async exportScene(
    scene: Scene,
    format: FigureFormat,
    isColoured: boolean,
    nfa?: Nfa,
  ): Promise<JobResult<ExportedFile>> {
    const { exportScene } = await import('../export');
    return asJobResult(() => exportScene(scene, format, isColoured, nfa));
  },
  async exportTimeline(
    recorded: RecordedRun,
    format: 'handout' | 'beamer',
    options: HandoutOptions,
  ): Promise<JobResult<ExportedFile>> {
    const { beamerOf, handoutOf } = await import('../export');
    return asJobResult(() => (format === 'beamer' ? beamerOf : handoutOf)(recorded, options));
  },
  checkChain,
  loopIn,
  markFoolingSet,
  regionsOf,
  tryFold: (handState: HandState, fold: Fold): JobResult<MachineSize> =>
    asJobResult(() => sizeOfMachine(afterMove(handState, fold).machine)),
  plan,
  parOf,
  provedMinimum,
  relationsOnBothSides,
  draftOf,
  layOut: async (graph: Graph, room: Room): Promise<Drawing> =>
    (await import('../drawing/layout/layout')).layOut(graph, room),
  fixedLayout: async (graph: Graph): Promise<Drawing> => (await import('../drawing/layout/layout')).fixedLayout(graph),
  route,
};

export type Jobs = typeof jobs;
