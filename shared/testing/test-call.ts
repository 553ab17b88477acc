import { listModuleFunctions, type Linked, type ModuleFunction } from '../analysis/link';
import { call } from '../runtime/calls';
import { fail } from '../runtime/exceptions';
import { andThen, type Later } from '../runtime/pending';
import type { Runtime } from '../runtime/runtime';

/** The entry module's function of this name. */
export function findTest(linked: Linked, name: string): ModuleFunction | undefined {
  const entry = linked.modules.at(-1)?.source;
  return listModuleFunctions(linked).find((it) => it.source === entry && it.name === name);
}

/** Calls a test of a program whose modules have started. */
export function callTest(runtime: Runtime, test: ModuleFunction): Later<unknown> {
  return call(runtime.valueOfLeaf(test.node), []);
}

/** A whole run in which a test takes the place of `__main__`. */
export function testCall(runtime: Runtime, linked: Linked, name: string): Later<unknown> {
  return andThen(runtime.start({ skipMain: true }), () => {
    const test = findTest(linked, name);
    return test ? callTest(runtime, test) : fail('LookupError', `there is no test ${name}`);
  });
}
