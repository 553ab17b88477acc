import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { isLeftOutName } from '../../../shared/joopathon/catalog/left-out';
import { libraryModule, libraryModuleNames } from '../../../shared/joopathon/library/library';
import { link } from '../../../shared/joopathon/resolver/link';
import { MemoryTree } from '../../../shared/project/memory-tree';
import { linkFile, linkText, runProgram } from '../../support/programs';

function firstError(text: string) {
  const [{ message, hint }] = link('/main.jp', new MemoryTree({ '/main.jp': text })).diagnostics;
  return `${message}; ${hint}`;
}

function messageOf(expression: string) {
  const text = `import json; try do (? ${expression}) except Exception as e do (print e);`;
  return runProgram(linkText(text)).output;
}

describe('what Python has and the library leaves out', () => {
  test.each([
    ['import os;', 'the module `os`'],
    ['from (: os path) import join;', 'the module `os`'],
    ['from time import strftime;', '`strftime` in `time`'],
    ['import sys; : sys (setrecursionlimit 9);', '`setrecursionlimit` in `sys`'],
    ['from time import all; process-time;', '`process-time` in `time`'],
  ])('is named so when %s is compiled', (text, part) => {
    expect(firstError(text)).toContain(`Python has ${part}, but Joopathon leaves it out`);
  });

  test.each(['(: "a" (encode))', '(: 5 (to_bytes 1))', '(: json (dumps 1 (= cls 2)))'])(
    'is named so when %s runs',
    (expression) => expect(messageOf(expression)).toContain('Joopathon leaves it out'),
  );

  test('is not blamed for a slip', () => {
    expect(firstError('from time import slep;')).toContain('did you mean `sleep`?');
    expect(messageOf('(: "a" (uper))')).toContain('did you mean upper?');
  });

  test("is listed for each of CPython's names that a module lacks", () => {
    // The first two are ours alone, and CPython's third needs a screen.
    const modules = libraryModuleNames().filter(
      (name) => !['canvas', 'files', 'plot', 'testing', 'turtle'].includes(name),
    );
    const script = `import sys
for name in sys.argv[1:]:
    module = __import__(name)
    for each in getattr(module, "__all__", dir(module)):
        if each[0] != "_" and type(getattr(module, each)) is not type(sys): print(name, each)`;
    const lines = execFileSync('python3', ['-c', script, ...modules], { encoding: 'utf8' });
    const unaccounted = lines
      .trim()
      .split('\n')
      .filter((line) => {
        const [module, name] = line.split(' ');
        const { entries } = libraryModule(module);
        return !(entries.find(name) ?? entries.find(`${name}_`) ?? isLeftOutName(module, name));
      });
    expect(unaccounted).toEqual([]);
  });
});

describe('import all', () => {
  const own = 'defun (comb a b) do (return "own"); defun (gcd a b) do (return "own");';
  const outputOf = (text: string) => {
    const files = new MemoryTree({ '/main.jp': text, '/own.jp': own });
    return runProgram(linkFile('/main.jp', files)).output;
  };

  test('lets a gained name yield to a built-in', () => {
    expect(outputOf('from math import all; print (pow 2 3) (comb 4 2);')).toBe('8 6');
    expect(outputOf('from math import pow; print (pow 2 3);')).toBe('8.0');
  });

  test("lets it yield to another module's, whichever comes first", () => {
    const calls = 'print (comb 4 2) (gcd 4 2);';
    expect(outputOf(`from own import all; from math import all; ${calls}`)).toBe('own 2');
    expect(outputOf(`from math import all; from own import all; ${calls}`)).toBe('own own');
  });
});
