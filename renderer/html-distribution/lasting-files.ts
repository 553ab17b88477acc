/** Keeps a page's files between visits, in the browser's IndexedDB. */
import { FileStore, type FileChange, type StoredFile } from './file-store';

const FORMAT_VERSION = 1;
const TABLE = 'files';

function resultOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

async function openDatabase(program: string): Promise<IDBDatabase> {
  const request = indexedDB.open(`joopathon:${program}`, FORMAT_VERSION);
  request.onupgradeneeded = () => request.result.createObjectStore(TABLE, { keyPath: 'path' });
  return resultOf(request);
}

/** Pages that come from the disk may all share one origin, so the program's name keeps them apart. */
export class LastingFiles {
  store = new FileStore();
  /** Why the files will not outlast the page, or null. */
  trouble: string | null = null;
  onChange = (): void => {};
  private readonly database: Promise<IDBDatabase>;
  private readonly unsaved = new Set<string>();
  private saving: Promise<void> | null = null;

  constructor(program: string) {
    this.database = openDatabase(program);
  }

  /** Another tab may have changed them. What could not be saved is kept as it is. */
  async load(): Promise<void> {
    await this.saving;
    try {
      const table = (await this.database).transaction(TABLE).objectStore(TABLE);
      const files: StoredFile[] = await resultOf(table.getAll());
      if (this.unsaved.size === 0 && this.saving === null) this.store = new FileStore(files);
    } catch (error) {
      this.trouble = (error as Error).message;
    }
    this.onChange();
  }

  apply(changes: readonly FileChange[]): void {
    if (changes.length === 0) return;
    for (const change of changes) {
      this.store.apply(change);
      this.unsaved.add(change.path);
    }
    this.saving ??= this.saveAll();
  }

  /** Settles once every change so far is in the browser's hands, or has failed. */
  async saved(): Promise<void> {
    await this.saving;
  }

  /** One transaction at a time, so a program that writes without end costs a bounded effort. */
  private async saveAll(): Promise<void> {
    try {
      const database = await this.database;
      while (this.unsaved.size > 0) {
        await this.save(database, [...this.unsaved]);
        this.trouble = null;
        this.onChange();
      }
    } catch (error) {
      this.trouble = (error as Error).message;
      this.onChange();
    }
    this.saving = null;
  }

  private save(database: IDBDatabase, paths: readonly string[]): Promise<void> {
    const transaction = database.transaction(TABLE, 'readwrite');
    const table = transaction.objectStore(TABLE);
    for (const path of paths) {
      const file = this.store.files.get(path);
      // A view would be stored with all of its buffer.
      if (file) table.put({ ...file, bytes: file.bytes && file.bytes.slice() });
      else table.delete(path);
    }
    this.unsaved.clear();
    return new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve();
      transaction.onabort = () => {
        for (const path of paths) this.unsaved.add(path);
        reject(transaction.error ?? new Error('the browser gave no reason'));
      };
    });
  }
}
