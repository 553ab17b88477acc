/** A runtime that is cut to fit its program must still hold all that the program needs. */
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { standaloneScript } from '../../electron/host/packager/runtime-script';
import { diskTree } from '../../electron/host/system/disk';
import { libraryModule, libraryModuleNames } from '../../shared/joopathon/library/library';
import { encodeTarget } from '../../shared/packaging/encode-target';
import { RUN_CASES } from '../support/conformance';
import { temporaryFolder } from '../support/joop';

/** Runs it as an executable's warm-up does, which spares the compression and a thread. */
function runCut(entry: string, input = '') {
  const encoded = encodeTarget(entry, diskTree, { debug: false }).encoded!;
  const embedded = `{ bytecode: Buffer.from([${encoded.bytes}]), kind: 'warm-up' }`;
  const script = `const EMBEDDED = ${embedded};\n${standaloneScript('compiled', encoded)}`;
  const cwd = temporaryFolder({ 'run.cjs': script });
  const { stdout, stderr } = spawnSync(process.execPath, ['run.cjs'], {
    cwd,
    input,
    encoding: 'utf8',
  });
  return { stdout, stderr };
}

/** The main thread's stack is too small for deep recursion. */
const SAMPLES = RUN_CASES.filter(({ name }, at) => at % 8 === 0 && !name.startsWith('recursion'));

test.each(SAMPLES)('runs $name', ({ entry, input, output }) => {
  expect(runCut(entry, input)).toEqual({ stdout: output, stderr: '' });
});

test.each([0, -1])('each module loads with its function at %i alone', (at) => {
  const uses = libraryModuleNames().flatMap((module) => {
    const entry = libraryModule(module)
      .entries.all.filter(({ isCall }) => isCall)
      .at(at);
    return entry ? [{ module, use: `(: ${module} ${entry.name})` }] : [];
  });
  const program = `import ${uses.map(({ module }) => module).join(' ')};
    println (len (lyst ${uses.map(({ use }) => use).join(' ')}));`;
  const entry = `${temporaryFolder({ 'main.jp': program })}/main.jp`;
  expect(runCut(entry)).toEqual({ stdout: `${uses.length}\n`, stderr: '' });
});
