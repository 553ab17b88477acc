/** A distribution shows no help, so its runtime is built without the library's help and notes. */
import ts from 'typescript';

/** Which argument is the help, for each maker of rows in `runtime/rows.ts`. */
const HELP_POSITIONS = new Map([
  ['define', 3],
  ['libraryClass', 3],
  ['constant', 2],
  ['property', 2],
]);

/** @type {import('vite').Plugin} */
export const WITHOUT_HELP = {
  name: 'without-help',
  enforce: 'pre',
  transform(code, id) {
    if (!id.endsWith('.ts') || !/from '[./]+(runtime\/)?rows'/.test(code)) return null;
    const file = ts.createSourceFile(id, code, ts.ScriptTarget.Latest);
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
    if (child === help && ts.isStringLiteralLike(child)) found.push(child);
    else helpTextsIn(child, found);
  });
  return found;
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
