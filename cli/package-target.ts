import { DestinationTaken } from '../electron/host/packager/destination';
import { packageProgram } from '../electron/host/packager/package-program';
import { absolutePath, diskTree, shortPath } from '../electron/host/system/disk';
import { writeError } from '../electron/host/system/standard-streams';
import { advised } from '../shared/language/advice';
import { EXTENSIONS } from '../shared/joopathon/bytecode/format';
import { joopathon } from '../shared/joopathon/language';
import { CannotPackage } from '../shared/packaging/encode-target';
import { formatSize, summaryOfAssets, type PackageFormat } from '../shared/packaging/formats';
import { extensionOf } from '../shared/project/paths';
import type { Packaged } from '../shared/protocol/packager';
import { PROGRAM_FAULT, WRONG_USAGE } from './fault';
import { reportDiagnostics } from './report';

export interface PackageOptions {
  readonly format: PackageFormat;
  readonly output?: string;
  readonly node?: string;
  readonly debug?: boolean;
  readonly library?: boolean;
}

/** The work of `joop build` and `joop dist`. Gives the exit status. */
export async function packageTarget(target: string, options: PackageOptions): Promise<number> {
  const { format, output, debug = false, library } = options;
  const destination = output === undefined ? null : destinationFrom(output);
  const node = options.node === undefined ? undefined : absolutePath(options.node);
  try {
    const order = { target: absolutePath(target), format, debug, library, node, destination };
    const { diagnostics, packaged } = await packageProgram(order, diskTree);
    reportDiagnostics(await advised(diagnostics, joopathon));
    if (packaged === null) return PROGRAM_FAULT;
    reportPackaged(packaged, format);
    return 0;
  } catch (error) {
    if (!(error instanceof CannotPackage)) throw error;
    const hint = error instanceof DestinationTaken ? '; name the output with -o FILE' : '';
    writeError(`joop: ${error.message}${hint}\n`);
    return error.isProgramFault ? PROGRAM_FAULT : WRONG_USAGE;
  }
}

/** A final slash asks for a folder, so it is kept. */
function destinationFrom(output: string): string {
  return absolutePath(output) + (/[/\\]$/.test(output) ? '/' : '');
}

function reportPackaged({ output, map, keptNames, assets }: Packaged, format: PackageFormat): void {
  writeError(`Wrote ${shortPath(output.path)}, ${formatSize(output.size)}.\n`);
  if (assets.length > 0) writeError(`It holds ${summaryOfAssets(assets)}.\n`);
  if (keptNames.length > 0) {
    writeError(`Kept the names that the program can ask for: ${keptNames.join(', ')}.\n`);
  }
  if (map) writeError(`Keep ${shortPath(map.path)} for \`joop trace\`, and do not ship it.\n`);
  if (format === 'bytecode' && !EXTENSIONS.includes(extensionOf(output.path))) {
    writeError(`joop: warning: only a file named *${EXTENSIONS[0]} is run as byte code\n`);
  }
}
