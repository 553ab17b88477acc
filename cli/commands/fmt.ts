import type { Command } from 'commander';
import { writeAtomically } from '../../electron/host/files/atomic-write';
import { absolutePath, diskTree, shortPath } from '../../electron/host/system/disk';
import { reasonOf } from '../../shared/world/file-errors';
import { writeError } from '../../electron/host/system/standard-streams';
import { advised } from '../../shared/language/advice';
import { languageOf } from '../../shared/registry/languages';
import { findFiles } from '../../shared/project/module-files';
import { decodeText, encodeText, isDamaged } from '../../shared/text/encoding';
import { Source } from '../../shared/text/source';
import { PROGRAM_FAULT, reportFault, UsageError } from '../fault';
import { reportDiagnostics } from '../report';

export function define(joop: Command): void {
  joop
    .command('fmt')
    .description('format source files in place')
    .argument('[path...]', 'files or folders (default: this folder)')
    .option('--check', 'change nothing, and fail if a file is not formatted')
    .action(async (paths: string[], { check = false }: { check?: boolean }) => {
      let status = 0;
      for (const path of new Set((paths.length > 0 ? paths : ['.']).flatMap(filesAt))) {
        status = Math.max(status, await formatFile(path, check).catch(reportFault));
      }
      process.exitCode = status;
    });
}

function filesAt(given: string): string[] {
  const path = absolutePath(given);
  if (diskTree.list(path) === null) return [path];
  const sources = findFiles(path, diskTree, (name) => languageOf(name)?.editing !== undefined);
  const formattable = sources.filter((source) => languageOf(source)?.formatting !== undefined);
  // If there is only source of another kind, one such file is there to be told that it is.
  return formattable.length > 0 ? formattable : sources.slice(0, 1);
}

/** Gives the exit status. */
async function formatFile(path: string, onlyCheck: boolean): Promise<number> {
  const name = shortPath(path);
  const bytes = diskTree.readBytes(path);
  if (bytes === null) throw new UsageError(`cannot read ${name}: there is no such file or folder`);
  const language = languageOf(path);
  const formatting = await language?.formatting?.();
  if (formatting === undefined) {
    const reason = language ? `: fmt does not apply to ${language.name}` : '';
    throw new UsageError(`there is no formatter for ${name}${reason}`);
  }
  const file = decodeText(bytes);
  if (file === null) throw new UsageError(`cannot read ${name}: it is not a text file`);

  const { text, errors } = formatting.format(new Source(path, file.text));
  if (text === null) {
    reportDiagnostics(await advised(errors, language));
    writeError(`${name} does not parse, so it is left as it is\n`);
    return PROGRAM_FAULT;
  }
  if (text === file.text) return 0;
  if (onlyCheck) {
    writeError(`${name} is not formatted\n`);
    return PROGRAM_FAULT;
  }
  if (isDamaged(file)) {
    throw new UsageError(`cannot format ${name}: its bytes that are not valid UTF-8 would be lost`);
  }
  await writeAtomically(path, encodeText(text, file.format)).catch((error: unknown) => {
    throw new UsageError(`cannot write ${name}: ${reasonOf(error)}`);
  });
  writeError(`formatted ${name}\n`);
  return 0;
}
