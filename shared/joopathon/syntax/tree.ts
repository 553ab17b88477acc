/**
 * The syntax tree: what the text says, before any name is resolved.
 *
 * Every node is its own span. Broken text still gives a tree: an `error` node stands for an
 * expression that cannot be read, a name that is missing has empty text, and a statement or
 * definition with no usable part is left out. Each of these has been reported already.
 */
import type { Op } from '../code/op';
import type { Scalar } from '../code/scalars';
import type { Diagnostic } from '../../text/diagnostic';
import type { Source, Span } from '../../text/source';

export interface SyntaxTree extends Span {
  readonly kind: 'file';
  readonly source: Source;
  /** Whether the file is `do (…)`. Otherwise it is a script, and may hold statements. */
  readonly isModule: boolean;
  readonly body: readonly (Item | Statement)[];
  /** In order, each with its delimiters. */
  readonly comments: readonly Span[];
  /** Those of the reader, the scanner and the parser, in order of place. */
  readonly diagnostics: readonly Diagnostic[];
}

export type Item =
  Import | FromImport | StartUp | FunctionDefinition | ClassDefinition | EnumDefinition;

export interface Name extends Span {
  readonly kind: 'name';
  /** In NFC. Empty where the name is missing. */
  readonly text: string;
}

/** `a` or `(: a b c)`. Never empty, but as the source of a relative import. */
export interface Path extends Span {
  readonly kind: 'path';
  readonly names: readonly Name[];
}

export interface Import extends Span {
  readonly kind: 'import';
  readonly modules: readonly { readonly path: Path; readonly alias: Name | null }[];
}

export interface FromImport extends Span {
  readonly kind: 'from';
  /** The INT of `(: INT …)`, from 1; or 0 for a path from the project root. */
  readonly level: number;
  readonly path: Path;
  readonly names: 'all' | readonly { readonly name: Name; readonly alias: Name | null }[];
}

/** A parameter, variable, field or constant. */
export interface Declaration extends Span {
  readonly kind: 'declaration';
  readonly name: Name;
  readonly value: Literal | null;
}

/** `gdefun` */
export interface StartUp extends Span {
  readonly kind: 'gdefun';
  readonly vars: readonly Declaration[];
  readonly ivars: readonly Declaration[];
  readonly body: Block;
}

/** What a header and a lambda have in common. */
export interface Parameters {
  /** Those with a default come last. */
  readonly parameters: readonly Declaration[];
  /** `(* rest)` */
  readonly rest: Name | null;
  /** `(** options)` */
  readonly keywordRest: Name | null;
}

export interface FunctionDefinition extends Span, Parameters {
  readonly kind: 'function';
  readonly keyword: 'defun' | 'idefun' | 'abdefun' | 'defimp';
  readonly name: Name;
  /** The parentheses around the name and the parameters. */
  readonly header: Span;
  readonly vars: readonly Declaration[];
  readonly gvars: readonly Name[];
  readonly decorators: readonly Expression[];
  /** Null for `abdefun` alone. */
  readonly body: Block | null;
}

/** A class or a hedron. The lists that one of them cannot have are empty. */
export interface ClassDefinition extends Span {
  readonly kind: 'class';
  /** `scool` and `iscool` appear as `hedron` and `ihedron`. */
  readonly keyword: 'class' | 'iclass' | 'abclass' | 'hedron' | 'ihedron';
  readonly name: Name;
  readonly base: Path | null;
  readonly does: readonly Path[];
  readonly vars: readonly Declaration[];
  readonly ivars: readonly Declaration[];
  readonly cvars: readonly Declaration[];
  readonly constants: readonly Declaration[];
  readonly methods: readonly FunctionDefinition[];
}

/** The parser has checked that the entries are all names, all ints or all characters. */
export interface EnumDefinition extends Span {
  readonly kind: 'enum';
  readonly keyword: 'enum' | 'ienum';
  readonly name: Name;
  readonly entries: readonly EnumEntry[];
}

/** A literal here is an int or a one-character string. Only `venum` has ranges of names. */
export type EnumEntry = Name | Literal | EnumRange;

export interface EnumRange extends Span {
  readonly kind: 'range';
  readonly first: Name | Literal;
  readonly last: Name | Literal;
}

/** Its span includes its parentheses. */
export interface Block extends Span {
  readonly kind: 'block';
  readonly statements: readonly Statement[];
}

/** A statement's span leaves out its `;`. A `member` here always ends in a call. */
export type Statement =
  | If
  | Loop
  | ForIn
  | For
  | Switch
  | Try
  | With
  | Command
  | Call
  | Member
  | YieldFrom
  | SimpleStatement;

/** What the head of a three-part `for` may hold. Of commands, only Discard. */
export type SimpleStatement = Assignment | Command;

/** `if`, `elif` or `case`, with its expression and block. */
export interface Branch extends Span {
  readonly kind: 'branch';
  readonly test: Expression;
  readonly body: Block;
}

export interface If extends Span {
  readonly kind: 'if';
  readonly branches: readonly Branch[];
  readonly otherwise: Block | null;
}

export interface Loop extends Span {
  readonly kind: 'loop';
  readonly op: Op.While | Op.DoWhile | Op.DoUntil;
  readonly test: Expression;
  readonly body: Block;
}

/** `for bind [counter] in iterable`, in a statement or in a comprehension. */
export interface LoopHead {
  readonly bind: Bind;
  readonly counter: Name | null;
  readonly iterable: Expression;
}

/** A tuple here holds only names, however deep. */
export type Bind = Name | TupleTarget;

export interface ForIn extends Span, LoopHead {
  readonly kind: 'for-in';
  readonly body: Block;
}

export interface For extends Span {
  readonly kind: 'for';
  /** Null only where the text is broken, as is `step`. */
  readonly setup: SimpleStatement | null;
  /** A Discard: `?` and its expression, if it has one. */
  readonly test: Command;
  readonly step: SimpleStatement | null;
  readonly body: Block;
}

export interface Switch extends Span {
  readonly kind: 'switch';
  readonly subject: Expression;
  readonly branches: readonly Branch[];
  readonly otherwise: Block | null;
}

export interface Try extends Span {
  readonly kind: 'try';
  readonly body: Block;
  readonly handlers: readonly Handler[];
  readonly otherwise: Block | null;
  readonly eotry: Block | null;
}

export interface Handler extends Span {
  readonly kind: 'except';
  /** One class, or those of a `(tuple …)`. */
  readonly types: readonly Path[];
  readonly name: Name | null;
  readonly body: Block;
}

export interface With extends Span {
  readonly kind: 'with';
  readonly manager: Expression;
  readonly bind: Bind | null;
  readonly body: Block;
}

/** A keyword and its operands, which are those of the same `Op` in the code tree. */
export interface Command extends Span {
  readonly kind: 'command';
  readonly op:
    | Op.Break
    | Op.Continue
    | Op.Return
    | Op.Raise
    | Op.Print
    | Op.PrintLine
    | Op.Echo
    | Op.TestPush
    | Op.TestScan
    | Op.Discard;
  readonly operands: readonly Expression[];
}

export interface Assignment extends Span {
  readonly kind: 'assignment';
  /** Assign, one of AddAssign to OrAssign, Increment, Decrement or Delete. */
  readonly op: Op;
  /** A tuple for Assign alone. */
  readonly target: Target | TupleTarget;
  /** Null for Increment, Decrement and Delete. */
  readonly value: Expression | null;
  /** It is a part of `for (…)`, where no call may take its place. */
  readonly isInLoopHead?: true;
}

/** A `member` here ends in a step that is no call, and its object is never `super`. */
export type Target = Name | Member | Slice | ErrorNode;

export interface TupleTarget extends Span {
  readonly kind: 'targets';
  /** At most one is starred. */
  readonly targets: readonly (Target | TupleTarget | StarredTarget)[];
}

/** `(* rest)` among targets. */
export interface StarredTarget extends Span {
  readonly kind: 'starred';
  readonly target: Target | TupleTarget;
}

export type Expression =
  | Literal
  | Name
  | Self
  | Operation
  | Call
  | Member
  | Choice
  | Sequence
  | Dict
  | Spread
  | Comprehension
  | YieldFrom
  | Slice
  | Lambda
  | Cast
  | EnumSet
  | Quote
  | ErrorNode;

export interface Literal extends Span {
  readonly kind: 'literal';
  readonly value: Scalar;
}

export interface Self extends Span {
  readonly kind: 'self';
}

export interface Super extends Span {
  readonly kind: 'super';
}

export interface Operation extends Span {
  readonly kind: 'operation';
  /** Not to Format. A `-` with one operand is Negate. */
  readonly op: Op;
  readonly operands: readonly Expression[];
}

export interface Arguments {
  readonly positional: readonly Expression[];
  readonly keywords: readonly (KeywordArgument | KeywordSpread)[];
}

/** `(* xs)`. It stands only among positional arguments, printed values and a sequence's items. */
export interface Spread extends Span {
  readonly kind: 'spread';
  readonly value: Expression;
}

/** `(** options)`, among keyword arguments or the entries of a dict. */
export interface KeywordSpread extends Span {
  readonly kind: 'keyword-spread';
  readonly value: Expression;
}

export interface KeywordArgument extends Span {
  readonly kind: 'keyword-argument';
  readonly name: Name;
  readonly value: Expression;
}

/** `(f x)` or `(call f x)`, and the statements of the same form. */
export interface Call extends Span, Arguments {
  readonly kind: 'call';
  readonly callee: Expression;
  /** Whether it is written with `call`. If not, the callee is a name. */
  readonly isExplicit: boolean;
}

/** `(: a b (m 1))`. After `super`, the first step is a call. */
export interface Member extends Span {
  readonly kind: 'member';
  readonly object: Expression | Super;
  /** Never empty. */
  readonly steps: readonly Step[];
}

export type Step = Name | MethodCall;

export interface MethodCall extends Span, Arguments {
  readonly kind: 'method-call';
  readonly name: Name;
}

/** `swix` if it has a subject; otherwise `cquest`, or `?` as one case and an `otherwise`. */
export interface Choice extends Span {
  readonly kind: 'choice';
  readonly subject: Expression | null;
  readonly cases: readonly Pair[];
  readonly otherwise: Expression | null;
}

/** `(case key value)`, or `(: key value)` in a dict. */
export interface Pair extends Span {
  readonly kind: 'pair';
  readonly key: Expression;
  readonly value: Expression;
}

export interface Sequence extends Span {
  readonly kind: 'list' | 'tuple';
  readonly items: readonly Expression[];
}

export interface Dict extends Span {
  readonly kind: 'dict';
  readonly entries: readonly (Pair | KeywordSpread)[];
}

/**
 * `(lyst x for …)`, `(tuple x for …)` or `(dict (: k v) for …)`. A generator is the one positional
 * argument of a call, and spans only its element and clauses.
 */
export interface Comprehension extends Span {
  readonly kind: 'comprehension';
  readonly makes: 'list' | 'tuple' | 'dict' | 'generator';
  /** A pair for a dict alone. */
  readonly element: Expression | Pair;
  /** The first is a `for`. */
  readonly clauses: readonly Clause[];
}

export type Clause = ForClause | IfClause;

export interface ForClause extends Span, LoopHead {
  readonly kind: 'for-clause';
}

export interface IfClause extends Span {
  readonly kind: 'if-clause';
  readonly test: Expression;
}

/** A plain `yield` is a call, since only the resolver knows whether that name is the built-in. */
export interface YieldFrom extends Span {
  readonly kind: 'yield-from';
  /** The word `yield`. */
  readonly name: Name;
  readonly value: Expression;
}

export interface Slice extends Span {
  readonly kind: 'slice';
  readonly container: Expression;
  /** It is `all` only before a limit. */
  readonly index: Expression | 'all';
  /** Null where a single item is meant. */
  readonly limit: Expression | 'all' | null;
  readonly step: Expression | null;
}

export interface Lambda extends Span, Parameters {
  readonly kind: 'lambda';
  readonly vars: readonly Declaration[];
  readonly body: Expression | Block;
}

export interface Cast extends Span {
  readonly kind: 'cast';
  readonly type: Literal | Name;
  readonly value: Expression;
}

/** `venum` */
export interface EnumSet extends Span {
  readonly kind: 'enum-set';
  readonly name: Name;
  readonly entries: readonly EnumEntry[];
}

export interface Quote extends Span {
  readonly kind: 'quote';
  readonly data: readonly Datum[];
}

export type Datum = Literal | QuotedSymbol | QuotedList;

export interface QuotedSymbol extends Span {
  readonly kind: 'symbol';
  /** An operator is in its keyword spelling. */
  readonly text: string;
}

export interface QuotedList extends Span {
  readonly kind: 'quoted-list';
  readonly data: readonly Datum[];
}

export interface ErrorNode extends Span {
  readonly kind: 'error';
}

export function isItem(node: Item | Statement): node is Item {
  return ITEM_KINDS.has(node.kind);
}

const ITEM_KINDS = new Set(['import', 'from', 'gdefun', 'function', 'class', 'enum']);
