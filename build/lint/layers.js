/**
 * The layers of the source, from the bottom. A folder may import from the layers below its own.
 * Folders that share a line stand side by side, and know nothing of each other.
 * @type {Record<string, string[][]>}
 */
const LAYERS = {
  '.': [['shared'], ['electron', 'renderer'], ['cli']],
  electron: [['product'], ['host'], ['main']],
  shared: [
    ['text'],
    ['stage'],
    ['project', 'world', 'checkpoints'],
    ['language'],
    ['joopathon', 'retro', 'tools'],
    ['registry'],
    ['packaging'],
    ['protocol'],
  ],
  'shared/joopathon': [
    ['code'],
    ['catalog'],
    ['syntax', 'runtime'],
    ['library'],
    ['resolver', 'bytecode'],
    ['loader'],
    ['machine', 'compiler', 'service', 'convert', 'infix'],
    ['objects'],
    ['jit', 'checkpoints', 'console', 'testing', 'profiling', 'from-python'],
    ['debugging'],
  ],
};

/**
 * Why one folder may not import from another; null if it may.
 * @param {string} from
 * @param {string} to
 * @returns {string | null}
 */
export function breachOfLayers(from, to) {
  const [own, other] = [from.split('/'), to.split('/')];
  const depth = own.findIndex((name, at) => name !== other[at]);
  if (depth < 0) return null;
  const parent = own.slice(0, depth).join('/') || '.';
  const layers = LAYERS[parent];
  if (layers === undefined) return null;
  if (depth === other.length) return `The files of ${parent} lie above all of its folders.`;

  const names = [own[depth], other[depth]];
  const ranks = names.map((name) => layers.findIndex((layer) => layer.includes(name)));
  const unlisted = names[ranks.indexOf(-1)];
  if (unlisted !== undefined) return `Give ${unlisted} a layer in build/lint/layers.js.`;
  return ranks[1] < ranks[0] ? null : `${names[1]} does not lie below ${names[0]}.`;
}
