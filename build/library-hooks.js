/** Node's module hooks for what `library-plugin.js` supplies, so that benchmarks can import source. */
import { fileURLToPath, pathToFileURL } from 'node:url';
import { compiledCode, eagerCode, INDEX, indexCode, LAZY } from './library-plugin.js';

/** @type {import('node:module').ResolveHook} */
export async function resolve(specifier, context, next) {
  if (specifier === INDEX) return { url: INDEX, shortCircuit: true };
  if (!specifier.startsWith(LAZY)) {
    return specifier.endsWith('.jp')
      ? { url: specifier, shortCircuit: true }
      : next(specifier, context);
  }
  const path = specifier.slice(LAZY.length);
  const url = path.startsWith('.') ? (await next(path, context)).url : pathToFileURL(path).href;
  return { url: LAZY + url, shortCircuit: true };
}

/** @type {import('node:module').LoadHook} */
export async function load(url, context, next) {
  let source;
  if (url === INDEX) source = indexCode();
  else if (url.startsWith(LAZY)) source = eagerCode(url.slice(LAZY.length));
  else if (url.endsWith('.jp')) source = await compiledCode(fileURLToPath(url));
  else return next(url, context);
  return { format: 'module', source, shortCircuit: true };
}
