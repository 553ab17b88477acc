import type { Command } from 'commander';
import { absolutePath, diskTree, shortPath } from '../../electron/host/system/disk';
import { writeOutput } from '../../electron/host/system/standard-streams';
import { advised } from '../../shared/language/advice';
import { joopathon } from '../../shared/joopathon/language';
import { languageOf } from '../../shared/registry/languages';
import { diagnoseEntry } from '../../shared/project/entry';
import { mentionsAssets } from '../../shared/project/manifest';
import { findFiles, readModuleFolder } from '../../shared/project/module-files';
import { folderOf } from '../../shared/project/paths';
import { findManifestFolder, MANIFEST_NAME } from '../../shared/project/root';
import { hasErrors, type Diagnostic, type RelatedPlace } from '../../shared/text/diagnostic';
import { textIn } from '../../shared/text/source-tree';
import { PROGRAM_FAULT, reportFault } from '../fault';
import { reportDiagnostics } from '../report';

interface Options {
  readonly syntaxOnly?: boolean;
  readonly json?: boolean;
}

export function define(joop: Command): void {
  joop
    .command('check')
    .description('report the errors and warnings of programs, and run none of them')
    .argument('[target...]', 'files or project folders (default: this folder)')
    .option('--syntax-only', 'stop before names are resolved')
    .option('--json', 'write the diagnostics to standard output as JSON')
    .action(async (targets: string[], options: Options) => {
      // Programs may share a module, whose faults are told once.
      const found = new Map<string, Diagnostic>();
      let status = 0;
      for (const target of targets.length > 0 ? targets : ['.']) {
        try {
          for (const each of await checkTarget(absolutePath(target), options)) {
            found.set(`${each.source.path}:${each.span.start}:${each.message}`, each);
          }
        } catch (error) {
          status = reportFault(error);
        }
      }
      const diagnostics = [...found.values()];
      if (options.json) writeOutput(`${JSON.stringify(diagnostics.map(toJson), null, 2)}\n`);
      else reportDiagnostics(diagnostics);
      process.exitCode = Math.max(status, hasErrors(diagnostics) ? PROGRAM_FAULT : 0);
    });
}

async function checkTarget(target: string, options: Options): Promise<readonly Diagnostic[]> {
  const folder = readModuleFolder(target, diskTree);
  const hasEntry = folder?.modules.has('main') || diskTree.readBytes(`${target}/${MANIFEST_NAME}`);
  if (folder !== null && !hasEntry) {
    // A folder that is no project is taken as so many separate programs.
    const programs = findFiles(target, diskTree, (name) => languageOf(name) !== null);
    if (programs.length > 0) return checkEach(programs, options);
  }

  const { entry, diagnostics } = diagnoseEntry(target, diskTree);
  if (entry === null) return diagnostics;
  if (folder === null) return checkProgram(entry, options);
  // What has been built from a project is no part of it.
  const sources = findFiles(target, diskTree, (name) => languageOf(name)?.editing !== undefined);
  // Imports are names too, so without them each file stands alone.
  const found = options.syntaxOnly
    ? await checkEach([...new Set([entry, ...sources])], options)
    : await checkProgram(entry, options, companionsOf(entry, sources));
  return [...diagnostics, ...(options.syntaxOnly ? [] : await checkAssets(target)), ...found];
}

async function checkAssets(root: string): Promise<readonly Diagnostic[]> {
  if (!mentionsAssets(textIn(diskTree, `${root}/${MANIFEST_NAME}`) ?? '')) return [];
  const { gatherAssets } = await import('../../shared/packaging/gather-assets');
  return gatherAssets(root, diskTree, []).diagnostics;
}

/** Such as its tests, which it does not import. A project within the project is left out. */
function companionsOf(entry: string, sources: readonly string[]): string[] {
  const projectOf = (path: string): string | null => findManifestFolder(folderOf(path), diskTree);
  const project = projectOf(entry);
  return sources.filter(
    (path) => languageOf(path) === languageOf(entry) && projectOf(path) === project,
  );
}

async function checkEach(entries: readonly string[], options: Options): Promise<Diagnostic[]> {
  return (await Promise.all(entries.map((entry) => checkProgram(entry, options)))).flat();
}

async function checkProgram(
  entry: string,
  options: Options,
  others: readonly string[] = [],
): Promise<readonly Diagnostic[]> {
  const language = languageOf(entry) ?? joopathon;
  const intelligence = options.syntaxOnly ? undefined : await languageOf(entry)?.intelligence?.();
  const found =
    intelligence?.check?.(entry, diskTree, others) ??
    (await language.execution()).load(entry, diskTree, options).diagnostics;
  return advised(found, language);
}

function toJson(diagnostic: Diagnostic): object {
  const { severity, hint = null, related = [] } = diagnostic;
  return { severity, ...placeToJson(diagnostic), hint, related: related.map(placeToJson) };
}

function placeToJson({ source, span, message }: RelatedPlace): object {
  const { line: endLine, column: endColumn } = source.positionAt(span.end);
  const path = shortPath(source.path);
  return { path, ...source.positionAt(span.start), endLine, endColumn, message };
}
