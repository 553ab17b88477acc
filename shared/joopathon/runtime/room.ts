/** Tells the host when a run needs more stack or heap than the thread that it is on has. */
import type { Room } from '../../language/language';

const ALLOCATIONS_PER_LOOK = 256;
const NEVER = 2 ** 30 - 1;

let room: Room | undefined;
let allocationsLeft = NEVER;

export function within<T>(given: Room | undefined, run: () => T): T {
  room = given;
  lookSoon();
  try {
    return run();
  } finally {
    room = undefined;
  }
}

/** Called wherever a long int or a value that can hold others is made, or a value grows. */
export function noteAllocation(): void {
  if (--allocationsLeft < 0) look();
}

/** For a value so large that a few hundred of them would fill the heap. */
export function lookSoon(): void {
  allocationsLeft = 0;
}

export function noteStackOverflow(): void {
  room?.outgrow();
}

function look(): void {
  allocationsLeft = room?.isHeapFull ? ALLOCATIONS_PER_LOOK : NEVER;
  if (room?.isHeapFull?.()) room.outgrow();
}
