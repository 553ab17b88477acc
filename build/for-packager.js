/**
 * Cuts a distribution's runtime into pieces, from which the packager takes those that one program
 * can reach. A declaration that nothing uses is left out, so making its value must have no effect.
 */
import { parseSync } from 'vite';

/** @typedef {import('vite').ESTree.Node} Node */
/** @typedef {import('../electron/host/packager/runtime-pieces').Piece} Piece */
/** @typedef {Pick<Piece, 'declares' | 'row'>} Condition */
/** @typedef {Condition & { start: number, end: number }} Stretch */

/** The start of a row's usage, such as `(abs x)`. */
const USAGE = /^["`]\(([^\s()]+)[ )]/;

/**
 * Replaces the chunks with one JSON file that holds them all.
 * @type {import('vite').Plugin}
 */
export const FOR_PACKAGER = {
  name: 'for-packager',
  enforce: 'post',
  generateBundle(_, bundle) {
    const chunks = Object.values(bundle).filter((chunk) => chunk.type === 'chunk');
    const { name, fileName: entry } =
      chunks.find(({ fileName }) => fileName.startsWith('entry-')) ?? chunks[0];
    const imported = chunks.filter(({ isEntry, isDynamicEntry }) => !isEntry && !isDynamicEntry);
    const exports = new Set(imported.flatMap((chunk) => chunk.exports));
    const cut = chunks.map((chunk) => {
      const { fileName, code, imports } = chunk;
      delete bundle[fileName];
      const cutter = new Cutter(code, exports, imported.includes(chunk));
      return [fileName, { pieces: cutter.pieces, imports }];
    });
    const source = JSON.stringify({ entry, chunks: Object.fromEntries(cut) });
    this.emitFile({ type: 'asset', fileName: `${name}.json`, source });
  },
};

class Cutter {
  /** @type {Piece[]} */
  pieces = [];

  /**
   * @param {string} code
   * @param {Set<string>} exports All that one chunk can import from another.
   * @param {boolean} isOnlyImported Else its exports are also asked for in ways that do not show.
   */
  constructor(code, exports, isOnlyImported) {
    const { body } = parseSync('chunk.cjs', code).program;
    const declared = new Set(body.map(declaredBy));
    this.code = code;
    this.isKnown = (/** @type {string} */ name) =>
      name.startsWith('.') ? exports.has(name.slice(1)) : declared.has(name);
    for (const statement of body) {
      const exported = isOnlyImported ? this.exportsIn(statement) : [];
      this.cut(statement, exported.length > 0 ? exported : this.rowsIn(statement));
    }
  }

  /**
   * @param {Node} statement
   * @param {Stretch[]} optional The parts that it can do without, in the order of the text.
   */
  cut(statement, optional) {
    const declares = declaredBy(statement);
    const names = namesIn(statement).filter(({ name }) => this.isKnown(name));
    const add = (/** @type {Stretch} */ { start, end, ...condition }) => {
      const uses = names.filter(({ at }) => at >= start && at < end).map(({ name }) => name);
      const code = this.code.slice(start, end);
      if (code !== '') this.pieces.push({ code, uses: [...new Set(uses)], declares, ...condition });
    };
    let { start } = statement;
    for (const part of optional) {
      add({ start, end: part.start });
      start = this.code[part.end] === ',' ? part.end + 1 : part.end;
      add({ ...part, end: start });
    }
    add({ start, end: statement.end });
  }

  /**
   * The properties of `Object.assign(exports, {…})`, which `plain-exports.js` writes.
   * @param {Node} node
   * @returns {Stretch[]}
   */
  exportsIn(node) {
    if (node.type === 'ExpressionStatement' || node.type === 'SequenceExpression') {
      return childrenOf(node).flatMap((child) => this.exportsIn(child));
    }
    const isExport = this.code.startsWith('Object.assign(exports,{', node.start);
    if (node.type !== 'CallExpression' || !isExport) return [];
    const [, ...properties] = childrenOf(node.arguments[1]);
    return properties.map((property) => {
      const [key] = childrenOf(property);
      const { start, end } = property;
      return { start, end, declares: `.${this.code.slice(key.start, key.end)}` };
    });
  }

  /**
   * The items of arrays that begin with a usage, as calls such as `define(…)` or as arrays.
   * @param {Node} node
   * @returns {Stretch[]}
   */
  rowsIn(node) {
    if (node.type.includes('Function')) return [];
    return childrenOf(node).flatMap((child) => {
      const first = node.type === 'ArrayExpression' ? firstCellOf(child) : undefined;
      const row = first && USAGE.exec(this.code.slice(first.start, first.end))?.[1];
      return row ? [{ start: child.start, end: child.end, row }] : this.rowsIn(child);
    });
  }
}

/**
 * @param {Node} node
 * @returns {Node | null | undefined}
 */
function firstCellOf(node) {
  if (node.type === 'CallExpression') return node.arguments[0];
  return node.type === 'ArrayExpression' ? node.elements[0] : undefined;
}

/**
 * @param {Node} statement
 * @returns {string | undefined} The name, if the statement declares just one.
 */
function declaredBy(statement) {
  const isSingle = statement.type === 'VariableDeclaration' && statement.declarations.length === 1;
  const declaration = isSingle ? statement.declarations[0] : statement;
  const id = 'id' in declaration ? declaration.id : null;
  return id?.type === 'Identifier' ? id.name : undefined;
}

/**
 * Variables, and properties with their dots. To take a local variable for the top-level one of the
 * same name only keeps more than is needed.
 * @param {Node} node
 * @param {{ name: string, at: number }[]} found
 * @returns {{ name: string, at: number }[]}
 */
function namesIn(node, found = []) {
  if (node.type === 'Identifier') found.push({ name: node.name, at: node.start });
  const isDotted = node.type === 'MemberExpression' && !node.computed;
  for (const child of childrenOf(node)) {
    if (isDotted && child === node.property && child.type === 'Identifier') {
      found.push({ name: `.${child.name}`, at: child.start });
    } else namesIn(child, found);
  }
  return found;
}

/**
 * @param {Node} node
 * @returns {Node[]}
 */
function childrenOf(node) {
  /** @type {Node[]} */
  const children = [];
  for (const field of Object.values(node)) {
    if (Array.isArray(field)) children.push(...field.filter((item) => item?.type));
    else if (field?.type) children.push(field);
  }
  return children;
}
