/** The syntax tree of a Python module. Annotations are kept as text, since they are never run. */
import type { Span } from '../../../text/source';

type Shape<Kind extends string, Fields = object> = Span & { readonly kind: Kind } & Fields;

export type Name = Shape<'name', { id: string }>;
export type Call = Shape<'call', { callee: Expression; args: Expression[]; keywords: Keyword[] }>;
/** Without a name, it is `**value`. */
export type Keyword = Shape<'keyword', { name: string | null; value: Expression }>;
/** Without a key, it is `**value`. */
export type Entry = Shape<'entry', { key: Expression | null; value: Expression }>;
export type Attribute = Shape<'attribute', { object: Expression; name: string }>;
export type Subscript = Shape<'subscript', { object: Expression; index: Expression }>;
export type Binary = Shape<'binary', { op: string; left: Expression; right: Expression }>;
export type Compare = Shape<'compare', { ops: string[]; operands: Expression[] }>;
export type Walrus = Shape<'walrus', { target: Name; value: Expression }>;
export type Text = Shape<'text', { value: string }>;
export type Template = Shape<'template', { parts: (Text | Field)[] }>;
export type Field = Shape<
  'field',
  { value: Expression; conversion: string | null; specification: Template | null }
>;
export type Clause = Shape<
  'clause',
  { target: Expression; source: Expression; tests: Expression[] }
>;
export type Comprehension = Shape<
  'comprehension',
  { makes: 'list' | 'set' | 'dict' | 'generator'; clauses: Clause[]; element: Expression | Entry }
>;
export type Lambda = Shape<'lambda', { parameters: Parameter[]; body: Statement[] }>;
/** Python that has no meaning here, whatever stands around it. */
export type Foreign = Shape<'foreign', { what: string; hint: string }>;

export type Expression =
  | Name
  | Call
  | Attribute
  | Subscript
  | Binary
  | Compare
  | Walrus
  | Text
  | Template
  | Comprehension
  | Lambda
  | Foreign
  | Shape<'number', { text: string }>
  | Shape<'constant', { value: boolean | null }>
  | Shape<'ellipsis'>
  | Shape<'list' | 'tuple' | 'set', { items: Expression[] }>
  | Shape<'dict', { entries: Entry[] }>
  | Shape<'unary', { op: string; operand: Expression }>
  | Shape<'logical', { op: string; operands: Expression[] }>
  | Shape<'conditional', { test: Expression; then: Expression; otherwise: Expression }>
  | Shape<'slice', { bounds: (Expression | null)[] }>
  | Shape<'starred', { value: Expression }>
  | Shape<'yield', { value: Expression | null; delegates: boolean }>;

export type Parameter = Shape<
  'parameter',
  {
    name: string;
    role: 'plain' | 'keyword-only' | 'rest' | 'keywords';
    annotation: string | null;
    fallback: Expression | null;
  }
>;

export type Def = Shape<
  'def',
  {
    name: string;
    decorators: Expression[];
    parameters: Parameter[];
    returns: string | null;
    body: Statement[];
    isAsync: boolean;
  }
>;
export type Class = Shape<
  'class',
  {
    name: string;
    decorators: Expression[];
    bases: Expression[];
    keywords: Keyword[];
    body: Statement[];
  }
>;
export type Assign = Shape<
  'assign',
  { targets: Expression[]; value: Expression | null; annotation: string | null }
>;
export type Update = Shape<'update', { target: Expression; op: string; value: Expression }>;
export type If = Shape<
  'if',
  { test: Expression; body: Statement[]; otherwise: Statement[]; isElif: boolean }
>;
export type While = Shape<'while', { test: Expression; body: Statement[]; otherwise: Statement[] }>;
export type For = Shape<
  'for',
  { target: Expression; source: Expression; body: Statement[]; otherwise: Statement[] }
>;
export type Handler = Shape<
  'handler',
  { type: Expression | null; target: Name | null; body: Statement[] }
>;
export type Try = Shape<
  'try',
  { body: Statement[]; handlers: Handler[]; otherwise: Statement[]; cleanup: Statement[] }
>;
export type With = Shape<
  'with',
  { manager: Expression; target: Expression | null; body: Statement[] }
>;
export type Alias = Shape<'alias', { path: string; as: string | null }>;
/** `from` is null in a plain import, and keeps its leading dots otherwise. */
export type Import = Shape<'import', { from: string | null; aliases: Alias[] }>;
export type Case = Shape<'case', { pattern: Pattern; guard: Expression | null; body: Statement[] }>;
export type Match = Shape<'match', { subject: Expression; cases: Case[] }>;

export type Statement =
  | Def
  | Class
  | Assign
  | Update
  | If
  | While
  | For
  | Try
  | With
  | Import
  | Match
  | Foreign
  | Shape<'evaluate', { value: Expression }>
  | Shape<'return', { value: Expression | null }>
  | Shape<'raise', { value: Expression | null; cause: Expression | null }>
  | Shape<'assert', { test: Expression; message: Expression | null }>
  | Shape<'delete', { targets: Expression[] }>
  | Shape<'global' | 'nonlocal', { names: string[] }>
  | Shape<'pass' | 'break' | 'continue'>;

/** A null target is the wildcard. */
export type Pattern =
  | Shape<'capture', { target: Name | null; pattern: Pattern | null }>
  | Shape<'capture-rest', { target: Name | null }>
  | Shape<'equal', { value: Expression }>
  | Shape<'either' | 'sequence', { patterns: Pattern[] }>
  | Shape<'mapping', { keys: Expression[]; patterns: Pattern[]; target: Name | null }>
  | Shape<'instance', { type: Expression; names: (string | null)[]; patterns: Pattern[] }>;

export type Node =
  | Expression
  | Statement
  | Pattern
  | Keyword
  | Entry
  | Field
  | Clause
  | Parameter
  | Handler
  | Alias
  | Case;

export function spanOf({ start, end }: Span): Span {
  return { start, end };
}
