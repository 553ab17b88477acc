import { GENERATOR_NAME } from '../code/comprehensions';
import type { MachineGenerator } from '../machine/generators';
import { stateOf } from '../objects/object-reader';
import type { DebugProgram } from './debug-program';

/** Such as `<generator evens, waiting on line 4>`. */
export function previewGenerator(generator: MachineGenerator, debugged: DebugProgram): string {
  const { code } = generator.frame.closure;
  const name = code.name === GENERATOR_NAME ? '' : ` ${debugged.nameOf(code)}`;
  return `<generator${name}, ${progressOf(generator, debugged)}>`;
}

export function progressOf(generator: MachineGenerator, debugged: DebugProgram): string {
  const { state, frame, node } = generator;
  const source = debugged.sourceOf(frame.closure.code);
  if (state !== 'suspended' || !source) return stateOf(generator);
  return `waiting on line ${source.lineAt(debugged.spanOf(node.code).start)}`;
}
