// What this browser keeps for the site, in IndexedDB. Each site on a host has its own.

/** @type {Promise<IDBDatabase> | undefined} */
let database;

/** @returns {Promise<IDBDatabase>} */
const open = () =>
  new Promise((resolve, reject) => {
    const request = indexedDB.open(`fmap ${new URL(".", location.href).pathname}`);
    request.onupgradeneeded = () => request.result.createObjectStore("kept");
    request.onerror = () => reject(request.error);
    request.onsuccess = () => {
      request.result.onclose = () => (database = undefined);
      resolve(request.result);
    };
  });

/** @param {IDBTransactionMode} mode @param {(store: IDBObjectStore) => IDBRequest[]} use @returns {Promise<any[]>} */
async function transact(mode, use) {
  const transaction = (await (database ??= open())).transaction("kept", mode);
  const requests = use(transaction.objectStore("kept"));
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(requests.map(({ result }) => result));
    transaction.onabort = () => reject(transaction.error);
  });
}

/** @param {string} start */
const startingWith = (start) => IDBKeyRange.bound(start, `${start}\uffff`);

/** Each key that starts so, without that start, and its value. @param {string} start @returns {Promise<[string, any][]>} */
export async function entries(start) {
  const read = (/** @type {IDBObjectStore} */ store) => [
    store.getAllKeys(startingWith(start)),
    store.getAll(startingWith(start)),
  ];
  const [keys, values] = await transact("readonly", read).catch(() => [[], []]);
  return keys.map((/** @type {string} */ key, /** @type {number} */ at) => [key.slice(start.length), values[at]]);
}

/** @param {string} key @returns {Promise<any>} */
export const get = async (key) => (await transact("readonly", (store) => [store.get(key)]).catch(() => []))[0];

/** Keeps all or none. @param {Record<string, unknown>} values by key @returns {Promise<string | undefined>} why not */
export async function put(values) {
  try {
    await transact("readwrite", (store) => Object.entries(values).map(([key, value]) => store.put(value, key)));
  } catch (problem) {
    if (/** @type {Error} */ (problem)?.name === "QuotaExceededError") return "this browser’s storage is full";
    return "this browser refuses to store anything for this site";
  }
}

/** Removes each key that starts with one of these. @param {string[]} starts */
export const remove = (...starts) =>
  transact("readwrite", (store) => starts.map((start) => store.delete(startingWith(start)))).catch(() => {});
