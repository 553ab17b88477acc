/** Calls of Python's built-ins and library that are not simply calls of their twins. */
import { isRepeatable } from '../model/effects';
import { IDLE_CALLS, isException, twinOf } from '../model/twins';
import type { Call, Expression } from '../python/tree';
import { exactClassOf, ownClass } from './attributes';
import { impliedKey, numeric } from './bools';
import { applied, argumentsOf, messageOf } from './calls';
import { writeComputedGetattr, writeComputedHasattr, writeSetattr } from './computed-names';
import { expression } from './expressions';
import { writeId } from './identity';
import { comprehensionParts, iterable, lazy, LAZY_BUILT_INS } from './iteration';
import { PROBES, writeGetattr, writeHasattr } from './probes';
import { libraryName } from './references';
import { printCall, shown } from './strings';
import { form, joined, quoted, step } from './text';
import { refuse, type Writer } from './writer';

const WHOLE_READERS =
  /^(list|tuple|set|frozenset|dict|sorted|sum|min|max|len|functools\.reduce|math\.\w+|statistics\.\w+|collections\.\w+|random\.\w+|heapq\.n\w+)$/;
const TAKES_NUMBERS = /^(abs|chr|range|divmod|round|pow|bin|hex|math\.\w+)$/;

export function builtInCall(w: Writer, node: Call, path: string): string {
  const special = specialCall(w, node, path);
  if (special !== null) return special;
  if (isException(path)) return applied(w, node.callee, messageOf(w, node));
  if (path === 'set' || path === 'frozenset') w.mayShow('sets', node);
  const isComparing =
    (path === 'min' || path === 'max') &&
    node.args.length > 1 &&
    !node.args.every((arg) => w.kinds.isBool(arg));
  const write = (arg: Expression): string => {
    if (w.kinds.mayBeBool(arg) && (isComparing || TAKES_NUMBERS.test(path))) return numeric(w, arg);
    if (path === 'str' || path === 'repr') return shown(w, arg);
    return iterable(w, arg, WHOLE_READERS.test(path) ? 'wholly' : 'partly');
  };
  const isSorting = /^(sorted|min|max)$/.test(path) && node.args.length === 1;
  const key = isSorting ? impliedKey(w, node, node.args[0]) : [];
  return applied(w, node.callee, [...argumentsOf(w, node, true, write), ...key]);
}

function specialCall(w: Writer, node: Call, path: string): string | null {
  const { args, keywords } = node;
  const [first, second, third] = args;
  if (LAZY_BUILT_INS.has(path))
    return args.length > Number(path === 'map' || path === 'filter') ? lazy(w, node) : null;
  if (IDLE_CALLS.has(path)) return 'null';
  if (path === 'print') return printCall(w, node);
  if (path === 'object' && args.length === 0) return form(w.builtIn('iter'), '()');
  if (path === 'dict' && args.length === 0 && keywords.every(({ name }) => name !== null)) {
    return form(
      'dict',
      ...keywords.map(({ name, value }) => form(':', quoted(name!), expression(w, value))),
    );
  }
  if (path === 'list' && args.length === 0) return '(lyst)';
  if (first === undefined || first.kind === 'starred') return null;
  const isGenerator =
    args.length === 1 && first.kind === 'comprehension' && first.makes === 'generator';
  switch (path) {
    case 'list':
      if (LAZY_BUILT_INS.has(w.program.calleeOf(first))) return iterable(w, first, 'wholly');
      return isGenerator ? form('lyst', comprehensionParts(w, first)) : null;
    case 'tuple':
      return isGenerator ? form('tuple', comprehensionParts(w, first)) : null;
    case 'sum':
      return countingSum(w, node);
    case 'type':
      return args.length === 1 ? ownClass(w, node, first) : null;
    case 'id':
      return writeId(w, node, first);
    case 'isinstance':
      return second ? isInstance(w, first, second) : null;
    case 'typing.cast':
      return second ? expression(w, second) : null;
    case 'sys.intern':
      return expression(w, first);
    case 'typing.NewType':
      return '(lambda (value) value)';
    case 'functools.wraps':
      return '(lambda (wrapper) wrapper)';
    case 'operator.attrgetter': {
      if (!args.every((arg) => arg.kind === 'text' && /^[\w.]+$/.test(arg.value))) return null;
      const reads = args.map((arg) =>
        (arg.kind === 'text' ? arg.value : '')
          .split('.')
          .reduce(
            (object, name) =>
              step(
                object,
                w.program.properties.has(name)
                  ? `(get-${w.names.legal(name)})`
                  : w.names.member(name),
              ),
            'it',
          ),
      );
      return form('lambda (it)', reads.length === 1 ? reads[0] : form('tuple', ...reads));
    }
    case 'getattr':
    case 'hasattr': {
      if (second?.kind !== 'text') {
        if (!isLookup(w, node, 2, path === 'getattr' ? 3 : 2)) return null;
        return path === 'hasattr' ? writeComputedHasattr(w, node) : writeComputedGetattr(w, node);
      }
      const attribute = {
        ...second,
        kind: 'attribute',
        object: first,
        name: second.value,
      } as const;
      return path === 'hasattr'
        ? writeHasattr(w, node, attribute)
        : writeGetattr(w, node, attribute, third);
    }
    case 'setattr':
      return isLookup(w, node, 3, 3) ? writeSetattr(w, node) : null;
    default:
      return null;
  }
}

/** Whether a helper can serve the call. A fragment does not show what members there are. */
function isLookup(w: Writer, { args, keywords }: Call, least: number, most: number): boolean {
  const isPlain = keywords.length === 0 && args.every(({ kind }) => kind !== 'starred');
  return isPlain && args.length >= least && args.length <= most && !w.job.isFragment;
}

const ABSTRACT_TYPES = new Map([
  ['Sequence', ['list', 'totuple', 'str', 'range']],
  ['MutableSequence', ['list']],
  ['List', ['list']],
  ['Mapping', ['todict']],
  ['Dict', ['todict']],
  ['Integral', ['int']],
  ['Real', ['int', 'float']],
  ['Number', ['int', 'float']],
]);

function isInstance(w: Writer, value: Expression, type: Expression): string {
  const alternatives = (node: Expression): Expression[] => {
    if (node.kind === 'binary' && node.op === '|')
      return [node.left, node.right].flatMap(alternatives);
    return node.kind === 'tuple' ? node.items.flatMap(alternatives) : [node];
  };
  const subject = expression(w, value);
  const [types, tests]: string[][] = [[], []];
  for (const each of alternatives(type)) {
    const path = w.program.pathOf(each);
    const word = twinOf(path) === null && path.includes('.') ? path.replace(/.*\./, '') : '';
    if ((w.program.typeOperand(each) ?? each).kind === 'constant')
      tests.push(form('is', subject, 'null'));
    else if (path === 'object') tests.push('true');
    else if (PROBES.has(word))
      tests.push(form(w.helper('can-apply'), w.builtIn(PROBES.get(word)!), subject));
    else if (word === 'Rational')
      types.push(w.builtIn('int'), libraryName(w, 'fractions', 'Fraction'));
    else if (word === 'Callable') tests.push(form(w.builtIn('callable'), subject));
    else if (ABSTRACT_TYPES.has(word))
      types.push(...ABSTRACT_TYPES.get(word)!.map((name) => w.builtIn(name)));
    else if (exactClassOf(w, each)?.origin?.is === 'constants')
      refuse(
        each,
        'a test for a member of an enum of plain values',
        'test whether the value is among its members',
      );
    else if (path === 'slice')
      w.report(
        'warning',
        each,
        'an object cannot be sliced here, so this test is false',
        'give the class a method that takes the bounds',
      );
    // No value can be of these types.
    else if (!/^(bytes|bytearray|complex)$/.test(path)) types.push(expression(w, each));
  }
  // To Python, a bool is an int.
  if (types.includes('int') && !types.includes('bool')) types.push(w.builtIn('bool'));
  if (types.length > 0)
    tests.unshift(
      form(
        w.builtIn('isinstance'),
        subject,
        types.length === 1 ? types[0] : form('tuple', ...types),
      ),
    );
  if (tests.length > 1 && !isRepeatable(value, w.program))
    refuse(value, 'this test of a computed value', 'assign the value to a variable first');
  return joined('or', tests);
}

/** A sum of bools counts them. */
function countingSum(w: Writer, { args: [items, ...more], keywords }: Call): string | null {
  if (more.length > 0 || keywords.length > 0) return null;
  const isMapped =
    items.kind === 'call' &&
    w.program.calleeOf(items) === 'map' &&
    items.args.length > 1 &&
    w.kinds.ofResult(items.args[0]) === 'bool';
  if (
    items.kind === 'comprehension' &&
    items.makes !== 'set' &&
    items.element.kind !== 'entry' &&
    w.kinds.mayBeBool(items.element)
  ) {
    return form(w.builtIn('sum'), comprehensionParts(w, items, true));
  }
  if (!isMapped && w.kinds.of(items) !== 'bools') return null;
  return form(
    w.builtIn('sum'),
    form(w.builtIn('map'), w.builtIn('int'), iterable(w, items, 'wholly')),
  );
}
