/** A call of generated code, with the library's frames below it, is taken to need so many of the smallest. */
const FRAMES_FOR_A_CALL = 25;
const MOST_CALLS = 2000;

let measured = 0;

/** How many calls generated code may nest. The host's stack is small, except in a worker of our own. */
export function mostNestedCalls(): number {
  return (measured ||= Math.ceil(countFrames() / FRAMES_FOR_A_CALL));
}

function countFrames(): number {
  let count = 0;
  const descend = (): void => {
    if (++count < MOST_CALLS * FRAMES_FOR_A_CALL) descend();
  };
  try {
    descend();
  } catch {
    // The stack is full.
  }
  return count;
}
