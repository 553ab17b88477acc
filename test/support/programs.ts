import { diskTree } from '../../electron/host/system/disk';
import { systemIo } from '../../electron/host/system/system-io';
import { link } from '../../shared/joopathon/resolver/link';
import type { Program } from '../../shared/joopathon/code/program';
import type { DrawCommand } from '../../shared/world/draw-command';
import type { Io } from '../../shared/world/io';
import type { EngineName } from '../../shared/language/language';
import { runnableOf } from '../../shared/joopathon/runnable';
import { MemoryTree } from '../../shared/project/memory-tree';
import { formatDiagnostic } from '../../shared/text/format-diagnostic';
import type { SourceTree } from '../../shared/text/source-tree';

export const ENGINES: EngineName[] = ['machine', 'compiled'];

/** Real files and clocks, with the input given and the output kept. */
export function capturingIo(input = '', folder = process.cwd()) {
  const lines = input.match(/[^\n]*\n|[^\n]+/g) ?? ([] as string[]);
  const io: Io & { output: string; errors: string; drawing: DrawCommand[] } = {
    ...systemIo(folder),
    argv: ['program'],
    output: '',
    errors: '',
    drawing: [],
    write: (text) => void (io.output += text),
    writeError: (text) => void (io.errors += text),
    readLine: () => lines.shift() ?? '',
    draw: (command) => void io.drawing.push(command),
  };
  return io;
}

export function linkFile(entry: string, files: SourceTree = diskTree): Program {
  const { program, diagnostics } = link(entry, files);
  if (!program) throw new Error(diagnostics.map((each) => formatDiagnostic(each)).join(''));
  return program;
}

export function linkText(text: string): Program {
  return linkFile('/main.jp', new MemoryTree({ '/main.jp': text }));
}

export function runProgram(program: Program, engine?: EngineName, input = '') {
  const io = capturingIo(input);
  const outcome = runnableOf(program).run(io, { engine });
  return { ...outcome, output: io.output, drawing: io.drawing };
}
