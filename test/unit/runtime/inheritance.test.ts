import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MachineRuntime } from '../../../shared/joopathon/machine/machine-runtime';
import { link } from '../../../shared/joopathon/resolver/link';
import { findMember, isAbstract } from '../../../shared/joopathon/resolver/symbols/members';
import { MemoryTree } from '../../../shared/project/memory-tree';
import { capturingIo } from '../../support/programs';

const HEDRONS = ['H0', 'H1', 'H2', 'H3'];
const CLASSES = ['C0', 'C1', 'C2', 'C3'];

/** A definition that may have a method `m`, and may do any of some hedrons. */
function definition(opening: string, word: string, hedrons: string[]) {
  const method = fc.constantFrom('', 'abdefun (m);', `${word} (m) do ( return 1; );`);
  return fc.tuple(fc.shuffledSubarray(hedrons), method).map(([listed, body]) => {
    return `${opening} ${listed.length > 0 ? `(does ${listed.join(' ')})` : ''} do ( ${body} );`;
  });
}

const HIERARCHY = fc.tuple(
  ...HEDRONS.map((name, at) => definition(`hedron ${name}`, 'defimp', HEDRONS.slice(0, at))),
  ...CLASSES.map((name, at) =>
    definition(`abclass ${name} ${CLASSES[at - 1] ?? ''}`, 'defun', HEDRONS),
  ),
);

test('the method that the resolver finds for a class is the one that runs', () => {
  fc.assert(
    fc.property(HIERARCHY, (definitions) => {
      const files = new MemoryTree({ '/main.jp': definitions.join('\n') });
      const { program, modules } = link('/main.jp', files);
      const runtime = new MachineRuntime(program!, capturingIo());
      for (const type of modules[0].classes) {
        const found = findMember(type, 'm');
        if (found?.kind !== 'method' || isAbstract(found)) continue;
        const running = runtime.classAt(type.index).members.get(program!.names.indexOf('m'));
        expect(running?.owner.name).toBe(found.owner.name);
      }
    }),
    { seed: 2026, numRuns: Number(process.env.FUZZ_RUNS ?? 300) },
  );
});
