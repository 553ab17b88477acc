import { isNameToken } from '../lexer/token';
import type {
  ClassDefinition,
  Declaration,
  Expression,
  FunctionDefinition,
  Item,
  Path,
  StartUp,
} from '../tree';
import { constant, declarations, isPresent, name, names, path, section, several } from './atoms';
import { block, list, openBlock } from './blocks';
import type { Cursor } from './cursor';
import { enumDefinition } from './enums';
import { expression, expressions } from './expressions';
import { mistakenKeyword } from './false-starts';
import { fromImport, moduleImport } from './imports';
import { NO_PARAMETERS, parameters } from './parameters';
import { close, expected, usageHint } from './unexpected';

type FunctionKeyword = FunctionDefinition['keyword'];
type ClassKeyword = ClassDefinition['keyword'];

/** The item that a word heads, or null if it heads none. The cursor is at that word. */
export function definition(cursor: Cursor, word: string): Item | null {
  switch (word) {
    case 'import':
      return moduleImport(cursor);
    case 'from':
      return fromImport(cursor);
    case 'gdefun':
      return startUp(cursor);
    case 'defun':
    case 'idefun':
    case 'abdefun':
    case 'defimp':
      return functionDefinition(cursor, word, ['defun', 'idefun']);
    case 'class':
    case 'iclass':
    case 'abclass':
    case 'hedron':
    case 'ihedron':
      return classDefinition(cursor, word);
    case 'scool':
      return classDefinition(cursor, 'hedron');
    case 'iscool':
      return classDefinition(cursor, 'ihedron');
    case 'enum':
    case 'ienum':
      return enumDefinition(cursor);
    default:
      return null;
  }
}

function startUp(cursor: Cursor): StartUp {
  const { start } = cursor.advance();
  const vars = section(cursor, 'var', declarations);
  const ivars = section(cursor, 'ivar', declarations);
  const body = block(cursor);
  return { kind: 'gdefun', start, end: cursor.end, vars, ivars, body };
}

const HOMES: Readonly<Record<FunctionKeyword, readonly [place: string, hint: string]>> = {
  defun: ['a module or a class', 'a hedron has `abdefun` and `defimp`'],
  idefun: ['a module or a class', 'a hedron has `abdefun` and `defimp`'],
  abdefun: ['an `abclass` or a hedron', 'write `defun` with a body, or move it to an `abclass`'],
  defimp: ['a hedron', 'write `defun`'],
};

function functionDefinition(
  cursor: Cursor,
  keyword: FunctionKeyword,
  allowed: readonly FunctionKeyword[],
): FunctionDefinition {
  const first = cursor.advance();
  if (!allowed.includes(keyword)) {
    const [place, hint] = HOMES[keyword];
    cursor.report({ span: first, message: `\`${keyword}\` belongs only in ${place}`, hint });
  }
  const signature = header(cursor);
  const isAbstract = keyword === 'abdefun';
  const vars = isAbstract ? [] : section(cursor, 'var', declarations);
  const gvars = isAbstract ? [] : section(cursor, 'gvar', names);
  const decorators = section(cursor, 'decor', decoratorList);
  if (isAbstract && cursor.at('do')) {
    const hint = 'remove it, or write `defun` in a class and `defimp` in a hedron';
    cursor.report({ span: cursor.token, message: 'an abstract method has no body', hint });
  }
  const body = isAbstract ? null : block(cursor);
  const { start } = first;
  const { end } = cursor;
  return { kind: 'function', start, end, keyword, ...signature, vars, gvars, decorators, body };
}

function decoratorList(cursor: Cursor): Expression[] {
  return [expression(cursor, usageHint('decor')), ...expressions(cursor)];
}

type Header = Pick<FunctionDefinition, 'name' | 'header' | 'parameters' | 'rest' | 'keywordRest'>;

function header(cursor: Cursor): Header {
  if (!cursor.at('(')) {
    const message = "a function's name goes inside the parentheses, before its parameters";
    const hint = usageHint('defun');
    if (isNameToken(cursor.token)) {
      cursor.report({ span: cursor.token, message, hint, isPythonHabit: true });
    }
    const found = name(cursor, 'a header', hint);
    if (cursor.at('(')) cursor.skip();
    return { name: found, header: found, ...NO_PARAMETERS };
  }
  const { start } = cursor.advance();
  const functionName = name(cursor, "the function's name", usageHint('defun'));
  const found = parameters(cursor);
  return { name: functionName, header: { start, end: cursor.end }, ...found };
}

function classDefinition(cursor: Cursor, keyword: ClassKeyword): ClassDefinition {
  const { start } = cursor.advance();
  const isHedron = keyword === 'hedron' || keyword === 'ihedron';
  const className = name(cursor, 'a name', usageHint(keyword));
  const hasBase = !isHedron && (isNameToken(cursor.token) || cursor.atForm(':'));
  const base = hasBase ? path(cursor) : null;
  const does = section(cursor, 'does', hedronList);
  const constants = isHedron ? section(cursor, 'const', constantList) : [];
  const [vars, ivars, cvars] = ['var', 'ivar', 'cvar'].map((word) =>
    isHedron ? [] : section(cursor, word, declarations),
  );
  const allowed: FunctionKeyword[] = isHedron ? ['abdefun', 'defimp'] : ['defun', 'idefun'];
  if (keyword === 'abclass') allowed.push('abdefun');
  let methods: readonly FunctionDefinition[] = [];
  if (openBlock(cursor) !== null) {
    methods = list(cursor, () => method(cursor, allowed));
    cursor.advance();
  }
  const members = { vars, ivars, cvars, constants, methods };
  return {
    kind: 'class',
    start,
    end: cursor.end,
    keyword,
    name: className,
    base,
    does,
    ...members,
  };
}

function hedronList(cursor: Cursor): Path[] {
  return [path(cursor, 'a hedron'), ...several(cursor, path)];
}

function constantList(cursor: Cursor): Declaration[] {
  const constants: Declaration[] = [];
  const hint = usageHint('const');
  if (!cursor.at('(')) expected(cursor, 'a name and its value in parentheses', hint);
  while (cursor.at('(')) {
    const { start } = cursor.advance();
    const declared = name(cursor, 'a name', hint);
    const value = constant(cursor);
    const end = close(cursor, hint);
    if (isPresent(declared))
      constants.push({ kind: 'declaration', start, end, name: declared, value });
  }
  return constants;
}

function method(cursor: Cursor, allowed: readonly FunctionKeyword[]): FunctionDefinition | null {
  const word = isNameToken(cursor.token) ? mistakenKeyword(cursor) : cursor.token.word;
  if (word === 'defun' || word === 'idefun' || word === 'abdefun' || word === 'defimp') {
    return functionDefinition(cursor, word, allowed);
  }
  const hint = 'only methods go here; fields go before the `do`, as in `class A (var x) do (…)`';
  expected(cursor, `\`${allowed[0]}\``, hint);
  return null;
}
