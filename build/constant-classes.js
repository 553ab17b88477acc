/**
 * Rolldown declares most classes with `var`, which V8 loads again at each `new` and `instanceof`.
 * A `const` is built into the optimized code.
 * @type {import('vite').Plugin}
 */
export const CONSTANT_CLASSES = {
  name: 'constant-classes',
  renderChunk: (code) => code.replace(/^var(?= [\w$]+ = class\b)/gm, 'const'),
};
