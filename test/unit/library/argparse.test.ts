import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectLikeCPython, sampleCases } from '../../support/cpython';
import { capturingIo, ENGINES, linkText } from '../../support/programs';
import { runnableOf } from '../../../shared/joopathon/runnable';

type Declaration = [names: string[], options: Record<string, unknown>];

const OPTIONS: Declaration[] = [
  [
    ['-v', '--verbose'],
    {
      action: 'count',
      help: 'says more, and more still each time that it is given, up to a point',
    },
  ],
  [['-q'], { action: 'store_true', required: true }],
  [['--no-cache'], { action: 'store_false', dest: 'cache' }],
  [['-n', '--number'], { type: 'int', default: '3', help: 'at first %(default)s' }],
  [['--name'], { metavar: 'WHO' }],
  [['-t', '--tag'], { action: 'append', default: ['t'] }],
  [['--each'], { action: 'extend', nargs: '+' }],
  [['-p', '--point'], { nargs: 2, type: 'float', help: 'where' }],
  [['-o'], { nargs: '?', const: 'c', default: 'd' }],
  [['--list'], { nargs: '*', help: '==SUPPRESS==' }],
  [['--mode'], { choices: ['a', 'b'], default: '==SUPPRESS==' }],
  [['-k'], { action: 'append_const', const: 5 }],
  [['--color'], { action: 'negatable', help: 'or not' }],
];
const POSITIONALS: Declaration[] = [
  [['source'], { help: 'from here' }],
  [['maybe'], { nargs: '?', default: '1', type: 'int' }],
  [['several'], { nargs: '+' }],
  [['rest'], { nargs: '*' }],
  [['two'], { nargs: 2 }],
];
const WORDS =
  `a b 1 2 -5 1.5 a b 1 2 - -v -vv -vq -qn4 -q -n -n7 --number=8 --num --n --name --name=x
  -t -tz --each -p -o --list --mode --mode=a -k --color --no-color --no-cache --other -z run r`.split(
    /\s+/,
  );

// The help of -h and the errors are in our own words, so each parser has no help and only its way of failing counts.
const TWINS = {
  python: `import argparse, os
os.environ["COLUMNS"] = "80"
class Parser(argparse.ArgumentParser):
    def error(self, message): raise SystemExit
def declare(parser, declarations):
    for names, options in declarations:
        if "type" in options: options["type"] = eval(options["type"])
        if options.get("action") == "negatable": options["action"] = argparse.BooleanOptionalAction
        if options.get("default") == argparse.SUPPRESS: options["default"] = argparse.SUPPRESS
        if options.get("help") == argparse.SUPPRESS: options["help"] = argparse.SUPPRESS
        parser.add_argument(*names, **options)
def run(options, positionals, inner, is_exclusive, lines):
    parser = Parser("tool", description="Does   things. " * 7, epilog="Bye.", add_help=False, exit_on_error=False)
    declare(parser, options)
    if is_exclusive:
        declare(parser.add_mutually_exclusive_group(), [[["-x"], {"action": "store_true"}], [["-z"], {}]])
    declare(parser, positionals)
    if inner is not None:
        command = parser.add_subparsers(dest="command").add_parser("run", aliases=["r"], help="goes", add_help=False, exit_on_error=False)
        declare(command, inner)
        command.set_defaults(is_run=True)
    results = [parser.format_help()]
    for words in lines:
        try:
            found, unknown = parser.parse_known_args(words)
            results.append([vars(found), unknown])
        except argparse.ArgumentError: results.append("refused")
        except SystemExit: results.append("exits")
    return results`,
  joopathon: `import argparse;
    defun (declare parser declarations) do (
      for (tuple names options) in declarations do (
        if (in "type" options) do (set (slice options "type") (? (== (slice options "type") "int") int float));
        if (== (: options (get "action")) "negatable") do (set (slice options "action") (: argparse BooleanOptionalAction));
        : parser (add_argument (* names) (** options));
      );
    );
    defun (read parser words) (var (= result "exits") found unknown) do (
      try do (
        set (tuple found unknown) (: parser (parse-known-args words));
        set result (lyst (todict found) unknown);
      ) except (: argparse ArgumentError) do (set result "refused") eotry do (return result);
    );
    defun (run options positionals inner is-exclusive lines) (var parser command) do (
      set parser (: argparse (ArgumentParser "tool" (= description (* "Does   things. " 7)) (= epilog "Bye.")
        (= add-help false) (= exit_on_error false)));
      declare parser options;
      if is-exclusive do (
        declare (: parser (add-mutually-exclusive-group))
          (lyst (tuple (lyst "-x") (dict (: "action" "store_true"))) (tuple (lyst "-z") (dict)));
      );
      declare parser positionals;
      if (! (is inner null)) do (
        set command (: parser (add-subparsers (= dest "command"))
          (add-parser "run" (= aliases (lyst "r")) (= help "goes") (= add_help false) (= exit-on-error false)));
        declare command inner;
        : command (set-defaults (= is-run true));
      );
      return (lyst (: parser (format-help)) (* (lyst (read parser words) for words in lines)));
    );`,
};

test('a parser reads words, and lays out its help, as in CPython', () => {
  const options = fc.shuffledSubarray(OPTIONS);
  const words = fc.array(fc.constantFrom(...WORDS, '-x'), { maxLength: 6 });
  const tail = fc.option(fc.array(fc.constantFrom('a', '-v'), { minLength: 1, maxLength: 2 }), {
    freq: 2,
  });
  const line = fc
    .tuple(words, tail)
    .map(([start, end]) => (end ? [...start, 'a', '--', ...end] : start));
  const cases = fc.tuple(
    options,
    fc.shuffledSubarray(POSITIONALS, { maxLength: 2 }),
    fc.option(options, { freq: 2 }),
    fc.boolean(),
    fc.array(line, { minLength: 8, maxLength: 8 }),
  );
  const lines = expectLikeCPython(TWINS, sampleCases(cases, 80));
  expect(lines.join().split('}, [').length).toBeGreaterThan(lines.length);
});

const TOOL = linkText(`from argparse import all;
defun (even word) do (
  if (% (int word) 2) do (raise (ArgumentTypeError "it must be even"));
  return (int word);
);
set shared (ArgumentParser (= add-help false));
: shared (add-argument "--all" (= action "store_true"));
set parser (ArgumentParser (= parents (lyst shared)));
: parser (add-argument "--version" (= action "version") (= version "%(prog)s 1.0"));
set commands (: parser (add-subparsers (= dest "command")));
set (: commands required) true;
set adding (: commands (add-parser "add"));
: adding (add-argument "unit-count" (= type even));
: adding (set-defaults (= run (lambda (args) do (println (: args all_) (: args unit_count)))));
set args (: parser (parse-args));
: args (run args);`);

const USAGE = 'usage: tool.jp [-h] [--all] [--version] {add} ...\n';
const ADD_ERROR = 'usage: tool.jp add [-h] unit-count\ntool.jp add: error:';

test.each([
  ['--all add 4', 0, 'true 4\n', ''],
  ['--version', 0, 'tool.jp 1.0\n', ''],
  ['-h', 0, expect.stringContaining('  -h, --help  show this help and exit\n'), ''],
  ['--all', 2, '', `${USAGE}tool.jp: error: these arguments are required: command\n`],
  ['add 2 3', 2, '', `${USAGE}tool.jp: error: unrecognized arguments: 3\n`],
  ['add 3', 2, '', `${ADD_ERROR} argument unit-count: it must be even\n`],
  ['add x', 2, '', `${ADD_ERROR} argument unit-count: invalid even value "x"\n`],
])('a program that is given %s ends with status %i', (words, exitCode, output, errors) => {
  for (const engine of ENGINES) {
    const io = Object.assign(capturingIo(), { argv: ['bin/tool.jp', ...words.split(' ')] });
    const outcome = runnableOf(TOOL).run(io, { engine });
    expect({ ...outcome, output: io.output, errors: io.errors }).toMatchObject({
      exitCode,
      output,
      errors,
    });
  }
});
