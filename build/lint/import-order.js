/** The ESLint rule that keeps the layers in order, and folders out of rings. Types count too. */
import { chainBetween, folderOf, importedFolder, readFolderGraph } from './folder-graph.js';
import { breachOfLayers } from './layers.js';

/** @type {import('./folder-graph.js').FolderGraph | undefined} */
let graph;

/**
 * @param {string} from
 * @param {string} to
 * @returns {string | null}
 */
function ringThrough(from, to) {
  const back = chainBetween((graph ??= readFolderGraph()), to, from);
  return back ? `These folders import each other: ${[from, ...back].join(' → ')}.` : null;
}

/** @type {import('eslint').Rule.RuleModule} */
export const importOrder = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const from = folderOf(context.filename);
    return {
      /** @param {import('estree').Literal} node */
      'Literal.source'(node) {
        const to = importedFolder(context.filename, String(node.value));
        if (to === null || to === from) return;
        const message = breachOfLayers(from, to) ?? ringThrough(from, to);
        if (message !== null) context.report({ node, message });
      },
    };
  },
};
