import type { Command } from 'commander';
import { explainError } from '../../electron/host/files/explain-error';
import { absolutePath } from '../../electron/host/system/disk';
import { writeError } from '../../electron/host/system/standard-streams';
import {
  createProject,
  DEFAULT_TEMPLATE,
  listTemplates,
} from '../../electron/host/workspace/starters';
import { baseName, folderOf } from '../../shared/project/paths';
import { UsageError } from '../fault';

export function define(joop: Command): void {
  const templates = listTemplates().map(
    ({ id, description }) => `  ${id.padEnd(10)}${description}`,
  );
  joop
    .command('new')
    .description('make a project, with a test that passes')
    .argument('<name>', 'the folder to make')
    .option('--template <name>', 'what to start from', DEFAULT_TEMPLATE)
    .addHelpText('after', `\nTemplates:\n${templates.join('\n')}`)
    .action(async (name: string, { template }: { template: string }) => {
      const path = absolutePath(name);
      await createProject(folderOf(path), baseName(path), template).catch((error: unknown) => {
        throw new UsageError(explainError(error, `create ${name}`).message);
      });
      writeError(
        `Made ${name}. Give that folder to \`joop run\`, \`joop test\` or \`joop ide\`.\n`,
      );
    });
}
