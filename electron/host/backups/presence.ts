/**
 * Lets every IDE on this machine tell whether a page is still open. The page's host listens on a
 * local socket, which says nothing. Unlike a process id, that ends with the process and is never
 * given to another.
 */
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { rm } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const OWN_ADDRESS = /[/\\]joop-page-[0-9a-f]{16}$/;

export class Presence {
  readonly address = join(
    process.platform === 'win32' ? '\\\\.\\pipe' : tmpdir(),
    `joop-page-${randomBytes(8).toString('hex')}`,
  );
  private readonly server = createServer((socket) => socket.destroy()).unref();
  private listening: Promise<unknown> | undefined;

  /** Where it cannot listen, others take the page for closed, and recover its text too. */
  async show(): Promise<void> {
    await (this.listening ??= once(this.server.listen(this.address), 'listening').catch(
      () => undefined,
    ));
  }

  end(): void {
    this.listening ??= Promise.resolve();
    this.server.close();
  }
}

export async function isPresent(address: string): Promise<boolean> {
  if (!OWN_ADDRESS.test(address)) return false;
  const socket = connect(address);
  try {
    await once(socket, 'connect');
    return true;
  } catch (error) {
    // A process that was killed has left its socket's file behind.
    const isLeftOver = (error as NodeJS.ErrnoException).code === 'ECONNREFUSED';
    if (isLeftOver) await rm(address).catch(() => undefined);
    return false;
  } finally {
    socket.destroy();
  }
}
