// What the stand-ins of `page-mocks.ts` hold. That file is run anew for each test file, and this one only once.

/** Every store of the page, so that a load can reset them. */
export const stores = [];

/** IndexedDB. */
export const database = new Map();

/** For each worker, the job that a component has given it in this rendering. */
export const answers = new Map();
