import { Scorm12API } from 'scorm-again/scorm12';
import { afterEach, expect, test, vi } from 'vitest';
import { encodeLink } from '../../../src/teaching/document/document';
import { forStudents } from '../../../src/teaching/sets/problem-set';
import { readProblemSet } from '../../../src/teaching/sets/set-file';
import { savedIn } from '../../../src/teaching/sets/suspend-data';
import { FakeStorage, loadPage, Tab } from '../../support/browser';
import { SHEET, typed } from '../../support/sets';

const LINK = encodeLink({ activity: forStudents(readProblemSet(SHEET.replace('marked', 'practice'))) });

afterEach(() => (vi.unstubAllGlobals(), vi.useRealTimers()));

/** A package's page inside the scorm-again runtime. `saved` is what its commits brought to the site. */
class PackedTab extends Tab {
  runtime = new Scorm12API({ logLevel: 5 });
  saved = [];

  globals() {
    return { ...super.globals(), window: { API: this.runtime } };
  }

  start(signal) {
    this.runtime.loadFromJSON({ core: { student_id: 's1' } }, 'cmi');
    const commit = this.runtime.LMSCommit.bind(this.runtime);
    this.runtime.LMSCommit = () => {
      const answer = this.isOffline ? 'false' : commit('');
      if (answer === 'true') this.saved.push(this.runtime.renderCMIToJSONObject().cmi);
      return answer;
    };
    return this.page.openPackedSet(LINK, signal);
  }

  type(text) {
    return this.act(({ useDocument }) =>
      useDocument.setState({ activity: { ...this.document.activity, work: [{ id: 'even', answer: typed(text) }] } }),
    );
  }

  get savedAnswer() {
    return savedIn(this.saved.at(-1).suspend_data).work[0]?.answer.value;
  }
}

const launch = async () => new PackedTab(await loadPage(), new FakeStorage()).load('');

test('typing is committed once after a while, and not at each key', async () => {
  const tab = await launch();
  for (const text of ['0', '00', '000']) await tab.type(text).then(() => tab.wait(5_000));
  expect(tab.saved).toHaveLength(1);
  await tab.wait();
  expect([tab.saved.length, tab.savedAnswer]).toEqual([2, '000']);
});

test('an answer that was never checked scores, and the session has its time', async () => {
  const tab = await launch();
  await tab.type('((0+1)(0+1))*');
  vi.setSystemTime(Date.now() + 3_725_000);
  await tab.close();
  expect(tab.saved.at(-1).core).toMatchObject({ score: { raw: '33.33' }, session_time: '01:02:05', exit: 'suspend' });
  expect(tab.runtime.isTerminated()).toBe(true);
});

test('a page that comes back from the browser’s cache goes on saving', async () => {
  const tab = await launch();
  await tab.type('0');
  await tab.fire('pagehide', { persisted: true });
  expect(tab.savedAnswer).toBe('0');
  await tab.type('1');
  await tab.wait();
  expect([tab.savedAnswer, tab.notices]).toEqual(['1', []]);
});

test('a failed commit is tried again, and then its notice goes', async () => {
  const tab = await launch();
  tab.isOffline = true;
  await tab.type('0');
  await tab.wait();
  await tab.wait();
  expect(tab.notices.map(({ text }) => text)).toEqual([expect.stringContaining('has not saved')]);
  tab.isOffline = false;
  await tab.wait();
  expect([tab.savedAnswer, tab.notices]).toEqual(['0', []]);
});
