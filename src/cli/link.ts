import { InputError } from '../core/errors';
import { newExample } from '../formats/document/example';
import { loadBoth } from '../library/two-inputs';
import { parsePipeline, printCall } from '../pipeline/plan';
import { encodeLink } from '../teaching/document/document';
import { forStudents } from '../teaching/sets/problem-set';
import { quoted } from '../text/english';
import { type Input, type PipelineOptions, printNotes, secondLoaderOf, stoppingLoaderOf, titleOf } from './input';
import { isSetFile, setIn } from './sets';

interface LinkOptions extends PipelineOptions {
  readonly regex?: string;
  readonly base: string;
}

export function link(file: string | undefined, { regex, steps, seed, base, ...reading }: LinkOptions): void {
  const given = file ?? regex;
  if (given === undefined || (file !== undefined && regex !== undefined)) {
    throw new InputError('Give either a file or an expression with --regex.');
  }
  if (!URL.canParse(base))
    throw new InputError(`${quoted(base)} is not an address. Start it with https:// or http://.`);

  const url = new URL(base);
  if (file !== undefined && isSetFile(file)) {
    const set = setIn(file);
    url.hash = encodeLink({ activity: forStudents(set) });
    if (set.mode === 'practice')
      console.error(
        'Note: this is a practice set, so its link holds the solutions, unseen. For homework that counts, write “mode: marked”.',
      );
    return console.log(url.href);
  }
  const calls = steps && parsePipeline(steps);
  const input: Input = { kind: file === undefined ? 'regex' : 'file', given };
  const [first, second] = loadBoth(stoppingLoaderOf(input, reading), secondLoaderOf(reading), reading.alphabet);
  printNotes(titleOf(input), first);
  if (second) printNotes('the second input', second);
  const { example, saved } = first;
  const linked = newExample({ ...example, steps: calls?.map(printCall) ?? example.steps, seed: seed ?? example.seed });
  const bringsExample = !saved || saved.activity.kind === 'free' || saved.workbench.example;
  url.hash = encodeLink(bringsExample ? { ...saved, workbench: { ...saved?.workbench, example: linked } } : saved);
  console.log(url.href);
}
