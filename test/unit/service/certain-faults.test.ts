import { existsSync, readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../../../build/paths.js';
import { absolutePath, diskTree } from '../../../electron/host/system/disk';
import { intelligence } from '../../../shared/joopathon/service/intelligence';
import { ERROR_CASES } from '../../support/conformance';
import { linkText, runProgram } from '../../support/programs';
import { MAIN, openService, type Texts } from '../../support/service';

const PRELUDE = `import math re; from testing import raises; from datetime import date timedelta;
defun (f a (= b 1)) do (return (+ a b););
defun (label) do (return "a";);
class A (var x) do (defun (m a) do (return a;); defun (__add__ o) do (return 1;););
class B A (var y) do (defun (__init__ v) do (set y v;); defun (m a b) do (return (+ a b);););
`;

function warningsOf(texts: Texts) {
  const found = openService(texts).service.diagnostics(MAIN);
  return found.filter((each) => !each.isUnnecessary).map(({ message }) => message);
}

describe('what is certain to fail', () => {
  test.each([
    ['f;', 'f takes 1 to 2 arguments, but was given 0'],
    ['f 1 (= c 2);', 'f takes no keyword argument c'],
    ['f 1 (= a 2);', 'f was given a twice'],
    ['f (= b 2);', 'f needs a value for a'],
    ['set g f; g 1 2 3;', 'f takes 1 to 2 arguments, but was given 3'],
    ['set g (lambda (a) a); g;', 'g takes 1 argument, but was given 0'],
    ['A 1;', 'A takes 0 arguments, but was given 1'],
    ['B;', 'B takes 1 argument, but was given 0'],
    [': (A) (m 1 2);', 'm takes 1 argument, but was given 2'],
    ['set b (B 1); : b (m 1);', 'm takes 2 arguments, but was given 1'],
    ['class C do (defun (p) do (q 1;); defun (q) do ();); : (C) (p);', 'q takes 0 arguments'],
    [': math (sqrt 1 2);', 'sqrt takes 1 argument, but was given 2'],
    ['set xs (lyst); : xs (append);', 'append takes 1 argument, but was given 0'],
    ['sorted (lyst) (= revers true);', 'sorted takes no keyword argument revers'],
    ['set n 5; n;', 'an int cannot be called'],
    ['? (: (A) y);', '`A` has no member `y`'],
    ['set a (A); : a (fly);', '`A` has no member `fly`'],
    ['set n 5; : n (upper);', 'an int has no member `upper`'],
    ['set p (: re (compile "a")); : p (find "a");', 'a Pattern has no member `find`'],
    ['? (+ "a" 1);', 'str'],
    ['set n 0; += n 0.5; ? (+ (label) n);', 'str'],
    ['? (< (len "a") "b");', 'str'],
    ['? (- "a");', 'str'],
    ['? (* (A) 2);', 'A'],
    ['set n 5; ? (slice n 0);', 'int'],
    ['set s "a"; += s 1;', 'str'],
    ['try do (? (+ null 1);) except KeyError do ();', 'null'],
  ])('%s gets a warning, and does fail', (text, part) => {
    expect(warningsOf(PRELUDE + text)).toEqual([expect.stringContaining(part)]);
    expect(runProgram(linkText(PRELUDE + text)).failure).toMatchObject({
      traceback: { type: expect.stringMatching(/^(Type|Attribute)Error$/) },
    });
  });

  test.each([
    'f (* (lyst 1 2)); f (** (dict (: "a" 1)));',
    'set v 1; set v "a"; ? (+ v "b");',
    '? (+ (A) "a"); ? (* 2 "a"); ? (% "%d" 1); ? (<< (** 2 3) 1);',
    'set a (A); set a (B 1); ? (: a y); : a (m 1 2);',
    'set n 5; if (isinstance n str) do (: n (upper); ? (+ n "a"););',
    'set hook null; if hook do (hook;);',
    'set p (: re (compile "a")); : p (search "a");',
    'defun (back d) do (return (: (- (date 2020 1 2) d) year);); back (timedelta 1);',
    'defun (wrap g) do (return (lambda () 1);); defun (h a) (decor wrap) do (? a;); h;',
    'try do (f; ? (: (A) y); ? (+ 1 "a");) except Exception do ();',
    'try do (f;) except (tuple KeyError TypeError) do ();',
    'defun (bad) do (f;); try do (bad;) except TypeError do ();',
    'defun (probe g) do (try do (g;) except TypeError do ();); probe (lambda () (f));',
    'with (raises TypeError) do (f;); raises AttributeError (lambda () (: (A) y));',
  ])('%s gets none, and runs', (text) => {
    expect(warningsOf(PRELUDE + text)).toEqual([]);
    expect(runProgram(linkText(PRELUDE + text)).failure).toBeNull();
  });

  test('a subclass in another module may supply what its base lacks', () => {
    const main = 'class A do (defun (p) do (q (: self z);); defun (q) do (););';
    const other = 'from main import A; class B A (var z) do (defun (q a) do (? a;););';
    expect(warningsOf(main)).toHaveLength(2);
    expect(warningsOf({ 'main.jp': main, 'other.jp': other })).toEqual([]);
  });
});

describe('no false warning', () => {
  const root = absolutePath(ROOT);
  const warningsIn = (folder: string) => {
    const paths = readdirSync(`${root}/${folder}`, { recursive: true })
      .map((name) => absolutePath(`${root}/${folder}/${name}`))
      .filter((path) => path.endsWith('.jp') && existsSync(path));
    expect(paths.length).toBeGreaterThan(0);
    const folders = [`${root}/${folder}`];
    const service = intelligence.open({ files: diskTree, folders, paths: () => paths });
    return paths
      .flatMap((path) => service.diagnostics(path))
      .filter(({ severity, isUnnecessary }) => severity === 'warning' && !isUnnecessary)
      .map(({ source, span, message }) => {
        return `${source.path}:${source.positionAt(span.start).line}: ${message}`;
      });
  };

  test.each([
    'test/conformance/run',
    'test/bench',
    'examples',
    'shared/joopathon/library/modules',
    'electron/host/workspace/templates',
  ])('in %s', { timeout: 60_000 }, (folder) => expect(warningsIn(folder)).toEqual([]));

  test('in the programs that are meant to fail, but on the line that does', () => {
    const isTrue = (warning: string) =>
      ERROR_CASES.some(({ entry, line }) => warning.startsWith(`${entry}:${line}:`));
    expect(warningsIn('test/conformance/errors').filter((each) => !isTrue(each))).toEqual([]);
  });
});
