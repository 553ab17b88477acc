import { decodeData } from '../../../text/encoding';
import type { Io } from '../../../world/io';
import { toFloat } from '../../code/scalars';
import { fail } from '../../runtime/exceptions';
import type { Code } from '../../runtime/library-entry';
import { define, withRuntime } from '../../runtime/rows';
import { compareStrings, toStr, type Str } from '../../runtime/strings';
import { needString, wrongType } from '../../runtime/type-name';
import { Tuple, type Value } from '../../runtime/values';
import { orOsError } from '../../runtime/io-errors';
import { assetBytes } from '../assets';
import { factsOf, Glob } from './files/glob';
import { Paths } from './files/paths';

export const notes = `
This module stands in for Python's \`os\`, \`os.path\`, \`shutil\` and \`glob\`. Relative paths start at the current
folder, which in the IDE is the project's. \`read\` finds a file's encoding by itself, and makes every line end
\`\\n\`. \`write\` writes a new file and renames it, unless the old one is a device, has hard links or may not be
replaced. In \`glob\`, \`**\` stands for any depth of folders unless \`recursive\` is false, and follows no links.`;

function needPath(value: Value): string {
  return needString(value, 'a path');
}

function onPath(action: (io: Io, path: string, ...more: Value[]) => Value | void): Code {
  return withRuntime(
    ({ io }, path: Value, ...more: Value[]) =>
      orOsError(() => action(io, needPath(path), ...more)) ?? null,
  );
}

function onText(action: (paths: Paths, path: string, ...more: Value[]) => Value): Code {
  return onPath((io, path, ...more) => action(new Paths(io.platform), path, ...more));
}

function writer(method: 'writeFile' | 'appendFile'): Code {
  return onPath((io, path, text) => io[method](path, needString(text, 'what is written')));
}

function needBool(value: Value, subject: string): boolean {
  return typeof value === 'boolean' ? value : wrongType(subject, 'a bool', value);
}

function sorted(paths: readonly string[]): Str[] {
  return paths.map(toStr).sort(compareStrings);
}

function makeFolder(io: Io, path: string, mayExist: Value = true): void {
  if (!needBool(mayExist, 'exist-ok') && io.exists(path)) {
    fail('FileExistsError', `cannot make ${path}: it already exists`);
  }
  io.makeFolder(path);
}

function copy(io: Io, path: string, given: Value): void {
  const [paths, target] = [new Paths(io.platform), needPath(given)];
  const isFolder = factsOf(io, target)?.kind === 'folder';
  io.copyFile(path, isFolder ? paths.join(target, paths.split(path)[1]) : target);
}

function resource(io: Io, path: string, library?: Value): Str {
  const decoded = decodeData(assetBytes(io, path, library));
  if (decoded === null) fail('OSError', `cannot read the asset ${path}: it is not a text file`);
  return toStr(decoded.text);
}

const CONTENTS = [
  define(
    '(read path)',
    'str',
    'reads',
    'The text of a file.',
    onPath((io, path) => toStr(io.readFile(path))),
  ),
  define(
    '(write path text)',
    'null',
    'acts',
    'Replaces the text of a file in one step, in UTF-8.',
    writer('writeFile'),
  ),
  define(
    '(append path text)',
    'null',
    'acts',
    'Adds text to the end of a file, in its encoding.',
    writer('appendFile'),
  ),
  define(
    '(resource path =library)',
    'str',
    'reads',
    "The text of an asset, named from the project's folder, wherever the program runs.",
    onPath(resource),
  ),
];

const QUESTIONS = [
  define(
    '(exists path)',
    'bool',
    'reads',
    'Whether there is such a file or folder.',
    onPath((io, path) => io.exists(path)),
  ),
  define(
    '(isfile path)',
    'bool',
    'reads',
    'Whether there is such a file.',
    onPath((io, path) => factsOf(io, path)?.kind === 'file'),
  ),
  define(
    '(isdir path)',
    'bool',
    'reads',
    'Whether there is such a folder.',
    onPath((io, path) => factsOf(io, path)?.kind === 'folder'),
  ),
  define(
    '(size path)',
    'small int',
    'reads',
    'The bytes in a file.',
    onPath((io, path) => io.describePath(path).size),
  ),
  define(
    '(modified path)',
    'float',
    'reads',
    'When a file was last written, in seconds since 1970.',
    onPath((io, path) => toFloat(io.describePath(path).modified)),
  ),
  define(
    '(listdir path)',
    'list of str',
    'reads',
    'The names in a folder, sorted.',
    onPath((io, path) => sorted(io.listFolder(path))),
  ),
  define(
    '(glob path =recursive)',
    'list of str',
    'reads',
    'The paths that fit one with `*`, `?`, `[a-z]` or `**` in it, sorted.',
    onPath((io, pattern, recursive = true) =>
      sorted(new Glob(io, needBool(recursive, 'recursive')).find(pattern)),
    ),
  ),
];

const CHANGES = [
  define(
    '(mkdir path =exist-ok)',
    'null',
    'acts',
    'Makes a folder and its parents. It may be there already, unless exist-ok is false.',
    onPath(makeFolder),
  ),
  define(
    '(remove path)',
    'null',
    'acts',
    'Removes a file, or an empty folder.',
    onPath((io, path) => io.removePath(path)),
  ),
  define(
    '(rename path target)',
    'null',
    'acts',
    'Moves a file or folder, in place of any file at the target.',
    onPath((io, path, target) => io.renamePath(path, needPath(target))),
  ),
  define(
    '(copy path target)',
    'null',
    'acts',
    'Copies a file to a path, or into a folder.',
    onPath(copy),
  ),
];

const PATHS = [
  define(
    '(join path path…)',
    'str',
    'pure',
    'One path from its parts. An absolute part starts it anew.',
    onText((paths, first, ...parts) =>
      toStr(parts.map(needPath).reduce((path, part) => paths.join(path, part), first)),
    ),
  ),
  define(
    '(basename path)',
    'str',
    'pure',
    'The last part of a path.',
    onText((paths, path) => toStr(paths.split(path)[1])),
  ),
  define(
    '(dirname path)',
    'str',
    'pure',
    'A path without its last part.',
    onText((paths, path) => toStr(paths.split(path)[0])),
  ),
  define(
    '(splitext path)',
    'tuple',
    'pure',
    'A path without its extension, and the extension with its period.',
    onText((paths, path) => new Tuple(paths.splitExtension(path).map(toStr))),
  ),
  define(
    '(abspath path)',
    'str',
    'reads',
    'The same place, named from the root.',
    onPath((io, path) => toStr(io.absolutePath(path))),
  ),
  define(
    '(home)',
    'str',
    'reads',
    "The user's home folder.",
    withRuntime(({ io }) => toStr(orOsError(() => io.homeFolder()))),
  ),
];

export default [...CONTENTS, ...QUESTIONS, ...CHANGES, ...PATHS];
