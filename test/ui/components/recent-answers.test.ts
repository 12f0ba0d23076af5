import { expect, test } from 'vitest';
import { RecentAnswers } from '../../../src/ui/components/recent-answers';
import { useNotices } from '../../../src/ui/state/notices';

test('a question is asked once, until it is the one that has gone unused for longest', async () => {
  const [answers, asked] = [new RecentAnswers(2), []];
  for (const question of 'abacab')
    await answers.recall(question, async () => ({ kind: 'done', result: asked.push(question) }));
  expect([asked.join(''), answers.known('a'), answers.known('c')]).toEqual(['abcb', 1, undefined]);
});

test('a failure is not remembered, and is told only to a user who waits for it', async () => {
  const answers = new RecentAnswers(2);
  const fail = async () => ({ kind: 'failed', reason: 'No room.' });
  await answers.recall('a', fail, false);
  expect(useNotices.getState().notices).toEqual([]);
  await answers.recall('a', fail);
  expect(useNotices.getState().notices).toMatchObject([{ text: 'The drawing failed. No room.' }]);
});
