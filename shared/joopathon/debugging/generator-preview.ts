import { GENERATOR_NAME } from '../code/comprehensions';
import type { MachineGenerator } from '../machine/generators';
import type { DebugProgram } from './debug-program';

/** Such as `<generator evens, waiting on line 4>`. */
export function previewGenerator(generator: MachineGenerator, debugged: DebugProgram): string {
  const { code } = generator.frame.closure;
  const name = code.name === GENERATOR_NAME ? '' : ` ${debugged.nameOf(code)}`;
  return `<generator${name}, ${progressOf(generator, debugged)}>`;
}

function progressOf({ state, frame, node }: MachineGenerator, debugged: DebugProgram): string {
  if (state !== 'suspended') return state === 'new' ? 'not started' : state;
  const source = debugged.sourceOf(frame.closure.code);
  return source ? `waiting on line ${source.lineAt(debugged.spanOf(node.code).start)}` : 'waiting';
}
