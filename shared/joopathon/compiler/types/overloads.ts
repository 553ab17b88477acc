/** What the compiler may no longer assume of an object, once some class has a system method. */
import { systemMethod, type SystemMethodName } from '../../catalog/system-methods';
import type { OpOf } from '../../code/forms';
import { Op } from '../../code/op';

/** A use of an object. An operator stands for its use with the object on the left. */
export type Use =
  | OpOf<'arithmetic'>
  /** Being the right operand of an arithmetic operator. */
  | 'reflection'
  | 'negation'
  /** Being an argument of `abs`, `pow` or `divmod`. */
  | 'number'
  | 'calling'
  | 'equality'
  /** Any comparison, sort or search, which hands the object another value. */
  | 'comparison'
  | 'length'
  | 'truth'
  | 'indexing'
  /** Taking items out, by a key or in a loop. */
  | 'items'
  /** Changing or deleting an item. */
  | 'storing'
  /** Being a key of a dict or hashset. */
  | 'key'
  | 'deep copying';

const OVERLOADED_USES: Record<SystemMethodName, readonly Use[]> = {
  __init__: [],
  __str__: [],
  __eq__: ['equality', 'comparison'],
  __lt__: ['comparison'],
  __len__: ['length', 'truth'],
  __call__: ['calling'],
  __add__: [Op.Add],
  __sub__: [Op.Subtract],
  __mul__: [Op.Multiply],
  __div__: [Op.Divide],
  __getitem__: ['indexing', 'items'],
  __setitem__: ['storing'],
  __contains__: ['comparison'],
  __iter__: ['items'],
  __next__: ['items'],
  __enter__: [],
  __exit__: [],
  __repr__: [],
  __format__: [],
  __hash__: ['key'],
  __bool__: ['truth'],
  __int__: [],
  __float__: [],
  __neg__: ['negation'],
  __abs__: ['number'],
  __le__: ['comparison'],
  __gt__: ['comparison'],
  __ge__: ['comparison'],
  __mod__: [Op.Modulo, 'number'],
  __idiv__: [Op.FloorDivide, 'number'],
  __pow__: [Op.Power, 'number'],
  __and__: [Op.BitAnd],
  __or__: [Op.BitOr],
  __xor__: [Op.BitXor],
  __radd__: ['reflection'],
  __rsub__: ['reflection'],
  __rmul__: ['reflection'],
  __rdiv__: ['reflection'],
  __delitem__: ['storing'],
  __reversed__: ['items'],
  __copy__: [],
  __deepcopy__: ['deep copying'],
};

const METHODS_BY_USE = new Map<Use, number[]>();
for (const [name, uses] of Object.entries(OVERLOADED_USES)) {
  const { number } = systemMethod(name as SystemMethodName);
  for (const use of uses) METHODS_BY_USE.set(use, [...methodsOverloading(use), number]);
}

/** The numbers of the system methods that a use may call. */
export function methodsOverloading(use: Use): readonly number[] {
  return METHODS_BY_USE.get(use) ?? [];
}
