/**
 * The methods that the language itself calls.
 *
 * The engines know one by its number among the member names, never by its spelling. Byte code that
 * was built before a method joined this table holds that spelling under a number of its own, so
 * there it stays an ordinary method. The numbers from 224 to 255 are kept for new rows.
 */
import { Signature } from './signature';

/**
 * A `reserved` name counts whatever a class declares under it. Programs may have used any other
 * name for ends of their own, so an `if-fitting` one counts only for a method that fits the call.
 */
type Claim = 'reserved' | 'if-fitting';

type Row = readonly [number: number, parameters: string, claim: Claim, help: string];

// prettier-ignore
const ROWS = {
  __init__: [0, 'arguments…', 'reserved', 'Sets up a new object.'],
  __str__: [1, '', 'reserved', 'The object as text.'],
  __eq__: [2, 'other', 'reserved', 'Decides == and !=.'],
  __lt__: [3, 'other', 'reserved', 'Decides <, and also >, <= and >= where no other method does.'],
  __len__: [4, '', 'reserved', 'The result of len; an object of length 0 counts as false.'],
  __call__: [5, 'arguments…', 'reserved', 'Runs when the object is called.'],
  __add__: [6, 'other', 'reserved', 'The result of + with the object on the left.'],
  __sub__: [7, 'other', 'reserved', 'The result of - with the object on the left.'],
  __mul__: [8, 'other', 'reserved', 'The result of * with the object on the left.'],
  __div__: [9, 'other', 'reserved', 'The result of / with the object on the left.'],
  __getitem__: [10, 'key', 'reserved', 'Reads (slice object key), and makes the object iterable.'],
  __setitem__: [11, 'key value', 'reserved', 'Assigns to (slice object key).'],
  __contains__: [12, 'x', 'reserved', 'Decides in.'],
  __iter__: [224, '', 'if-fitting', 'Gives an iterator, which makes the object iterable.'],
  __next__: [225, '', 'if-fitting', 'Gives the next item, or raises StopIteration.'],
  __enter__: [226, '', 'if-fitting', 'Runs as a with begins, and gives the value for its as.'],
  __exit__: [227, 'exception', 'if-fitting', 'Runs as a with ends, with null if nothing was raised; a true result swallows the exception.'],
  __repr__: [230, '', 'if-fitting', 'The text that repr gives, and str too if there is no __str__.'],
  __format__: [231, 'specification', 'if-fitting', 'The text that format gives.'],
  __hash__: [232, '', 'if-fitting', 'An int that equal objects share. With __eq__, it makes the object a key.'],
  __bool__: [233, '', 'if-fitting', 'Whether the object counts as true.'],
  __int__: [234, '', 'if-fitting', 'The result of int.'],
  __float__: [235, '', 'if-fitting', 'The result of float.'],
  __neg__: [236, '', 'if-fitting', 'The result of - with one operand.'],
  __abs__: [237, '', 'if-fitting', 'The result of abs.'],
  __le__: [238, 'other', 'if-fitting', 'Decides <=, and >= with the object on the right.'],
  __gt__: [239, 'other', 'if-fitting', 'Decides >, and < with the object on the right.'],
  __ge__: [240, 'other', 'if-fitting', 'Decides >=, and <= with the object on the right.'],
  __mod__: [241, 'other', 'if-fitting', 'The result of % with the object on the left.'],
  __idiv__: [242, 'other', 'if-fitting', 'The result of // with the object on the left.'],
  __pow__: [243, 'other', 'if-fitting', 'The result of ** with the object on the left.'],
  __and__: [244, 'other', 'if-fitting', 'The result of & with the object on the left.'],
  __or__: [245, 'other', 'if-fitting', 'The result of | with the object on the left.'],
  __xor__: [246, 'other', 'if-fitting', 'The result of ^ with the object on the left.'],
  __radd__: [247, 'other', 'if-fitting', 'The result of + with the object on the right, if the left has no use for it.'],
  __rsub__: [248, 'other', 'if-fitting', 'The result of - with the object on the right, if the left has no use for it.'],
  __rmul__: [249, 'other', 'if-fitting', 'The result of * with the object on the right, if the left has no use for it.'],
  __rdiv__: [250, 'other', 'if-fitting', 'The result of / with the object on the right, if the left has no use for it.'],
  __delitem__: [251, 'key', 'if-fitting', 'Carries out del (slice object key).'],
  __reversed__: [252, '', 'if-fitting', 'Gives the items for reversed, last first.'],
  __copy__: [253, '', 'if-fitting', 'The result of copy, in the module of that name.'],
  __deepcopy__: [254, 'memo', 'if-fitting', 'The result of deepcopy; it passes memo on when it copies its parts.'],
} satisfies Record<string, Row>;

export type SystemMethodName = keyof typeof ROWS;

/** What decides whether the language can call a method. */
export interface MethodHeading {
  readonly isPrivate: boolean;
  readonly isStatic: boolean;
  /** How many positional arguments it takes. */
  readonly least: number;
  readonly most: number;
}

export class SystemMethod extends Signature {
  readonly number: number;
  readonly isReserved: boolean;

  constructor(name: string, [number, parameters, claim, help]: Row) {
    super(`(${`${name} ${parameters}`.trim()})`, help);
    this.number = number;
    this.isReserved = claim === 'reserved';
  }

  /** Whether a member of this name is the system method. Null stands for one that is no method. */
  claims(heading: MethodHeading | null): boolean {
    if (this.isReserved) return true;
    if (heading === null || heading.isPrivate || heading.isStatic) return false;
    return heading.least <= this.minArguments && this.maxArguments <= heading.most;
  }
}

export const SYSTEM_METHODS: ReadonlyMap<string, SystemMethod> = new Map(
  Object.entries<Row>(ROWS).map(([name, row]) => [name, new SystemMethod(name, row)]),
);

const BY_NUMBER = new Map([...SYSTEM_METHODS.values()].map((method) => [method.number, method]));

export function systemMethod(name: SystemMethodName): SystemMethod {
  return SYSTEM_METHODS.get(name)!;
}

/** The system method that has a number among the member names, if one has. */
export function systemMethodAt(number: number): SystemMethod | undefined {
  return BY_NUMBER.get(number);
}
