import { isatty } from 'node:tty';
import type { Command } from 'commander';
import { absolutePath, diskTree } from '../../electron/host/system/disk';
import { readInput, writeError, writeOutput } from '../../electron/host/system/standard-streams';
import { endsConsoleInput, isWindowsConsole } from '../../electron/host/system/windows-console';
import { loadMap } from '../../shared/joopathon/bytecode/map';
import { traceText } from '../../shared/joopathon/bytecode/trace';
import { decodeText } from '../../shared/text/encoding';
import { normalizeLineEnds } from '../../shared/text/source';
import { PROGRAM_FAULT, UsageError } from '../fault';

export function define(joop: Command): void {
  joop
    .command('trace')
    .description('turn a release traceback on standard input back into names and lines')
    .argument('<map>', 'the .map file that was written with the release build')
    .action(async (path: string) => {
      const map = loadMap(absolutePath(path), diskTree);
      const keys = process.platform === 'win32' ? 'Ctrl+Z and Enter' : 'Ctrl+D';
      if (isatty(0)) writeError(`Paste the traceback, then end the input with ${keys}.\n`);
      const { pieces, frames, misfit, isChecked } = traceText(await readAllInput(), map);
      writeOutput(pieces.map(({ text }) => text).join(''));
      if (misfit !== null) {
        writeError(`joop: ${path} does not fit this traceback; ${misfit}\n`);
        process.exitCode = PROGRAM_FAULT;
      } else if (frames === 0) {
        writeError('joop: warning: the input has no line of the form `at NAME (@SITE)`\n');
      } else if (!isChecked) {
        writeError('joop: warning: the traceback names no build, so this may not be its map\n');
      }
    });
}

async function readAllInput(): Promise<string> {
  const chunks: Uint8Array[] = [];
  if (isWindowsConsole(0)) {
    for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
      if (endsConsoleInput(chunk)) break;
      chunks.push(chunk);
    }
  } else {
    for (let chunk = readInput(); chunk.length > 0; chunk = readInput()) chunks.push(chunk);
  }
  const decoded = decodeText(Buffer.concat(chunks));
  if (decoded === null) throw new UsageError('the input is not text');
  return normalizeLineEnds(decoded.text);
}
