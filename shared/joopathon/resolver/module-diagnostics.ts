import type { Diagnostic } from '../../text/diagnostic';
import { RUNS_ON } from '../syntax/parser/doubts';
import { tokenIndexAt } from '../syntax/lexer/token';
import type { Module } from './symbols/module';

const MOST_SIFTED = 200;

/** All that is wrong with a module, given what compiling its code found. Syntax comes first. */
export function moduleDiagnostics(module: Module, ofCode: readonly Diagnostic[]): Diagnostic[] {
  const found = [...module.reporter.diagnostics, ...ofCode];
  found.sort((a, b) => a.span.start - b.span.start);
  const { diagnostics: ofSyntax } = module.tree;
  const all = [...ofSyntax, ...(module.hasSyntaxErrors ? withoutEchoes(module, found) : found)];
  return ofSyntax
    .filter(({ message }) => message === RUNS_ON)
    .reduce((rest, warning) => blameRunOn(module, warning, rest), all);
}

/** Where an import takes the next line for modules that are not there, its `;` is at fault. */
function blameRunOn({ tree }: Module, warning: Diagnostic, all: Diagnostic[]): Diagnostic[] {
  const { start } = warning.span;
  const item = tree.body[tokenIndexAt(tree.body, start)];
  if (item?.kind !== 'import' && item?.kind !== 'from') return all;
  const rest = all.filter(({ severity, span }) => {
    return severity !== 'error' || span.start <= start || span.start >= item.end;
  });
  if (rest.length === all.length) return all;
  return rest.map((each) => (each === warning ? { ...each, severity: 'error' } : each));
}

/**
 * Broken syntax can lose a declaration, and make each use of it look wrong. So an error is kept
 * only if it is on a line that parsed, at a name that occurs nowhere else.
 */
function withoutEchoes({ source, tree }: Module, found: readonly Diagnostic[]): Diagnostic[] {
  const brokenLines = new Set(tree.diagnostics.map(({ span }) => source.lineAt(span.start)));
  return found.slice(0, MOST_SIFTED).filter(({ span }) => {
    const text = source.slice(span);
    if (brokenLines.has(source.lineAt(span.start)) || !/^[^\s()]+$/.test(text)) return false;
    if (['self', 'super', 'break', 'continue', 'return'].includes(text)) return false;
    return source.text.indexOf(text) === span.start && !source.text.includes(text, span.end);
  });
}
