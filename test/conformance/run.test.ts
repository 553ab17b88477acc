import { describe, expect, test } from 'vitest';
import { ERROR_CASES, RUN_CASES } from '../support/conformance';
import { ENGINES, linkFile, runProgram } from '../support/programs';

describe.each(ENGINES)('%s', (engine) => {
  test.each(RUN_CASES)('runs $name', ({ entry, input, output }) => {
    const result = runProgram(linkFile(entry), engine, input);
    expect(result).toMatchObject({ output, failure: null, exitCode: 0 });
  });

  test.each(ERROR_CASES.filter(({ fault }) => fault !== 'compile'))(
    '$name raises $fault on line $line',
    ({ entry, fault, line }) => {
      const { failure, exitCode } = runProgram(linkFile(entry), engine);
      const traceback = failure?.kind === 'exception' ? failure.traceback : null;
      expect([exitCode, traceback?.type, traceback?.frames[0].place?.line]).toEqual([
        1,
        fault,
        line,
      ]);
    },
  );
});
