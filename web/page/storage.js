// Keeps the user's work in the browser. Each task is a record, so two tabs can hold two tasks.

/** @import { Entry } from "./state.js" */
import { say, settings, state, update } from "./state.js";

const STORE = "records";
const SETTINGS = "settings";

/** @type {IDBDatabase | null} */
let database = null;
let hasWarned = false;

/** Without storage the page still works, and says so at the first change. */
export async function restore() {
  try {
    const opening = indexedDB.open("epure", 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE, { keyPath: "id" });
    database = await resultOf(opening);

    for (const record of await resultOf(database.transaction(STORE).objectStore(STORE).getAll())) {
      if (record.id === SETTINGS) {
        Object.assign(settings, record.settings);
      } else {
        state.entries.push(record);
      }
    }
  } catch {
    database = null;
  }
}

/** @param {Partial<typeof settings>} changes */
export function setSettings(changes) {
  Object.assign(settings, changes);
  write((store) => store.put({ id: SETTINGS, settings }));
  update();
}

/** @param {Entry} entry */
export function keep(entry) {
  write((store) => store.put(entry));
}

/** @param {Entry} entry */
export function forget(entry) {
  write((store) => store.delete(entry.id));
}

/** @param {(store: IDBObjectStore) => void} change */
function write(change) {
  try {
    const transaction = /** @type {IDBDatabase} */ (database).transaction(STORE, "readwrite");
    transaction.onabort = warn;
    change(transaction.objectStore(STORE));
    // A reload would otherwise cancel it.
    transaction.commit();
  } catch {
    warn();
  }
}

function warn() {
  if (!hasWarned) {
    hasWarned = true;
    const notice = { severity: /** @type {const} */ ("warning"), message: say("not-kept-hint") };
    state.report = { title: say("not-kept"), notices: [notice] };
    update();
  }
}

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
function resultOf(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}
