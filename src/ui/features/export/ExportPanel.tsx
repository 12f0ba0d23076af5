import './export.css';
import { useState, type ReactNode } from 'react';
import { isDrawable } from '../../../drawing/drawable';
import {
  FIGURE_FORMATS,
  type FigureFormat,
  isFigureFormat,
  OUTPUT_FORMATS,
  type OutputFormat,
} from '../../../export/formats';
import type { ExportedFile } from '../../../formats/export/fitting';
import { machineOf, stageTitle } from '../../../pipeline/run';
import { drawnMachine } from '../../../playback/frame';
import { exampleOf, onCanvas, savedView } from '../../../teaching/document/in-view';
import { shortened } from '../../../text/english';
import type { JobResult } from '../../../worker/inputs';
import { LatestJobWorker } from '../../../worker/latest-job-worker';
import type { RemoteJobs } from '../../../worker/thread';
import { download } from '../../components/download';
import { Prose } from '../../components/Rich';
import { saveDocument, stemOf } from '../../components/save-document';
import { copy } from '../../components/share-link';
import { useCanvas } from '../../state/canvas';
import { useDocument } from '../../state/document';
import { hasSameInput, requestOf } from '../../state/request';
import { useRun } from '../../state/run';
import { useScreen } from '../../state/screen';
import { useView } from '../../state/view';
import { pngOf } from './png';

interface Offer {
  readonly title: string;
  readonly extension: string;
  readonly job: (jobs: RemoteJobs) => Promise<JobResult<ExportedFile>>;
}

const worker = new LatestJobWorker();

export default function ExportPanel(): ReactNode {
  const [isColoured, setColoured] = useState(false);
  const [isWhole, setWhole] = useState(true);
  const document = useDocument();
  const { recorded, request } = useRun();
  const { stop, figure } = useView();
  const scene = useCanvas((state) => (figure && isDrawable(figure.nfa) ? state.scene : undefined));
  const saving = (
    <p className="export-section note">
      <button className="link-button" onClick={() => saveDocument(savedView(document))}>
        Save the document as a file
      </button>
      , to open here again.
    </p>
  );
  if (!recorded || !stop || !request || !hasSameInput(request, requestOf(document)))
    return (
      <>
        <p className="note">This input has given no automaton to export yet.</p>
        {saving}
      </>
    );

  const drawn = figure && !figure.pushdown ? figure.nfa : undefined;
  const figureOffer = (format: FigureFormat): Offer[] =>
    scene ? [{ ...OUTPUT_FORMATS[format], job: (jobs) => jobs.exportScene(scene, format, isColoured, drawn) }] : [];
  const [svg, ...tikz] = FIGURE_FORMATS.map(figureOffer);
  const figures = [...svg, ...svg.map((offer) => ({ ...offer, title: 'PNG', extension: 'png' })), ...tikz.flat()];
  const machine = machineOf(recorded.stages[stop.stage]);
  const names = machine && drawnMachine(machine).nfa.names;
  const places =
    scene && scene.states.length === names?.length && scene.states.every(({ name }, state) => name === names[state])
      ? scene
      : undefined;
  const formats = (
    machine?.kind === 'pushdown' ? ['dot', 'json'] : Object.keys(OUTPUT_FORMATS).filter((name) => !isFigureFormat(name))
  ) as OutputFormat[];
  const automata = formats.flatMap((format): Offer | [] =>
    machine ? { ...OUTPUT_FORMATS[format], job: (jobs) => jobs.exportMachine(machine, format, places) } : [],
  );
  const options = {
    title:
      exampleOf(document).title ??
      exampleOf(document).fileName ??
      (recorded.parsed
        ? shortened(exampleOf(document).source.trim().replace(/\s+/g, ' '), 80)
        : 'Reducing an automaton'),
    detail: document.detail,
    moved: onCanvas(document).moved,
    hasLongNames: useScreen.getState().showsLongNames,
    stage: isWhole ? undefined : stop.stage,
  };
  const timelines: Offer[] = [
    { title: 'Handout to print', extension: 'html', job: (jobs) => jobs.exportTimeline(recorded, 'handout', options) },
    {
      title: 'Beamer slides',
      extension: 'slides.tex',
      job: (jobs) => jobs.exportTimeline(recorded, 'beamer', options),
    },
  ];

  return (
    <>
      <Section
        name="Figure"
        about="The frame on the screen"
        offers={figures}
        lack="No automaton is drawn whole in this frame."
      >
        <Check isOn={isColoured} onChange={setColoured}>
          With the frame’s colours and marks
        </Check>
      </Section>
      <Section
        name="Automaton"
        about={stageTitle(recorded.stages[stop.stage].step)}
        offers={automata}
        lack="This stage is an expression."
      />
      <Section name="Timeline" about="Every frame, with its sentence" offers={timelines}>
        <Check isOn={!isWhole} onChange={(isOn) => setWhole(!isOn)}>
          Only this stage
        </Check>
      </Section>
      {saving}
    </>
  );
}

function Check({
  isOn,
  onChange,
  children,
}: {
  isOn: boolean;
  onChange: (isOn: boolean) => void;
  children: ReactNode;
}): ReactNode {
  return (
    <label className="check">
      <input type="checkbox" checked={isOn} onChange={({ target }) => onChange(target.checked)} />
      {children}
    </label>
  );
}

interface SectionProps {
  readonly name: string;
  readonly about: string;
  readonly offers: readonly Offer[];
  /** Why there may be no offers. */
  readonly lack?: string;
  readonly children?: ReactNode;
}

function Section({ name, about, offers, lack, children }: SectionProps): ReactNode {
  const [chosen, setChosen] = useState('');
  const [report, setReport] = useState<{ text: string; isFailure?: boolean }>();
  const offer = offers.find(({ title }) => title === chosen) ?? offers.at(0);

  /** Gives nothing if it can't be written, and then says why. */
  const write = async ({
    job,
    extension,
  }: Offer): Promise<{ content: string | Blob; notes: readonly string[] } | undefined> => {
    setReport({ text: 'Writing…' });
    const ending = await worker.run(job);
    if (ending.kind !== 'done')
      return void setReport(ending.kind === 'failed' ? { text: ending.reason, isFailure: true } : undefined);
    if (!ending.result.ok) return void setReport({ text: ending.result.diagnostic.message, isFailure: true });
    const { text, notes } = ending.result.result;
    return { content: extension === 'png' ? await pngOf(text) : text, notes };
  };

  const deliver = async (how: 'copy' | 'download'): Promise<void> => {
    if (!offer) return;
    const writing = write(offer);
    const type = offer.extension === 'png' ? 'image/png' : 'text/plain';
    const copying =
      how === 'copy'
        ? copy(
            writing.then((made) => made?.content),
            type,
          )
        : undefined;
    const written = await writing;
    if (!written) return;
    if (!copying)
      download(`${stemOf(savedView(useDocument.getState()))}.${offer.extension}`, new Blob([written.content]));
    else if (!(await copying))
      return setReport({ text: 'The browser didn’t allow copying. Download it instead.', isFailure: true });
    setReport({ text: [copying ? 'Copied.' : 'Downloaded.', ...written.notes].join(' ') });
  };

  return (
    <section className="export-section" aria-label={name}>
      <h2>
        {name}{' '}
        <span className="note">
          <Prose text={offer ? about : (lack ?? '')} />
        </span>
      </h2>
      {offer && (
        <>
          <div className="row">
            <select
              className="field"
              aria-label={`${name} format`}
              value={offer.title}
              onChange={({ target }) => {
                setChosen(target.value);
                setReport(undefined);
              }}
            >
              {offers.map(({ title }) => (
                <option key={title}>{title}</option>
              ))}
            </select>
            <button className="button" onClick={() => void deliver('copy')}>
              Copy
            </button>
            <button className="button" onClick={() => void deliver('download')}>
              Download
            </button>
          </div>
          {children}
        </>
      )}
      <p className={report?.isFailure ? 'error-text' : 'note'} role="status">
        {report?.text}
      </p>
    </section>
  );
}
