import { once } from 'node:events';
import { onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { SOCKET_PATH } from '../../shared/protocol/bridge';
import { HostClient } from '../../shared/protocol/client';
import { RUN, type Launch, type RunEnded } from '../../shared/protocol/run';
import { WORKSPACE } from '../../shared/protocol/workspace';
import { environmentWithHome, writeFiles, type Files } from './folders';
import { temporaryFolder } from './joop';
import { startServer, type Server } from './server';

export function socketUrl(server: Server): string {
  const { host, search } = new URL(server.url);
  return `ws://${host}${SOCKET_PATH}${search}`;
}

/** Connects to a server as its page would. */
export async function connect(server: Server) {
  const socket = new WebSocket(socketUrl(server), { origin: new URL(server.url).origin });
  await once(socket, 'open');
  const host = new HostClient({
    send: (text) => socket.send(text),
    onMessage: (listener) => socket.on('message', (data) => listener(String(data))),
  });
  socket.on('close', () => host.close()).on('error', () => host.close());
  return { host, socket };
}

/** Starts the built `joop serve` for the length of a test, and restores its project. */
export async function startHost(path: string | null, home: string, wrapper: string[] = []) {
  const args = path === null ? ['serve'] : ['serve', path];
  const server = await startServer(args, environmentWithHome(home), wrapper);
  onTestFinished(server.kill);
  const { host, socket } = await connect(server);
  return { server, host, socket, opened: await host.request(WORKSPACE.restore) };
}

/** A host on a new project with these files. `sandbox` holds the project and the home folder. */
export async function hostWith(files: Files, { name = 'project', wrapper = [] as string[] } = {}) {
  const sandbox = temporaryFolder();
  const [root, home] = [`${sandbox}/${name}`, `${sandbox}/home`];
  writeFiles(root, files);
  return { sandbox, root, home, ...(await startHost(root, home, wrapper)) };
}

/** Starts a run and gathers what it does. Unless `stalled`, it acknowledges output as a page does. */
export async function startRun(
  host: HostClient,
  launch: Partial<Launch> & { target: string },
  { stalled = false } = {},
) {
  const seen = { output: '', batches: 0, inputRequests: 0 };
  const stops = [
    host.on(RUN.output, ({ text }) => (seen.output += text)),
    host.on(RUN.inputRequested, () => seen.inputRequests++),
    host.on(RUN.batchSent, (batch) => {
      seen.batches++;
      if (!stalled) host.request(RUN.acknowledge, batch).catch(() => undefined);
    }),
  ];
  const ended = new Promise<RunEnded>((resolve) => stops.push(host.on(RUN.ended, resolve)));
  void ended.then(() => stops.forEach((stop) => stop()));
  const { runId } = await host.request(RUN.start, { args: [], buffers: [], ...launch });
  return Object.assign(seen, { runId, ended });
}
