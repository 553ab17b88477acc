import type { Command } from 'commander';
import { absolutePath, diskTree } from '../../electron/host/system/disk';
import { languageOf, LANGUAGES } from '../../shared/registry/languages';
import { findEntry } from '../../shared/project/entry';
import { PROGRAM_FAULT, UsageError } from '../fault';
import { reportDiagnostics } from '../report';

export function define(joop: Command): void {
  const [usual, ...others] = LANGUAGES.filter((language) => language.interaction);
  const repl = joop
    .command('repl')
    .description('open an interactive console')
    .argument('[file]', 'a file to load first, or a project folder for its entry');
  for (const { id, name } of others) repl.option(`--${id}`, `a console for ${name}`);

  repl.action(async (file: string | undefined, flags: Record<string, boolean>) => {
    const found = file === undefined ? null : findEntry(absolutePath(file), diskTree);
    reportDiagnostics(found?.diagnostics ?? []);
    if (found?.entry === null) {
      process.exitCode = PROGRAM_FAULT;
      return;
    }
    const path = found?.entry ?? null;
    const flagged = others.find(({ id }) => flags[id]);
    const language = flagged ?? (path === null ? null : languageOf(path)) ?? usual;
    const interaction = await language.interaction?.();
    if (!interaction) throw new UsageError(`repl does not apply to ${language.name}`);
    const { runRepl } = await import('../repl/repl');
    process.exitCode = await runRepl(language, interaction, path);
  });
}
