import { isLeftOutName, leftOutMessage } from '../../catalog/left-out';
import { isLibraryModule, libraryModule } from '../../library/library';
import type { Name } from '../../syntax/tree';
import type { Binding, Lost, Namespace } from './bindings';
import { libraryBinding } from './library-bindings';
import { declaredHere, listNames, suggest, type Reporter } from './reporter';

export function lost(name: Name): Lost {
  return { kind: 'lost', name: name.text };
}

/** The names that a module offers to others. */
export function exportsOf(namespace: Namespace): Binding[] {
  return namespace.kind === 'module'
    ? [...namespace.definitions.values()].filter((definition) => !definition.isPrivate)
    : libraryModule(namespace.name).entries.all.map(libraryBinding);
}

/** One of a module's names, as seen from outside it. */
export function resolveExport(namespace: Namespace, name: Name, reporter: Reporter): Binding {
  if (name.text === '') return lost(name);
  if (namespace.kind === 'library-module') {
    const entry = libraryModule(namespace.name).entries.find(name.text);
    if (entry !== undefined) return libraryBinding(entry);
    if (isLeftOutName(namespace.name, name.text)) {
      reporter.error(name, leftOutMessage(`\`${name.text}\` in \`${namespace.name}\``), {
        hint: "the manual's library reference lists what there is",
      });
      return lost(name);
    }
  } else {
    const definition = namespace.definitions.get(name.text);
    if (definition?.isPrivate) {
      const spelling =
        definition.kind === 'variable'
          ? 'declare it in `(var …)` rather than `(ivar …)`'
          : `write \`${definition.node.keyword.slice(1)}\` for \`${definition.node.keyword}\``;
      reporter.error(name, `\`${name.text}\` is private to the module \`${namespace.name}\``, {
        hint: `to make it public, ${spelling}`,
        related: declaredHere(definition),
      });
    }
    if (definition !== undefined) return definition;
    if (namespace.hasSyntaxErrors) return lost(name);
  }

  reporter.error(name, `the module \`${namespace.name}\` has no \`${name.text}\``, () => {
    if (namespace.kind === 'module' && namespace.find(name.text) !== undefined) {
      return { hint: 'it only imports that name; import it from the module that declares it' };
    }
    const names = exportsOf(namespace).map((binding) => binding.name);
    const offer = names.length > 0 ? `it has ${listNames(names)}` : 'it has no public names';
    const isShadowing = namespace.kind === 'module' && isLibraryModule(namespace.name);
    const shadowing = 'your file of that name hides the library module; rename the file';
    return suggest(name, names, isShadowing ? shadowing : offer);
  });
  return lost(name);
}
