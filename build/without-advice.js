/**
 * A distribution has the parser and the resolver only for `compile`, which is given one expression
 * and shows only the message of its first error. They are built without what that cannot reach.
 * Nor does it need the verifier: the packager has run it, and the checksum shows any later damage.
 */
import { join, relative, sep } from 'node:path';
import ts from 'typescript';
import { ROOT } from './paths.js';

const JOOPATHON = join(ROOT, 'shared/joopathon');

/** The parts of a diagnostic that follow its message, and the variables that hold a hint. */
const ADVICE = /^(hint|fixes|related)$/;
const HINT = /^hint$|HINT$/;
/** These take a span, a message and the advice. */
const REPORT = /\breporter\.(error|warning)$/;

const UNREACHABLE = `{ throw new Error('a distribution compiles only expressions'); }`;

/**
 * New bodies for functions and values for variables, by file. Data that holds `do` is refused
 * before it is parsed, so a block is read only after an error, and is never resolved. The
 * parentheses of data always match. The rest serve only hints.
 * @type {Record<string, Record<string, string> | undefined>}
 */
const STAND_INS = {
  'bytecode/verify-code.ts': { verifyCode: '{}' },
  'bytecode/verify-definitions.ts': { verifyDefinitions: '{}' },
  'syntax/parser/blocks.ts': {
    list: '{ while (!cursor.atClose) cursor.skip(); return []; }',
    bareCallHint: '{}',
  },
  'syntax/parser/statements.ts': { statement: UNREACHABLE },
  'syntax/parser/expressions.ts': { hints: '{}', PRINT_OPTIONS: 'new Map()' },
  'syntax/parser/parameters.ts': { PARAMETER_ORDER: `''` },
  'syntax/parser/unexpected.ts': { usageHint: '{}' },
  'syntax/parser/repair.ts': { repairParentheses: UNREACHABLE },
  'resolver/resolve/statements.ts': { compileBlock: UNREACHABLE },
  'resolver/resolve/unknown-names.ts': { RESPELLINGS: 'null', HABITS: 'null' },
  'resolver/resolve/functions.ts': { declareBoundNames: UNREACHABLE },
};

/**
 * The files whose tables end in help: how many cells a row has, and where that help begins.
 * @type {Record<string, { cells: number, help: number } | undefined>}
 */
const TABLES = {
  'syntax/invalid-tokens.ts': { cells: 3, help: 2 },
  'syntax/lexer/keywords.ts': { cells: 3, help: 1 },
  'syntax/lexer/operators.ts': { cells: 4, help: 3 },
};

/** @typedef {{ pos: number, end: number, text: string }} Edit */

/** @type {import('vite').Plugin} */
export const WITHOUT_ADVICE = {
  name: 'without-advice',
  enforce: 'pre',
  transform(code, id) {
    const path = relative(JOOPATHON, id).replaceAll(sep, '/');
    if (!/^(syntax|resolver|bytecode|code)\/.*\.ts$/.test(path)) return null;
    const file = ts.createSourceFile(id, code, ts.ScriptTarget.Latest, true);
    for (const name of Object.keys(STAND_INS[path] ?? {})) {
      const isDeclared = new RegExp(`(function|const) ${name}\\b`).test(code);
      if (!isDeclared) this.error(`${path} no longer declares ${name}`);
    }
    return editsIn(file, path).reduceRight(
      (edited, { pos, end, text }) => edited.slice(0, pos) + text + edited.slice(end),
      code,
    );
  },
};

/**
 * @param {ts.Node} parent
 * @param {string} path
 * @param {Edit[]} found
 * @returns {Edit[]} In the order of the text.
 */
function editsIn(parent, path, found = []) {
  ts.forEachChild(parent, (node) => {
    const { pos, end } = node;
    const text = replacementOf(node, path);
    const takesComma = text === '' && node.getSourceFile().text[end] === ',';
    if (text === undefined) editsIn(node, path, found);
    else found.push({ pos, end: takesComma ? end + 1 : end, text });
  });
  return found;
}

/**
 * @param {ts.Node} node
 * @param {string} path
 * @returns {string | undefined} Empty to take an item out of its list.
 */
function replacementOf(node, path) {
  const { parent } = node;
  const standIns = new Map(Object.entries(STAND_INS[path] ?? {}));
  if (ts.isFunctionDeclaration(parent) && node === parent.body) {
    return standIns.get(parent.name?.text ?? '');
  }
  if (ts.isVariableDeclaration(parent) && node === parent.initializer) {
    const name = parent.name.getText();
    return HINT.test(name) ? `''` : standIns.get(name);
  }
  // Only the faults of unverified byte code name an operator, and its number will do for them.
  if (ts.isElementAccessExpression(node) && node.expression.getText() === 'Op') {
    return node.argumentExpression.getText();
  }
  return isAdvice(node) || isHelp(node, path) ? '' : undefined;
}

/**
 * @param {ts.Node} node
 * @returns {boolean}
 */
function isAdvice(node) {
  if (ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node)) {
    return ADVICE.test(node.name.getText());
  }
  const { parent } = node;
  return (
    ts.isCallExpression(parent) &&
    node === parent.arguments[2] &&
    REPORT.test(parent.expression.getText())
  );
}

/**
 * @param {ts.Node} node
 * @param {string} path
 * @returns {boolean}
 */
function isHelp(node, path) {
  const [table, row] = [TABLES[path], node.parent];
  if (!table || !ts.isStringLiteral(node) || !ts.isArrayLiteralExpression(row)) return false;
  return row.elements.length === table.cells && row.elements.indexOf(node) >= table.help;
}
