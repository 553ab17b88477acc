import { isGainedName } from '../../catalog/first-names';
import type { Name } from '../../syntax/tree';
import type { Binding, Namespace } from '../symbols/bindings';
import { findBuiltIn } from '../symbols/library-bindings';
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
      for (const each of from === null ? [] : exportsOf(from)) {
        if (!yields(each, module)) module.wildcards.set(each.name, each);
      }
  }
}

/** Of two names that have both been gained, the later import wins as usual. */
function yields(binding: Binding, module: Module): boolean {
  if (!isGained(binding)) return false;
  const rival = module.find(binding.name) ?? findBuiltIn(binding.name);
  return rival !== undefined && !isGained(rival);
}

function isGained(binding: Binding): boolean {
  return binding.kind === 'library' && isGainedName(binding.entry.module ?? '', binding.name);
}

function bind(module: Module, at: Name, binding: Binding): void {
  if (at.text === '') return;
  module.references.set(at, binding);
  const first = module.imports.get(at.text);
  if (first === undefined) module.imports.set(at.text, { at, binding });
  else module.reporter.declaredTwice(at, first.at);
}
