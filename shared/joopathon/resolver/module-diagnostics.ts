import type { Diagnostic } from '../../text/diagnostic';
import type { Module } from './module';

const MOST_SIFTED = 200;

/** All that is wrong with a module, given what compiling its code found. Syntax comes first. */
export function moduleDiagnostics(module: Module, ofCode: readonly Diagnostic[]): Diagnostic[] {
  const found = [...module.reporter.diagnostics, ...ofCode];
  found.sort((a, b) => a.span.start - b.span.start);
  const { diagnostics: ofSyntax } = module.tree;
  return [...ofSyntax, ...(module.hasSyntaxErrors ? withoutEchoes(module, found) : found)];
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
