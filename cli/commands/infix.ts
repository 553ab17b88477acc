import type { Command } from 'commander';
import { absolutePath } from '../../electron/host/system/disk';
import { writeOutput } from '../../electron/host/system/standard-streams';
import { advised } from '../../shared/language/advice';
import { joopathon } from '../../shared/joopathon/language';
import { languageOf } from '../../shared/registry/languages';
import { errorsAmong } from '../../shared/text/diagnostic';
import { PROGRAM_FAULT, UsageError } from '../fault';
import { readSource } from '../read-source';
import { reportDiagnostics } from '../report';

export function define(joop: Command): void {
  joop
    .command('infix')
    .description("print a file in Python's spelling, for reading")
    .argument('<file>', 'a Joopathon file')
    .action(async (file: string) => {
      const language = languageOf(absolutePath(file)) ?? joopathon;
      const view = await language.pythonView?.();
      if (!view) throw new UsageError(`infix does not apply to ${language.name}`);
      const { text, diagnostics } = view.spell(readSource(file));
      writeOutput(text);
      // The text itself says which forms have no twin.
      const errors = errorsAmong(diagnostics);
      reportDiagnostics(await advised(errors, language));
      if (errors.length > 0) process.exitCode = PROGRAM_FAULT;
    });
}
