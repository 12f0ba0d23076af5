import { beforeEach, describe, expect, test, vi } from 'vitest';
import { runBatch } from '../../../../src/lab/run-batch';
import { defaultSetup } from '../../../../src/lab/experiments/experiments';
import { findingsAsCsv, findingsOf } from '../../../../src/lab/results';
import released from './released-runs.json';

const browser = vi.hoisted(() => ({ storage: new Map(), isFull: false, threads: [] }));

vi.mock('idb-keyval', () => ({
  keys: async () => [...browser.storage.keys()],
  get: async (key) => structuredClone(browser.storage.get(key)),
  del: async (key) => void browser.storage.delete(key),
  async set(key, value) {
    if (browser.isFull) throw new Error('QuotaExceededError');
    browser.storage.set(key, structuredClone(value));
  },
}));
vi.mock('../../../../src/ui/storage/open-file', () => ({
  readFile: async (file) => ({ example: { source: await file.text(), syntax: 'auto', readings: [], seed: 0 } }),
}));
// A worker holds its batch until the test lets it answer.
vi.mock('../../../../src/worker/thread', () => ({
  Thread: class {
    jobs = { runBatch: (setup, batch) => new Promise((resolve) => (this.job = { setup, batch, resolve })) };
    constructor() {
      browser.threads.push(this);
    }
    stop() {
      this.isDead = true;
    }
  },
}));

const living = () => browser.threads.filter(({ isDead }) => !isDead);
const working = () => living().filter(({ job }) => job);

async function answer(count = Infinity) {
  for (; count > 0 && working().length > 0; count--) {
    const [thread] = working();
    const { setup, batch, resolve } = thread.job;
    thread.job = undefined;
    resolve(runBatch(setup, batch));
    await vi.advanceTimersByTimeAsync(2_000);
  }
}

let lab;

async function reload() {
  vi.resetModules();
  browser.threads = [];
  lab = {
    ...(await import('../../../../src/ui/features/lab/store')),
    ...(await import('../../../../src/ui/features/lab/pool')),
    ...(await import('../../../../src/ui/features/lab/kept-runs')),
  };
  lab.keepPoolWarm(true);
}

beforeEach(async () => {
  vi.useFakeTimers();
  vi.stubGlobal('navigator', { hardwareConcurrency: 2 });
  Object.assign(browser, { storage: new Map(), isFull: false });
  await reload();
});

const MINE = { ...defaultSetup('ilie-navarro-yu'), sizes: [5, 6, 7], densities: [0.3], samples: 6 };
const THEIRS = { ...MINE, seed: 2 };
const OTHER = { ...defaultSetup('own'), sizes: [4], samples: 6 };

const shown = (setup) => lab.runShownFor(lab.useLab.getState(), setup);
const csvOf = ({ trial }) => findingsAsCsv(findingsOf(trial));
const finish = (setup) => lab.showSetup(setup).then(() => answer());

describe('during a run', () => {
  test.each([
    ['another experiment', () => lab.showSetup(OTHER)],
    ['the same experiment', () => lab.showSetup({ ...MINE })],
    ['a colleague’s link', () => lab.showSetup(THEIRS)],
    ['Run', () => lab.startTrial(MINE)],
    ['Run with other settings', () => lab.startTrial(THEIRS)],
    ['leaving the Lab', () => lab.keepPoolWarm(false)],
    ['cancelling another run', () => lab.showSetup(OTHER).then(() => lab.cancelTrial(lab.keyOfSetup(OTHER)))],
  ])('%s neither stops it nor loses a finding', async (_, click) => {
    await lab.showSetup(MINE);
    await answer(2);
    const before = shown(MINE);
    expect(before.trial.results.filter(Boolean)).toHaveLength(2);
    await click();
    expect(shown(MINE)).toBe(before);
    await answer();
    const { status, trial } = shown(MINE);
    expect(status).toBe('done');
    expect(trial.results).toEqual(trial.batches.map((batch) => runBatch(MINE, batch)));
  });

  test('the run on the screen gets a worker at once, and then those that come free', async () => {
    await lab.showSetup(MINE);
    await lab.showSetup(THEIRS);
    const seeds = () => working().map(({ job }) => job.setup.seed);
    expect(seeds()).toEqual([1, 1, 2]);
    await answer(2);
    expect(seeds()).toEqual([2, 2]);
    await lab.showSetup(MINE);
    expect(seeds()).toEqual([2, 2, 1]);
  });

  test('a worker’s death ends its own run alone, and keeps what was found', async () => {
    await lab.showSetup(MINE);
    await answer(1);
    await lab.showSetup(OTHER);
    working()[0].onDeath();
    await answer();
    expect(shown(MINE)).toMatchObject({ status: 'cancelled', diagnostic: expect.stringContaining('A worker stopped') });
    expect(shown(MINE).trial.results.filter(Boolean)).toHaveLength(1);
    expect(shown(OTHER).status).toBe('done');
  });

  test('once the user has left, the workers end with the run', async () => {
    await lab.showSetup(MINE);
    lab.keepPoolWarm(false);
    await answer();
    expect(living()).toEqual([]);
  });
});

test('a colleague’s link shows its own findings, and mine are still there, even after a reload', async () => {
  await finish(MINE);
  const mine = csvOf(shown(MINE));
  expect(shown(THEIRS)).toBeUndefined();
  await finish(THEIRS);
  expect(shown(THEIRS).trial.setup).toEqual(THEIRS);
  expect(csvOf(shown(THEIRS))).not.toBe(mine);
  await reload();
  await lab.showSetup(Object.fromEntries(Object.entries(MINE).reverse()));
  expect(csvOf(shown(MINE))).toBe(mine);
  expect(working()).toEqual([]);
});

test('an edit of the form starts nothing, and the findings stay beside it when the user comes back', async () => {
  await finish(MINE);
  const edited = { ...MINE, samples: 7 };
  lab.editSetup(edited);
  await lab.showSetup(edited);
  await finish(OTHER);
  await lab.showSetup(lab.lastSetupOf(MINE.experiment));
  expect(working()).toEqual([]);
  expect(shown(edited).trial.setup).toEqual(MINE);
  expect(shown(THEIRS)).toBeUndefined();
});

test('the last 10 runs of each experiment are kept', async () => {
  await finish(OTHER);
  for (let seed = 1; seed <= 12; seed++) await finish({ ...MINE, sizes: [5], samples: 1, seed });
  await reload();
  await lab.showSetup(OTHER);
  const kept = lab.runsOfExperiment(lab.useLab.getState().runs, MINE.experiment);
  expect(kept.map(({ trial }) => trial.setup.seed)).toEqual([12, 11, 10, 9, 8, 7, 6, 5, 4, 3]);
  expect([...browser.storage.keys()].map((key) => key.slice(0, 13))).toEqual(Array(11).fill('quotient-lab-'));
});

test('if the storage is full, the findings are shown with a warning', async () => {
  browser.isFull = true;
  await finish(MINE);
  expect(shown(MINE)).toMatchObject({ status: 'done', diagnostic: expect.stringContaining('a reload will lose') });
});

test('a run on files says when they are not the chosen ones, and a refused Run leaves it there', async () => {
  const setup = { ...OTHER, generator: 'files' };
  const isOfOthers = () => lab.hasOtherFiles(shown(setup), lab.useLab.getState().files);
  await lab.addFiles([new File(['ab + cb'], 'mine.txt')]);
  await finish(setup);
  expect(isOfOthers()).toBe(false);
  await reload();
  await lab.showSetup(setup);
  expect(isOfOthers()).toBe(true);
  lab.startTrial(setup);
  expect(shown(setup).diagnostic).toContain('choose some files first');
  expect(csvOf(shown(setup))).toContain('mine.txt');
});

// The file holds that version's IndexedDB, and the tables that its page gave for download.
describe('what version 0.1 stored', () => {
  function store() {
    // In IndexedDB, the batches of a cell share one object.
    const cells = {};
    const revive = (key, value) => {
      if (key === 'cell') return (cells[JSON.stringify(value)] ??= value);
      return value.Map
        ? new Map(value.Map)
        : value.Float64Array
          ? Float64Array.from(value.Float64Array.split(' '))
          : value;
    };
    browser.storage = new Map(Object.entries(JSON.parse(JSON.stringify(released.stored), revive)));
  }
  const setupOf = (name) => released.stored[`quotient-lab-${name}`].trial.setup;

  test.each([
    ['ilie-navarro-yu', false],
    ['own', false],
    ['own', true],
  ])('opens whole for %s, again and again (storage full: %s)', async (name, isFull) => {
    store();
    browser.isFull = isFull;
    for (let visit = 0; visit < 2; visit++) {
      await reload();
      await lab.showSetup(MINE);
      expect(shown(MINE).trial.setup).toEqual(MINE);
      const run = shown(setupOf(name));
      expect(csvOf(run)).toBe(released.csv[name]);
      expect(run.status).toBe('done');
      expect(run.build).not.toBe(lab.BUILD);
      expect(browser.storage.size).toBe(2);
    }
  });

  test('is replaced by Run', async () => {
    store();
    const setup = setupOf('ilie-navarro-yu');
    await lab.showSetup(setup);
    expect(working()).toEqual([]);
    lab.startTrial(setup);
    await answer();
    await reload();
    await lab.showSetup(setup);
    expect(shown(setup).build).toBe(lab.BUILD);
    expect(browser.storage.size).toBe(2);
  });

  test('opens beside a damaged entry', async () => {
    store();
    browser.storage
      .set('quotient-lab-sedy', null)
      .set('quotient-lab-slides', { status: 'done', trial: { batches: [], results: [] } });
    await lab.showSetup(setupOf('own'));
    expect(csvOf(shown(setupOf('own')))).toBe(released.csv.own);
  });
});
