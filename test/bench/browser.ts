import { chromium } from '@playwright/test';
import { chromiumOptions } from '../support/chromium';
import { linkOf } from '../support/documents';
import { startServer } from '../support/server';

/** Runs each part with a function that opens a document or a link in a new page of the production build. */
export async function inBrowser(...parts) {
  const [server, browser] = await Promise.all([
    startServer(),
    chromiumOptions().then((options) => chromium.launch(options)),
  ]);
  const open = async (document, prepare, settlingMs = 2000) => {
    const page = await browser.newPage({ viewport: { width: 1400, height: 800 }, serviceWorkers: 'block' });
    await prepare?.(page);
    const link = typeof document === 'object' ? linkOf(document) : document;
    await page.goto(link ? `${server.address}#${link}` : server.address);
    await page.waitForTimeout(settlingMs);
    return page;
  };
  try {
    for (const part of parts) await part(open);
  } finally {
    await browser.close();
    server.stop();
  }
}

/** Gives a function that tells the lengths of the main thread's tasks over 50 ms since now. */
export async function watchLongTasks(page) {
  await page.evaluate(() => {
    window.watcher?.disconnect();
    window.tasks = [];
    window.watcher = new PerformanceObserver((list) =>
      window.tasks.push(...list.getEntries().map((task) => task.duration)),
    );
    window.watcher.observe({ type: 'longtask' });
  });
  return () => page.evaluate(() => window.tasks);
}

export const longest = (tasks) => (tasks.length > 0 ? Math.max(...tasks) : 'under 50');

export async function timed(work) {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

/** In megabytes, after a collection in each. */
export async function heapOfWorkers(page) {
  const browser = await page.context().browser().newBrowserCDPSession();
  let id = 0;
  /** A worker may end meanwhile, and then holds nothing. */
  const ask = (sessionId, method) =>
    new Promise((resolve) => {
      const own = ++id;
      browser.on(
        'Target.receivedMessageFromTarget',
        ({ message }) => JSON.parse(message).id === own && resolve(JSON.parse(message).result),
      );
      browser.on('Target.detachedFromTarget', (ended) => ended.sessionId === sessionId && resolve());
      browser
        .send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id: own, method }) })
        .catch(() => resolve());
    });
  let bytes = 0;
  for (const { type, targetId } of (await browser.send('Target.getTargets')).targetInfos) {
    if (type !== 'worker') continue;
    const { sessionId } = await browser.send('Target.attachToTarget', { targetId });
    await ask(sessionId, 'HeapProfiler.collectGarbage');
    const { usedSize = 0, backingStorageSize = 0 } = (await ask(sessionId, 'Runtime.getHeapUsage')) ?? {};
    bytes += usedSize + backingStorageSize;
  }
  await browser.detach();
  return bytes / 2 ** 20;
}
