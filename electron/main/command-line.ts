import { absolutePath } from '../host/system/disk';

/** Electron's own options that take the next word as their value. */
const OPTIONS_WITH_VALUE = ['-r', '--require'];

/** The PATH of `electron . PATH` or of `joopathon-studio PATH`, among any switches. */
export function pathOnCommandLine(argv: readonly string[], namesTheApp: boolean): string | null {
  const operands = argv.filter(
    (word, at) => at > 0 && !word.startsWith('-') && !OPTIONS_WITH_VALUE.includes(argv[at - 1]),
  );
  const path = operands.at(namesTheApp ? 1 : 0);
  return path ? absolutePath(path) : null;
}
