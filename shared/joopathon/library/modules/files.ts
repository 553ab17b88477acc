import type { Io } from '../../../world/io';
import type { Code } from '../../runtime/library-entry';
import { define, withRuntime } from '../../runtime/rows';
import { compareStrings, toStr } from '../../runtime/strings';
import { needString } from '../../runtime/type-name';
import type { Value } from '../../runtime/values';
import { orOsError } from '../world';

function onPath(action: (io: Io, path: string, ...more: Value[]) => Value): Code {
  return withRuntime(({ io }, path: Value, ...more: Value[]) =>
    orOsError(() => action(io, needString(path, 'a path'), ...more)),
  );
}

function writer(method: 'writeFile' | 'appendFile'): Code {
  return onPath((io, path, text) => {
    io[method](path, needString(text, 'what is written'));
    return null;
  });
}

export default [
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
    'Replaces the text of a file, in UTF-8.',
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
    '(exists path)',
    'bool',
    'reads',
    'Whether there is such a file or folder.',
    onPath((io, path) => io.exists(path)),
  ),
  define(
    '(listdir path)',
    'list of str',
    'reads',
    'The names in a folder, sorted.',
    onPath((io, path) => io.listFolder(path).map(toStr).sort(compareStrings)),
  ),
];
