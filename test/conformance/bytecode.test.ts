import { describe, expect, test } from 'vitest';
import { readBytecode } from '../../shared/joopathon/bytecode/read';
import { writeBytecode } from '../../shared/joopathon/bytecode/write';
import { buildRelease } from '../../shared/joopathon/release';
import { CONFORMANCE, ERROR_CASES, RUN_CASES } from '../support/conformance';
import { ENGINES, linkFile, runProgram } from '../support/programs';

function throughBytecode(entry: string, debug: boolean) {
  const program = linkFile(entry);
  const root = CONFORMANCE;
  return readBytecode(
    debug ? writeBytecode(program, { debug, root }) : buildRelease(program, root).bytes,
  ).program;
}

describe.each(ENGINES)('%s', (engine) => {
  test.each(RUN_CASES)('runs $name from a debug build', ({ entry, input, output }) => {
    const result = runProgram(throughBytecode(entry, true), engine, input);
    expect(result).toMatchObject({ output, failure: null, exitCode: 0 });
  });

  test.each(RUN_CASES)('runs $name from a release build', ({ entry, input, output }) => {
    const result = runProgram(throughBytecode(entry, false), engine, input);
    expect(result).toMatchObject({ output, failure: null, exitCode: 0 });
  });

  test.each(ERROR_CASES.filter(({ fault }) => fault !== 'compile'))(
    'a debug build of $name raises $fault on line $line',
    ({ entry, name, fault, line }) => {
      const { failure } = runProgram(throughBytecode(entry, true), engine);
      const traceback = failure?.kind === 'exception' ? failure.traceback : null;
      expect(traceback?.type).toBe(fault);
      expect(traceback?.frames[0].place).toMatchObject({ path: `errors/${name}.jp`, line });
    },
  );
});
