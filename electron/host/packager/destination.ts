/** What the packager must not write over. */
import { open, readFile, stat } from 'node:fs/promises';
import { bytecode } from '../../../shared/joopathon/bytecode-language';
import { CannotPackage } from '../../../shared/packaging/encode-target';
import { isPackaged, TELLING_BYTES } from '../../../shared/packaging/recognize';
import { baseName } from '../../../shared/project/paths';
import { MANIFEST_NAME } from '../../../shared/project/root';
import { languageOf } from '../../../shared/registry/languages';
import { resolveLinks } from '../files/atomic-write';
import { absolutePath, shortPath } from '../system/disk';
import { platformOf } from './base-facts';
import { EXECUTABLE_MARK } from './executable';

/** Files of the user's own are in the way, which only the user may give up. */
export class DestinationTaken extends CannotPackage {
  constructor(readonly paths: readonly string[]) {
    super(
      `cannot write ${shortPath(paths[0])}: a file that is not a packaged program is already there`,
    );
  }
}

/** A slip of the hand must not put byte code in the place of source, or of a device. */
export async function checkDestination(path: string, inputs: readonly string[]): Promise<void> {
  const realPath = (given: string): Promise<string> =>
    resolveLinks(given).then(absolutePath, () => given);
  const real = await realPath(path);
  const refuse = (cause: string): never => {
    throw new CannotPackage(`cannot write ${shortPath(path)}: ${cause}`);
  };
  if ((await stat(path).catch(() => null))?.isFile() === false) refuse('it is not a plain file');
  if ((languageOf(real) ?? bytecode) !== bytecode || baseName(real) === MANIFEST_NAME) {
    refuse('that is the name of a source file');
  }
  if ((await Promise.all(inputs.map(realPath))).includes(real))
    refuse('the program is read from it');
}

/** Only an earlier build, or an empty file, gives way without the user's word. */
export async function checkVacant(paths: readonly string[]): Promise<void> {
  const taken: string[] = [];
  for (const path of paths) {
    // What cannot be read is left to the write, which gives the reason if it fails too.
    if (!(await givesWay(path).catch(() => true))) taken.push(path);
  }
  if (taken.length > 0) throw new DestinationTaken(taken);
}

async function givesWay(path: string): Promise<boolean> {
  const start = await readStart(path);
  if (platformOf(start) === undefined) return start === '' || isPackaged(start);
  const content = await readFile(path).catch(() => null);
  return content?.includes(EXECUTABLE_MARK) ?? false;
}

async function readStart(path: string): Promise<string> {
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read({ buffer: Buffer.alloc(TELLING_BYTES) });
    return buffer.toString('latin1', 0, bytesRead);
  } finally {
    await file.close();
  }
}
