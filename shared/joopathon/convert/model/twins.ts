/** Python's names that go by another here, and those that mean nothing once annotations are gone. */
import { PAIR_FUNCTIONS, pythonNameOf, RENAMED_BUILT_INS } from '../../catalog/python-names';
import { hyphenated } from '../../catalog/spelling';
import { isReserved } from '../../syntax/lexer/keywords';
import { findEntry } from '../../library/library';

const same = (module: string, twin: string, names: string): [string, string][] =>
  names.split(' ').map((name) => [`${module}.${name}`, `${twin}.${name}`]);

const TWINS = new Map<string, string>([
  ...RENAMED_BUILT_INS,
  ...Object.entries({
    quit: 'exit',
    BaseException: 'Exception',
    IOError: 'OSError',
    EnvironmentError: 'OSError',
    'sys.exit': 'exit',
    'typing.Counter': 'collections.Counter',
    'typing.DefaultDict': 'collections.defaultdict',
    'typing.Deque': 'collections.deque',
    'typing.OrderedDict': 'collections.OrderedDict',
    'os.environ': 'sys.environ',
    'os.unlink': 'files.remove',
    'os.replace': 'files.rename',
    'os.makedirs': 'files.mkdir',
    'os.path.getsize': 'files.size',
    'os.path.getmtime': 'files.modified',
    'shutil.copyfile': 'files.copy',
    'time.process_time': 'time.perf_counter',
    'timeit.default_timer': 'time.perf_counter',
  }),
  ...same('os', 'files', 'listdir mkdir remove rename'),
  ...same('os.path', 'files', 'abspath basename dirname exists isdir isfile join splitext'),
  ...same('shutil', 'files', 'copy'),
  ...same('glob', 'files', 'glob'),
]);

/** Built-ins of ours that Python lacks, or has with another meaning. */
function isOursAlone(path: string): boolean {
  const isRenamed = pythonNameOf(path, RENAMED_BUILT_INS) !== undefined;
  return isRenamed || PAIR_FUNCTIONS.test(path) || /^(apply|reduce|typeof|files\..*)$/.test(path);
}

/** The library's name for one of Python's, such as `len` or `os.path.join`. */
export function twinOf(path: string): string | null {
  const twin = TWINS.get(path);
  if (twin !== undefined) return twin;
  const spelled = path.replace(/[^.]+$/, (name) => (isReserved(name) ? `${name}_` : name));
  return !isOursAlone(path) && findEntry(spelled) ? spelled : null;
}

export function isException(path: string): boolean {
  return findEntry(hyphenated(twinOf(path) ?? ''))?.isException === true;
}

export function isTyping(path: string): boolean {
  return /^(typing|typing_extensions|__future__|collections\.abc)(\.|$)/.test(path);
}

/** Modules that the library lacks, but some of whose names are converted. */
export function isUnderstood(module: string): boolean {
  return (
    isTyping(module) ||
    /^(abc|dataclasses|doctest|enum|glob|numbers|os|os\.path|pprint|shutil|timeit)$/.test(module)
  );
}

/** Calls that change nothing which a converted program could notice. */
export const IDLE_CALLS = new Set([
  'doctest.testmod',
  'sys.setrecursionlimit',
  'sys.set_int_max_str_digits',
]);

/** What `typeof` gives for Python's built-in types. */
export const TYPE_NAMES = new Map([
  ...'int float str bool list tuple dict frozenset range'
    .split(' ')
    .map((name) => [name, name] as const),
  ['set', 'hashset'],
]);

const CONTAINER_METHODS =
  /^(add|append(left)?|copy|count|difference|extend(left)?|get|index|insert|intersection|items|keys|pop(item|left)?|setdefault|sort|union|update|values)$/;

export function isContainerMethod(name: string): boolean {
  return CONTAINER_METHODS.test(name);
}

/** Whether a string or a number has a member of that name. */
export function isPlainMember(name: string): boolean {
  return ['str', 'int', 'float'].some((type) => {
    const definition = findEntry(type)?.definition;
    return definition?.kind === 'function' && definition.type?.members.find(name) !== undefined;
  });
}

/** The word in the names of an operator's special methods, as in `__add__` and `__iadd__`. */
export const OPERATOR_WORDS: Readonly<Record<string, string>> = {
  '+': 'add',
  '-': 'sub',
  '*': 'mul',
  '/': 'truediv',
  '//': 'floordiv',
  '%': 'mod',
  '**': 'pow',
  '@': 'matmul',
  '&': 'and',
  '|': 'or',
  '^': 'xor',
  '<<': 'lshift',
  '>>': 'rshift',
};

const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/^(eval|exec|compile)$/, 'write the code out, or look functions up in a dict'],
  [/^(getattr|setattr|hasattr|delattr|vars|dir|globals|locals)$/, 'keep such values in a dict'],
  [/^(bytes|bytearray|memoryview|array|struct)\b/, 'use a str, or a list of ints'],
  [/^(complex|cmath)\b/, 'keep the two parts in a tuple or a class'],
  [/^queue\b/, 'use collections.deque, or heapq'],
  [/^pathlib\b/, 'use strings, with open and os.path'],
  [/^logging\b/, 'print to sys.stderr'],
  [/^(unittest|pytest)\b/, 'write functions named test_… with assert, for `joop test`'],
  [/^id$/, 'call it in a lambda'],
  [/^SystemExit$/, 'raise and catch an exception of your own'],
  [/^type$/, 'use isinstance, or type(x).__name__'],
];

export function adviceFor(path: string): string {
  const advice = ADVICE.find(([pattern]) => pattern.test(path))?.[1];
  return (
    advice ??
    'write this part with what the library has, or put a module of that name beside the source'
  );
}
