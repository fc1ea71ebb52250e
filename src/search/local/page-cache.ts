// Tabs of an earlier release may share this database. So its version and its store never change,
// and the index lies under a key that they do not read.
const DATABASE = 'databound-search';
const STORE = 'sitemaps';
const INDEX_PREFIX = 'index ';

/** Opening waits for as long as another tab holds up an upgrade or a deletion. */
const LONGEST_OPENING_MS = 3000;

function openDatabase(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open(DATABASE);
    const timer = setTimeout(() => {
      opening.onsuccess = () => opening.result.close();
      reject(new Error('The database is busy.'));
    }, LONGEST_OPENING_MS);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      clearTimeout(timer);
      resolve(opening.result);
    };
  });
}

/** Storage may be full or forbidden. Search works without it, so a failure gives `undefined`. */
async function withStore(
  mode: IDBTransactionMode,
  use: (store: IDBObjectStore) => IDBRequest,
): Promise<unknown> {
  let database: IDBDatabase | undefined;
  try {
    database = await openDatabase();
    const transaction = database.transaction(STORE, mode);
    const request = use(transaction.objectStore(STORE));
    // A full disk shows only when the transaction ends.
    return await new Promise((resolve) => {
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => resolve(undefined);
    });
  } catch {
    return undefined;
  } finally {
    database?.close();
  }
}

/** Whatever lies there, which need not be what was stored. */
export function loadStored(site: string): Promise<unknown> {
  return withStore('readonly', (store) => store.get(INDEX_PREFIX + site));
}

/** It takes the place of the pages' text, which the first release kept under the site's bare key. */
export async function store(site: string, index: unknown): Promise<void> {
  await withStore('readwrite', (store) => {
    store.delete(site);
    return store.put(index, INDEX_PREFIX + site);
  });
}
