import { expect, test } from 'vitest';
import { HistoryAllowance } from '../../../src/ui/storage/history-allowance';

test('changes without a pause stay under Safari’s 100 writes in 30 seconds, and a rest makes them quick again', () => {
  const allowance = new HistoryAllowance();
  const writes = [];
  for (let now = 0; now < 200_000; writes.push(now)) allowance.noteWrite((now += allowance.delayAt(now)));
  const busiest = Math.max(
    ...writes.map((start) => writes.filter((time) => time >= start && time < start + 30_000).length),
  );
  expect(busiest).toBeLessThanOrEqual(80);
  expect(allowance.delayAt(240_000)).toBe(150);
});
