/** The process around one worker thread. Its arguments are the worker's name and the host's id. */
import { totalmem } from 'node:os';
import { MessageChannel, Worker } from 'node:worker_threads';
import { workerPath } from '../../product/paths';
import { STACK_MEGABYTES } from '../system/stack-sizes';
import type { FromSupervisor, Nudge, ToSupervisor, WorkerSetup } from './messages';
import { Ring } from './ring';

const BATCH_MILLISECONDS = 16;
const HOST_CHECK_MILLISECONDS = 250;
const HEAP_MEGABYTES = 2048;
/** A program that fits in a run must also fit beside its checkpoints. */
const DEBUGGERS_HEAP_MEGABYTES = 4096;

/** The workers that run programs. The others only read them. */
const STACKS: Readonly<Record<string, number | undefined>> = {
  run: STACK_MEGABYTES.compiledCode,
  profile: STACK_MEGABYTES.compiledCode,
  debug: STACK_MEGABYTES.machine,
  console: STACK_MEGABYTES.machine,
  tests: STACK_MEGABYTES.machine,
};

/** An Electron utility process has a port to its parent, and a Node child has `process.send`. */
interface ParentPort {
  postMessage(message: FromSupervisor): void;
  on(event: 'message', listener: (event: { data: ToSupervisor }) => void): void;
}
const parentPort = Reflect.get(process, 'parentPort') as ParentPort | undefined;

const [name, hostId] = process.argv.slice(-2);
const ring = new Ring();
const { port1: outbox, port2: inbox } = new MessageChannel();
const posted = new Int32Array(new SharedArrayBuffer(4));
const worker = new Worker(workerPath(name), {
  workerData: { ring: ring.memory, inbox, posted } satisfies WorkerSetup,
  transferList: [inbox],
  resourceLimits: {
    stackSizeMb: STACKS[name] ?? STACK_MEGABYTES.analysis,
    maxOldGenerationSizeMb: Math.min(
      name === 'debug' ? DEBUGGERS_HEAP_MEGABYTES : HEAP_MEGABYTES,
      Math.floor(totalmem() / 2 ** 21),
    ),
    maxYoungGenerationSizeMb: 96,
  },
});

let hostIsReady = true;
let wanted: Nudge | null = null;
let lastSent = -Infinity;
let timer: NodeJS.Timeout | undefined;

function send(message: FromSupervisor): void {
  if (parentPort) parentPort.postMessage(message);
  else process.send?.(message);
}

function sendWhenDue(): void {
  clearTimeout(timer);
  if (wanted === null || !hostIsReady) return;
  const wait = wanted === 'now' ? 0 : lastSent + BATCH_MILLISECONDS - performance.now();
  if (wait > 0) {
    timer = setTimeout(sendWhenDue, wait);
    return;
  }
  wanted = null;
  const chunk = ring.read();
  if (chunk === '') return;
  hostIsReady = false;
  lastSent = performance.now();
  send({ chunk });
}

/** The host answers by killing this process. */
function end(fault: string | null, lastWord?: unknown): void {
  send({ chunk: ring.read(), end: { fault, lastWord } });
}

async function endWithLastWord(): Promise<void> {
  const { askForLastWord } = await import('./last-word');
  end(null, await askForLastWord());
}

function receive(message: ToSupervisor): void {
  if (message.kind === 'ready') {
    hostIsReady = true;
    sendWhenDue();
  } else if (message.kind === 'stop') {
    if (message.wantsLastWord) void endWithLastWord();
    else end(null);
  } else {
    outbox.postMessage(message);
    Atomics.add(posted, 0, 1);
    Atomics.notify(posted, 0);
  }
}

function describeDeath(error: NodeJS.ErrnoException): string {
  if (error.code === 'ERR_WORKER_OUT_OF_MEMORY') {
    return `The program ran out of memory: it may use ${HEAP_MEGABYTES} MB.`;
  }
  console.error(error);
  return `Internal error: ${error.message}`;
}

/** An orderly exit would wait for the worker, which may be deep in a computation. */
function die(): void {
  process.kill(process.pid, 'SIGKILL');
}

function dieWithHost(): void {
  const firstParent = process.ppid;
  process.on('disconnect', die);
  // Ctrl+C in a terminal reaches every process there, but it is for the host to act on.
  process.on('SIGINT', () => {});
  setInterval(() => {
    try {
      process.kill(Number(hostId), 0);
      if (process.ppid !== firstParent) die();
    } catch {
      die();
    }
  }, HOST_CHECK_MILLISECONDS);
}

worker.on('message', (nudge: Nudge) => {
  if (wanted !== 'now') wanted = nudge;
  sendWhenDue();
});
worker.on('error', (error) => end(describeDeath(error)));
worker.on('exit', () => end('Internal error: the worker ended without a result.'));
if (parentPort) parentPort.on('message', ({ data }) => receive(data));
else process.on('message', receive);
dieWithHost();
