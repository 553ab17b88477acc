/**
 * A program starts on the main thread, as starting another would take as long as starting Node. But
 * that thread's stack is too small for deep recursion, and to exhaust its heap would abort the
 * process. So a run that outgrows it is broken off, and replayed in a thread with room.
 */
import { writeError } from '../electron/host/system/standard-streams';
import type { Room } from '../shared/language/language';
import { emptyRecording, Replay, type Recording } from '../shared/world/replay';
import { isStackOverflow } from '../shared/joopathon/runtime/exceptions';
import { PROGRAM_FAULT, reportFault } from './fault';
import { replayedWorld, type World } from './replayed-world';

/** Tells the thread what it is, so that the main one need not load `node:worker_threads`. */
const MARK = 'JOOP_HAS_ROOM';

/** Only the part of the stack that is used takes up memory. */
const LIMITS = { stackSizeMb: 1024, maxOldGenerationSizeMb: 4096, maxYoungGenerationSizeMb: 48 };

/** The rest is for what a run can take between two looks at its heap. */
const USABLE_SHARE_OF_HEAP = 1 / 4;
const MILLISECONDS_PER_LOOK = 10;

class Outgrown {}

/** `run` must reach the world only through what it is given. Both give the exit status. */
export async function runWithRoom(
  run: (world: World, room?: Room) => number | Promise<number>,
): Promise<number> {
  if (process.env[MARK] === String(process.pid)) {
    const { workerData } = await import('node:worker_threads');
    return run(replayedWorld(new Replay(workerData as Recording, false)));
  }
  const recording = emptyRecording();
  const room = mainThreadRoom();
  try {
    return await run(replayedWorld(new Replay(recording), room), room);
  } catch (thrown) {
    if (thrown instanceof Outgrown || isStackOverflow(thrown)) return rerunInThread(recording);
    throw thrown;
  }
}

function mainThreadRoom(): Room {
  let nextLook: number | undefined;
  return {
    outgrow() {
      throw new Outgrown();
    },
    isHeapFull() {
      const now = Date.now();
      nextLook ??= now + MILLISECONDS_PER_LOOK;
      if (now < nextLook) return false;
      nextLook = now + MILLISECONDS_PER_LOOK;
      // Loading it takes milliseconds, which a short run saves. An old Node cannot load it so late.
      const heap = process.getBuiltinModule?.('node:v8').getHeapStatistics();
      return !heap || heap.used_heap_size > heap.heap_size_limit * USABLE_SHARE_OF_HEAP;
    },
  };
}

async function rerunInThread(recording: Recording): Promise<number> {
  const { Worker } = await import('node:worker_threads');
  const thread = new Worker(process.argv[1], {
    argv: process.argv.slice(2),
    env: { ...process.env, [MARK]: String(process.pid) },
    workerData: recording,
    resourceLimits: LIMITS,
    // The thread writes to the descriptors itself, and piping to them would make them non-blocking.
    stdout: true,
    stderr: true,
  });
  return new Promise((resolve) => {
    thread.on('exit', resolve);
    thread.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'ERR_WORKER_OUT_OF_MEMORY') return resolve(reportFault(error));
      writeError('MemoryError: the program ran out of memory\n');
      resolve(PROGRAM_FAULT);
    });
  });
}
