import type { Name } from '../../syntax/tree';
import type { Binding, Namespace } from '../symbols/bindings';
import type { Module } from '../symbols/module';
import { exportsOf, lost, resolveExport } from '../symbols/namespaces';
import type { Request } from './import-paths';

/** Gives a module what one import asks of another, which is null if that could not be loaded. */
export function bindImport(module: Module, request: Request, from: Namespace | null): void {
  if (from !== null && request.moduleName) module.references.set(request.moduleName, from);
  switch (request.wants) {
    case 'module':
      if (request.isWildcard) module.wildcards.set(request.as.text, from ?? lost(request.as));
      else bind(module, request.as, from ?? lost(request.as));
      break;
    case 'name': {
      const { name, as } = request;
      const binding = from === null ? lost(name) : resolveExport(from, name, module.reporter);
      module.references.set(name, binding);
      bind(module, as, binding);
      break;
    }
    case 'all':
      if (from === null || (from.kind === 'module' && from.hasSyntaxErrors)) {
        module.hasLostWildcard = true;
      }
      for (const each of from === null ? [] : exportsOf(from))
        module.wildcards.set(each.name, each);
  }
}

function bind(module: Module, at: Name, binding: Binding): void {
  if (at.text === '') return;
  module.references.set(at, binding);
  const first = module.imports.get(at.text);
  if (first === undefined) module.imports.set(at.text, { at, binding });
  else module.reporter.declaredTwice(at, first.at);
}
