/**
 * What a node of the code tree does. Each comment gives the node's operands, and what `index` is.
 * `[x]` is optional and `x…` is any number. A *target* is Local, Outer, Global, Field, Get, Item,
 * Slice, SliceFrom or SteppedSlice. *Arguments* are expressions, then any Keyword nodes. A Tuple
 * of targets may hold others.
 *
 * These numbers are stored in byte code: add to the end, and never renumber. Their order means
 * nothing. `forms.ts` puts each in a family, and `views.ts` names the operands.
 */
export enum Op {
  /** Stands for a part that was left out. */
  None = 0,
  /** index: into `constants`. */
  Constant = 1,
  /** index: a slot of the running function. */
  Local = 2,
  /** index: a slot of the function `depth` levels around this lambda. */
  Outer = 3,
  /** index: into `globals`. */
  Global = 4,
  /** A member of `self`, written by its bare name. index: into `names`. */
  Field = 5,
  Self = 6,
  /** A module's function. index: into `functions`. */
  Function = 7,
  /** Makes a closure. index: into `functions`; no other node names the same lambda. */
  Lambda = 8,
  /** index: into `classes`. */
  Class = 9,
  /** index: into `enums`. */
  Enum = 10,
  /** A built-in function or class, or a name of a library module. index: into `library`. */
  Library = 11,
  /** index: into `constants`, for its spelling. */
  Symbol = 12,

  // One operand.
  Not = 13,
  Invert = 14,
  Negate = 15,

  // Two operands.
  Equal = 16,
  NotEqual = 17,
  Less = 18,
  LessOrEqual = 19,
  Greater = 20,
  GreaterOrEqual = 21,
  Is = 22,
  In = 23,
  Power = 24,

  // Two or more operands.
  Add = 25,
  Subtract = 26,
  Multiply = 27,
  Divide = 28,
  FloorDivide = 29,
  Modulo = 30,
  ShiftLeft = 31,
  ShiftRight = 32,
  ShiftRightUnsigned = 33,
  BitAnd = 34,
  BitXor = 35,
  BitOr = 36,
  And = 37,
  Xor = 38,
  Or = 39,
  Concatenate = 40,
  Format = 41,

  /** callee arguments */
  Call = 42,
  /** Calls a member: object arguments. index: into `names`. A bare method call sends to Self. */
  Send = 43,
  /** Calls an inherited method on `self`: arguments. index: into `names`. */
  Super = 44,
  /** A keyword argument: value. index: into `names`. */
  Keyword = 45,
  /** Reads a member: object. index: into `names`. */
  Get = 46,
  /** container key */
  Item = 47,
  /** container start end */
  Slice = 48,
  /** container start */
  SliceFrom = 49,
  /** item… */
  List = 50,
  /** item… */
  Tuple = 51,
  /** (key value)… */
  Dict = 52,
  /** A fresh cons list, or null if it has no items: item… */
  Quote = 53,
  /** `?` and `cquest`: (test value)… [otherwise] */
  Choose = 54,
  /** `swix`: subject (case value)… [otherwise]. A case that is a Tuple matches any of its items. */
  Match = 55,
  /** type value. For `(cast 0 x)` and the like, the type is the Library function that converts. */
  Cast = 56,
  /**
   * `venum`: Enum (first last)…, each pair an inclusive run given as two integer Constants:
   * positions in an enum of names, values in one of integers, code points in one of characters.
   */
  EnumSet = 57,

  /** statement…. An expression may stand as a statement; its value is dropped. */
  Block = 58,
  /** (test Block)… [Block] */
  If = 59,
  /** test Block */
  While = 60,
  /** Block test */
  DoWhile = 61,
  /** Block test */
  DoUntil = 62,
  /** start test step Block. Each of the first three may be None; start and step are statements. */
  For = 63,
  /** names counter iterable Block. `names` is a target or a Tuple of them; `counter` may be None. */
  ForIn = 64,
  /** subject (case Block)… [Block], with cases as in Match. */
  Switch = 65,
  /** Block Except… else eotry. The last two are each a Block or None. */
  Try = 66,
  /** class target Block. The class may be a tuple of them. The target may be None. */
  Except = 67,
  Break = 68,
  Continue = 69,
  /** [value] */
  Return = 70,
  /** [exception [cause]] */
  Raise = 71,
  /** target */
  Delete = 72,
  /** value… */
  Print = 73,
  /** value… */
  PrintLine = 74,
  /** value… */
  Echo = 75,
  /** key value */
  TestPush = 76,
  /** key text */
  TestScan = 77,
  /** The statement `?`: [value] */
  Discard = 78,
  /** target value. The target may also be a Tuple of targets. */
  Assign = 79,
  /** target */
  Increment = 80,
  /** target */
  Decrement = 81,

  // target value
  AddAssign = 82,
  SubtractAssign = 83,
  MultiplyAssign = 84,
  DivideAssign = 85,
  FloorDivideAssign = 86,
  ModuloAssign = 87,
  ShiftLeftAssign = 88,
  ShiftRightAssign = 89,
  ShiftRightUnsignedAssign = 90,
  BitAndAssign = 91,
  BitXorAssign = 92,
  BitOrAssign = 93,
  AndAssign = 94,
  XorAssign = 95,
  OrAssign = 96,

  /** [value]. A function that holds this or the next is a generator. */
  Yield = 97,
  /** iterable */
  YieldFrom = 98,
  /** Lambda iterable [container]. `comprehensions.ts` says what the lambda holds. */
  Comprehension = 99,

  /**
   * `(* xs)`: value. It stands among positional arguments, printed values and the items of a List
   * or a Tuple. In a Tuple of targets it is the starred one, and its operand is a target or a Tuple.
   */
  Spread = 103,
  /** `(** options)`: value. It stands among Keyword nodes, or for a key and its value in a Dict. */
  KeywordSpread = 104,
  /** container start end step */
  SteppedSlice = 105,
  /** manager target Block. The target is as in ForIn, or None. */
  With = 106,
}
