import { expect, test } from 'vitest';
import { MemoryTree } from '../../../shared/project/memory-tree';
import { Coverage } from '../../../shared/tools/testing/coverage';
import { testing } from '../../../shared/joopathon/testing/testing';
import { capturingIo } from '../../support/programs';

/** Each line ends in a comment that says what should be found of it, or in none. */
const PROGRAM = `do (
class Box (var size) do (
  defun (grow) do (
    ++ size;                                      # missed
  );
);
class Guard do (
  defun (__enter__) do ();
  defun (__exit__ _error) do ( return true; );    # covered
);
defun (test-all) (var (= n 0) f) do (
  while (< n 2) do (                              # covered
    ++ n;                                         # covered
  );
  if (> n 5) do ( return; );                      # partial
  set f (lambda () do (                           # covered
    println "never";                              # missed
  ));
  try do (                                        # covered
    raise KeyError;                               # covered
    println "skipped";                            # missed
  ) except KeyError do (                          # covered
    for item in (lyst) do (                       # covered
      break;                                      # missed
    );
  ) eotry do (
    del f;                                        # covered
  );
  set f (lyst                                     # covered
    (* 2 x)                                       # missed
    for x in (1 2)                                # covered
    if (> x 2)                                    # covered
  );
  set f (iter x for x in f);                      # partial
  with (Guard) do (                               # covered
    raise KeyError;                               # covered
    println "skipped";                            # missed
  );
);
)`;

test('each line with a statement is covered, partly covered or missed', () => {
  const files = new MemoryTree({ '/main.jp': PROGRAM });
  const bed = testing.load('/main.jp', files).open!(capturingIo());
  bed.start();
  expect(bed.run('test-all').failure).toBeNull();
  const coverage = new Coverage();
  coverage.add(bed.statements());

  const linesMarked = (mark: string) =>
    PROGRAM.split('\n').flatMap((line, index) => (line.endsWith(`# ${mark}`) ? [index + 1] : []));
  expect(coverage.files()).toEqual([
    {
      path: '/main.jp',
      text: PROGRAM,
      covered: linesMarked('covered'),
      partial: linesMarked('partial'),
      missed: linesMarked('missed'),
    },
  ]);
});
