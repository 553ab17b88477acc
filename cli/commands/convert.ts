import { mkdir } from 'node:fs/promises';
import { setFlagsFromString } from 'node:v8';
import type { Command } from 'commander';
import { writeAtomically } from '../../electron/host/files/atomic-write';
import { absolutePath, diskTree, shortPath } from '../../electron/host/system/disk';
import { reasonOf } from '../../shared/world/file-errors';
import { writeError } from '../../electron/host/system/standard-streams';
import type { ConvertedProject } from '../../shared/joopathon/convert/convert';
import { folderOf, joinPath, stemOf } from '../../shared/project/paths';
import { counted } from '../../shared/text/counted';
import { UnreadableFile } from '../../shared/text/source-tree';
import { PROGRAM_FAULT, UsageError } from '../fault';
import { reportDiagnostics } from '../report';

interface Options {
  readonly output?: string;
  readonly force?: boolean;
}

export function define(joop: Command): void {
  joop
    .command('convert')
    .description('make a Joopathon project from Python')
    .argument('<source>', 'a .py file, or a folder of them')
    .option('-o, --output <folder>', 'the project to make (default: NAME-joop, in this folder)')
    .option('--force', 'write into a folder that is not empty')
    .action(async (given: string, options: Options) => {
      const source = absolutePath(given);
      const output = absolutePath(options.output ?? `${stemOf(source)}-joop`);
      if (!options.force && diskTree.list(output)?.length) {
        throw new UsageError(`${shortPath(output)} is not empty; give --force to write into it`);
      }
      const { files, diagnostics, hasEntry } = await convert(source);
      for (const [path, text] of files) await write(joinPath(output, path), text);
      reportDiagnostics(diagnostics);

      const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
      const left = errors > 0 ? `, with ${counted(errors, 'place')} left to convert by hand` : '';
      const next = hasEntry ? '' : ' It has no entry, since there is no main.py or __main__.py.';
      writeError(`Made ${shortPath(output)}${left}.${next}\n`);
      process.exitCode = errors > 0 ? PROGRAM_FAULT : 0;
    });
}

async function convert(source: string): Promise<ConvertedProject> {
  const { convertProject } = await import('../../shared/joopathon/convert/convert');
  // Most of the converter runs only briefly, and all that it makes stays alive. So deep optimizing and
  // a small young generation cost more than they save. V8 takes no code cache once a flag has changed.
  setFlagsFromString('--no-turbo-inlining --semi-space-growth-factor=16');
  try {
    return convertProject(source, diskTree);
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    throw new UsageError(`cannot convert ${shortPath(source)}: ${error.message}`);
  }
}

async function write(path: string, text: string): Promise<void> {
  try {
    await mkdir(folderOf(path), { recursive: true });
    await writeAtomically(path, new TextEncoder().encode(text));
  } catch (error) {
    throw new UsageError(`cannot write ${shortPath(path)}: ${reasonOf(error)}`);
  }
}
