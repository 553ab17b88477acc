/**
 * Rolldown gives each export of a chunk a getter. The engines have hundreds, and to define them
 * takes milliseconds of every run. So a name that is never assigned again is exported as a value.
 */
const GETTER =
  /^Object\.defineProperty\(exports, "([\w$]+)", \{\s*enumerable: true,\s*get: function ?\(\) \{\s*return ([\w$]+);\s*\}\s*\}\);$/gm;
const CONSTANT = /^(?:const|class|(?:async )?function\*?) ([\w$]+)/gm;

/** @type {import('vite').Plugin} */
export const PLAIN_EXPORTS = {
  name: 'plain-exports',
  renderChunk(code) {
    const constants = new Set([...code.matchAll(CONSTANT)].map(([, name]) => name));
    /** @type {string[]} */
    const values = [];
    const rest = code.replace(GETTER, (getter, name, local) => {
      if (!constants.has(local)) return getter;
      values.push(`${name}: ${local}`);
      return '';
    });
    if (values.length === 0) return null;
    return `${rest}\nObject.assign(exports, { __proto__: null, ${values.join(', ')} });`;
  },
};
