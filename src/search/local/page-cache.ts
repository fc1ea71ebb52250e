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
    // Opening it from a console leaves it with no store. The next use then makes it anew.
    if (!database.objectStoreNames.length) indexedDB.deleteDatabase(DATABASE);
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

/** WebKit stores no blob in a private window. There, each is kept as its bytes. */
async function withoutBlobs(index: object): Promise<object> {
  const fields = Object.entries(index).map(async ([name, value]) => [
    name,
    value instanceof Blob ? await value.arrayBuffer() : value,
  ]);
  return Object.fromEntries(await Promise.all(fields));
}

function withBlobs(stored: unknown): unknown {
  const fields = Object.entries(stored ?? {}).filter(([, value]) => value instanceof ArrayBuffer);
  const blobs = fields.map(([name, bytes]) => [name, new Blob([bytes as ArrayBuffer])]);
  return blobs.length > 0 ? { ...(stored as object), ...Object.fromEntries(blobs) } : stored;
}

/** Whatever lies there, which need not be what was stored. */
export async function loadStored(site: string): Promise<unknown> {
  return withBlobs(await withStore('readonly', (store) => store.get(INDEX_PREFIX + site)));
}

/** It takes the place of the pages' text, which the first release kept under the site's bare key. */
export async function store(site: string, index: object): Promise<void> {
  // In WebKit, a transaction that refuses a blob never ends if it holds another request.
  await withStore('readwrite', (store) => store.delete(site));
  const put = (value: object): Promise<unknown> =>
    withStore('readwrite', (store) => store.put(value, INDEX_PREFIX + site));
  const storedKey = await put(index);
  if (storedKey === undefined) await withoutBlobs(index).then(put, () => {});
}
