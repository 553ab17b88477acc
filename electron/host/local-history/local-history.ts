/**
 * Earlier versions of each saved file. In format 1, a file has a folder named by the hash of its
 * path, and a version is `TIME.gz` there: the file's own bytes, and milliseconds since 1970.
 */
import { mkdir, readdir, readFile, rename, rm, rmdir, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import { joinPath, relativePath } from '../../../shared/project/paths';
import type { Version } from '../../../shared/protocol/changes';
import type { DecodedText } from '../../../shared/text/encoding';
import { writeAtomically } from '../files/atomic-write';
import { walk } from '../files/folders';
import { decodeFile } from '../files/text-files';
import { hashedName, type Storage } from '../storage/storage';

const FOLDER = 'local-history/format-1';
const VERSION_NAME = /^\d+\.gz$/;
/** What even the smallest file takes on a disk. */
const BLOCK_BYTES = 4096;
/** The total is counted at the first save, and again when this share of it has been added. */
const SHARE_BETWEEN_COUNTS = 1 / 16;

const LIMITS = { versionsOfFile: 50, fileBytes: 4 * 2 ** 20, totalBytes: 64 * 2 ** 20 };

interface Snapshot {
  readonly bytes: Buffer;
  readonly time: number;
}

export class LocalHistory {
  private readonly folder: string;
  private uncountedBytes = Infinity;

  constructor(
    private readonly storage: Storage,
    private readonly limits = LIMITS,
  ) {
    this.folder = join(storage.folder, FOLDER);
  }

  /** Keeps what a save replaces, and what it writes. The save does not wait for that, or fail by it. */
  async around<Result extends { kind: string }>(
    path: string,
    save: () => Promise<Result>,
  ): Promise<Result> {
    const before = await this.snapshot(path);
    const result = await save();
    if (result.kind !== 'saved') return result;
    const after = await this.snapshot(path);
    this.inBackground(async () => {
      for (const each of [before, after]) if (each !== null) await this.keep(path, each);
      if (this.uncountedBytes > this.limits.totalBytes * SHARE_BETWEEN_COUNTS) await this.trim();
    });
    return result;
  }

  /** A file or folder has been moved, and its versions go with it. */
  follow(from: string, to: string): void {
    this.inBackground(async () => {
      const known = new Set(await readdir(this.folder));
      await this.move(from, to);
      for await (const { folder, files } of walk(to)) {
        for (const path of files.map((name) => joinPath(folder, name))) {
          const old = joinPath(from, relativePath(to, path));
          if (known.has(hashedName(old))) await this.move(old, path);
        }
      }
    });
  }

  async versions(path: string): Promise<Version[]> {
    const times = await this.storage.writes.add(FOLDER, () => timesIn(this.folderOf(path)));
    return times.map((time) => ({ source: 'save', id: String(time), time, summary: null }));
  }

  async read(path: string, id: string): Promise<DecodedText> {
    return decodeFile(path, await unpack(fileOf(this.folderOf(path), Number(id))));
  }

  private folderOf(path: string): string {
    return join(this.folder, hashedName(path));
  }

  private inBackground(work: () => Promise<void>): void {
    this.storage.writes.add(FOLDER, work).catch(() => undefined);
  }

  private async snapshot(path: string): Promise<Snapshot | null> {
    try {
      const stats = await stat(path);
      if (!stats.isFile() || stats.size > this.limits.fileBytes) return null;
      return { bytes: await readFile(path), time: Math.floor(Math.min(stats.mtimeMs, Date.now())) };
    } catch {
      return null;
    }
  }

  private async keep(path: string, { bytes, time }: Snapshot): Promise<void> {
    const folder = this.folderOf(path);
    const times = await timesIn(folder);
    const [newest = 0] = times;
    if ((await unpack(fileOf(folder, newest)).catch(() => null))?.equals(bytes)) return;
    const packed = await promisify(gzip)(bytes);
    await mkdir(folder, { recursive: true, mode: 0o700 });
    await writeAtomically(fileOf(folder, Math.max(time, newest + 1)), packed);
    this.uncountedBytes += Math.max(packed.length, BLOCK_BYTES);
    for (const old of times.slice(this.limits.versionsOfFile - 1)) await rm(fileOf(folder, old));
  }

  private async move(from: string, to: string): Promise<void> {
    const [source, target] = [this.folderOf(from), this.folderOf(to)];
    for (const time of await timesIn(source)) {
      await mkdir(target, { recursive: true, mode: 0o700 });
      await rename(fileOf(source, time), fileOf(target, time));
    }
    await rmdir(source).catch(() => undefined);
  }

  /** Drops the oldest versions, leaving room for what may come before the next count. */
  private async trim(): Promise<void> {
    const all: { file: string; time: number }[] = [];
    for (const name of await readdir(this.folder)) {
      const folder = join(this.folder, name);
      for (const time of await timesIn(folder)) all.push({ file: fileOf(folder, time), time });
    }
    let room = this.limits.totalBytes * (1 - SHARE_BETWEEN_COUNTS);
    for (const { file } of all.sort((a, b) => b.time - a.time)) {
      room -= Math.max((await stat(file)).size, BLOCK_BYTES);
      if (room >= 0) continue;
      await rm(file);
      await rmdir(dirname(file)).catch(() => undefined);
    }
    this.uncountedBytes = 0;
  }
}

function fileOf(folder: string, time: number): string {
  return join(folder, `${time}.gz`);
}

/** The newest first. */
async function timesIn(folder: string): Promise<number[]> {
  const names = await readdir(folder).catch((): string[] => []);
  return names
    .filter((name) => VERSION_NAME.test(name))
    .map((name) => parseInt(name))
    .sort((a, b) => b - a);
}

async function unpack(file: string): Promise<Buffer> {
  return promisify(gunzip)(await readFile(file));
}
