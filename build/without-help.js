/** A distribution shows no help, so its runtime is built without the text of the library's rows. */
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
  const help =
    ts.isCallExpression(node) &&
    ts.isIdentifier(node.expression) &&
    node.arguments[HELP_POSITIONS.get(node.expression.text) ?? -1];
  ts.forEachChild(node, (child) => {
    if (child === help && ts.isStringLiteral(child)) found.push(child);
    else helpTextsIn(child, found);
  });
  return found;
}
