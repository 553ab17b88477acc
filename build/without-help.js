/** A distribution shows no help, so its runtime is built without the library's help and notes. */
import ts from 'typescript';

/** Which argument is the help, for each maker of rows in `runtime/rows.ts`. */
const HELP_POSITIONS = new Map([
  ['define', 3],
  ['libraryClass', 3],
  ['constant', 2],
  ['property', 2],
]);

const HAS_ROWS = /joopathon[\\/](library|catalog)[\\/]/;
/** Help is a sentence, whereas the message of an error ends without a full stop. */
const SENTENCE = /^\S+ .*\w\.$/;

/** @type {import('vite').Plugin} */
export const WITHOUT_HELP = {
  name: 'without-help',
  enforce: 'pre',
  transform(code, id) {
    const hasRows = HAS_ROWS.test(id) || /from '[./]+(runtime\/)?rows'/.test(code);
    if (!id.endsWith('.ts') || !hasRows) return null;
    const file = ts.createSourceFile(id, code, ts.ScriptTarget.Latest, true);
    return helpTextsIn(file).reduceRight(
      (text, { pos, end }) => `${text.slice(0, pos)}''${text.slice(end)}`,
      code,
    );
  },
};

/**
 * @param {ts.Node} node
 * @param {ts.Node[]} found
 * @returns {ts.Node[]} In the order of the text.
 */
function helpTextsIn(node, found = []) {
  const help = helpOf(node);
  ts.forEachChild(node, (child) => {
    if (ts.isStringLiteralLike(child) && (child === help || isHelpInTable(child)))
      found.push(child);
    else helpTextsIn(child, found);
  });
  return found;
}

/**
 * For the rows that a file makes from a table or with a maker of its own.
 * @param {ts.StringLiteralLike} string
 * @returns {boolean}
 */
function isHelpInTable({ text, parent }) {
  const isCell = ts.isArrayLiteralExpression(parent) || ts.isCallExpression(parent);
  return isCell && SENTENCE.test(text) && !ts.findAncestor(parent, ts.isFunctionLike);
}

/**
 * @param {ts.Node} node
 * @returns {ts.Node | undefined}
 */
function helpOf(node) {
  if (ts.isVariableDeclaration(node)) {
    return ts.isIdentifier(node.name) && node.name.text === 'notes' ? node.initializer : undefined;
  }
  if (!ts.isCallExpression(node) || !ts.isIdentifier(node.expression)) return undefined;
  return node.arguments[HELP_POSITIONS.get(node.expression.text) ?? -1];
}
