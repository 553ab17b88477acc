import type { Command } from 'commander';
import { absolutePath } from '../../electron/host/system/disk';
import { languageOf, LANGUAGES } from '../../shared/languages/registry';
import { UsageError } from '../fault';

export function define(joop: Command): void {
  const [usual, ...others] = LANGUAGES.filter((language) => language.interaction);
  const repl = joop
    .command('repl')
    .description('open an interactive console')
    .argument('[file]', 'a file to load first');
  for (const { id, name } of others) repl.option(`--${id}`, `a console for ${name}`);

  repl.action(async (file: string | undefined, flags: Record<string, boolean>) => {
    const flagged = others.find(({ id }) => flags[id]);
    const language = flagged ?? (file === undefined ? null : languageOf(file)) ?? usual;
    const interaction = await language.interaction?.();
    if (!interaction) throw new UsageError(`repl does not apply to ${language.name}`);
    const { runRepl } = await import('../repl/repl');
    const path = file === undefined ? null : absolutePath(file);
    process.exitCode = await runRepl(language, interaction, path);
  });
}
