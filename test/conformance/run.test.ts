import { describe, expect, test } from 'vitest';
import { diskTree } from '../../electron/host/system/disk';
import { link } from '../../shared/joopathon/resolver/link';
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

test.each(ERROR_CASES.filter(({ fault }) => fault === 'compile'))(
  '$name is refused for an error on line $line',
  ({ entry, line }) => {
    const { program, diagnostics } = link(entry, diskTree);
    const { source, span } = diagnostics.find(({ severity }) => severity === 'error')!;
    expect([program, source.path, source.lineAt(span.start)]).toEqual([null, entry, line]);
  },
);
