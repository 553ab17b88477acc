import { mkdir, open, rename, rm, type FileHandle } from 'node:fs/promises';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { HostError } from '../../../shared/protocol/contract';

/** A shell's prompt may hold the index for a moment. */
const [ATTEMPTS, WAIT_MILLISECONDS] = [10, 50];

/** Git's way to change a file: whoever creates `NAME.lock` writes to that, and renames it. */
export class Lock {
  private isHeld = true;

  private constructor(
    private readonly path: string,
    private readonly file: FileHandle,
  ) {}

  static async take(path: string): Promise<Lock> {
    await mkdir(dirname(path), { recursive: true });
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      try {
        return new Lock(path, await open(`${path}.lock`, 'wx'));
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
        await sleep(WAIT_MILLISECONDS);
      }
    }
    const advice = `If it is not running, delete ${path}.lock.`;
    throw new HostError('failed', `Git is using the repository. ${advice}`);
  }

  async write(content: Uint8Array | string): Promise<void> {
    await this.file.writeFile(content);
    await this.file.sync();
  }

  /** Puts what was written in the file's place. */
  async apply(): Promise<void> {
    await this.file.close();
    await rename(`${this.path}.lock`, this.path);
    this.isHeld = false;
  }

  async release(): Promise<void> {
    if (!this.isHeld) return;
    await this.file.close();
    await rm(`${this.path}.lock`, { force: true });
  }
}
