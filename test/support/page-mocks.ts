import { vi } from 'vitest';
import { answers, database, stores } from './page-memory';

vi.mock('../../src/worker/thread', () => import('./workers'));
vi.mock('../../src/ui/app/offline', () => ({ keepForOffline: () => undefined }));
vi.mock('idb-keyval', () => ({
  keys: async () => [...database.keys()].sort(),
  get: async (key) => structuredClone(database.get(key)),
  set: async (key, value) => void database.set(key, structuredClone(value)),
  del: async (key) => void database.delete(key),
  delMany: async (keys) => keys.forEach((key) => database.delete(key)),
}));
vi.mock('react/jsx-dev-runtime', async (original) => {
  const [runtime, { keepingHandlers }] = [await original(), await import('./markup')];
  return { ...runtime, jsxDEV: keepingHandlers(runtime.jsxDEV) };
});
// On a server, React would show each store as it began, and would run no job.
vi.mock('react', async (original) => ({ ...(await original()), useSyncExternalStore: (_, read) => read() }));
vi.mock('zustand', async (original) => {
  const { createStore } = await original();
  const create = (first) => {
    const store = createStore(first);
    stores.push(store);
    return Object.assign((select = (state) => state) => select(store.getState()), store);
  };
  return { create };
});
vi.mock('../../src/ui/state/use-job', async () => {
  const { use } = await import('react');
  const useJob = (worker, job) => {
    if (job && !answers.has(worker)) answers.set(worker, worker.run(job));
    return job && use(answers.get(worker));
  };
  return { useJob };
});
