import { batchesOf } from '../../src/lab/batches';
import { runBatch } from '../../src/lab/run-batch';
import { defaultSetup, EXPERIMENTS } from '../../src/lab/experiments/experiments';
import { inBrowser, longest, timed, watchLongTasks } from './browser';
import { printTable, target } from './measure';

async function run(open, lab) {
  const page = await open({ source: '', place: 'lab', lab });
  const tasks = await watchLongTasks(page);
  const firstPlot = await timed(async () => {
    await page.getByRole('button', { name: 'Run', exact: true }).dispatchEvent('click');
    await page.waitForFunction(() => document.querySelector('.targets circle'));
  });
  const rest = await timed(() =>
    page.waitForFunction(() => document.querySelector('.lab-status').textContent.startsWith('Done'), null, {
      polling: 50,
      timeout: 120_000,
    }),
  );
  const longestTask = longest(await tasks());
  await page.close();
  const batches = batchesOf(lab, []);
  const alone = await timed(() => batches.forEach((batch) => runBatch(lab, batch)));
  return [
    batches.reduce((sum, { count }) => sum + count, 0),
    firstPlot,
    (firstPlot + rest) / 1000,
    alone / 1000,
    longestTask,
  ];
}

async function experiments(open) {
  const rows = [];
  for (const [name, { title }] of Object.entries(EXPERIMENTS))
    rows.push([title, ...(await run(open, defaultSetup(name)))]);
  const longestLength = { ...defaultSetup('ilie-navarro-yu'), sizes: [100], samples: 10_000 };
  for (const densities of [[0.4], longestLength.densities])
    rows.push([`Length 100, density ${densities.join(', ')}`, ...(await run(open, { ...longestLength, densities }))]);
  printTable(
    'The Lab',
    ['Experiment', 'Samples', 'First plot, ms', 'Done, s', 'One thread of Node, s', 'Longest main-thread task, ms'],
    rows,
  );
  target(
    'a first plot appears within a second',
    rows.every((row) => row[2] <= 1000),
  );
  target('10,000 samples of one length take at most 10 s', rows.at(-2)[3] <= 10);
  target('so do 10,000 for each of the four densities', rows.at(-1)[3] <= 10);
}

export const lab = () => inBrowser(experiments);
