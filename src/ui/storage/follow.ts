import { useDocument } from '../state/document';
import { keepTrails, restoreTrails } from '../state/undo';
import { CLEARED_AT, keepUnwritten, openAddress, readAddress, writeAddressSoon } from './address';
import { followStorage, keepChanges } from './keeping';
import { forgetTab } from './my-work';
import { migrateStorage } from './v1-storage';

/** Opens the document in the address. From then on it is stored, and follows the address and the other tabs. */
export async function followAddressAndStorage(signal?: AbortSignal): Promise<void> {
  migrateStorage();
  restoreTrails();
  await openAddress();
  keepChanges(useDocument.getState());
  const stop = useDocument.subscribe((now, before) => {
    keepChanges(now, before);
    writeAddressSoon();
  });
  signal?.addEventListener('abort', stop);
  addEventListener('hashchange', () => void readAddress(), { signal });
  addEventListener('storage', ({ key }) => (key === CLEARED_AT ? forgetTab() : followStorage()), { signal });
  addEventListener('pagehide', () => (keepUnwritten(), keepTrails()), { signal });
  // A tab that has slept, or lain in the browser's cache, has missed what the others stored.
  addEventListener('pageshow', followStorage, { signal });
  addEventListener('visibilitychange', () => (document.hidden ? keepTrails() : followStorage()), { signal });
}
