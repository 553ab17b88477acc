import { brotliCompressSync, constants } from 'node:zlib';
import { strToU8, zipSync, type ZipOptions } from 'fflate';
import { readBytecode } from '../../../shared/joopathon/bytecode/read';
import { soleEngineOf } from '../../../shared/joopathon/engine-choice';
import type { Encoded } from '../../../shared/packaging/encode-target';
import { FORMAT_EXTENSIONS } from '../../../shared/packaging/formats';
import { runtimeScript, standaloneScript } from './runtime-script';

/** A launcher finds the runtime by its own name, so no text of the user's goes into a script. */
const UNIX_LAUNCHER = `#!/bin/sh
if ! command -v node >/dev/null 2>&1; then
  echo "This program needs Node.js 18 or later, and there is no node on PATH." >&2
  exit 127
fi
self=$0
case $self in */*) ;; *) self=./$self ;; esac
while [ -L "$self" ]; do
  link=$(readlink "$self")
  case $link in /*) self=$link ;; *) self=\${self%/*}/$link ;; esac
done
# Node would drop a ".." together with the name before it, though that may be a link.
folder=$(CDPATH= cd -P -- "\${self%/*}/" && pwd -P) || exit
exec node -- "$folder/\${self##*/}.cjs" "$@"
`;

const WINDOWS_LAUNCHER = `@echo off
where node >nul 2>nul || (
  echo This program needs Node.js 18 or later, and there is no node on PATH. 1>&2
  exit /b 127
)
node "%~dpn0.cjs" %*
exit /b %errorlevel%
`.replaceAll('\n', '\r\n');

/**
 * What is compressed already has no repeats worth finding, and a search for them makes it 2% longer.
 * fflate's table for that search has 12 + `mem` bits, and its types stop at 0.
 */
const WITHOUT_SEARCH: ZipOptions = { level: 1, mem: -4 as 0 };

const IN_ONE_BLOCK = { params: { [constants.BROTLI_PARAM_LGBLOCK]: 20 } };

const MADE_ON_UNIX = 3;
const REGULAR_FILE = 0o100000;
/** A zip holds local time, so this gives the same bytes in every zone. */
const FIXED_TIME = new Date(2000, 0, 1);

export function zipDistribution(fileName: string, encoded: Encoded): Uint8Array {
  const { bytes } = encoded;
  const engines = soleEngineOf(readBytecode(bytes).program) ?? 'both-engines';
  const thread = standaloneScript(engines, encoded);
  const runtime = strToU8(selfUnpacking(runtimeScript('zip'), thread));
  return zipSync({
    [fileName]: [strToU8(UNIX_LAUNCHER), withMode(0o755)],
    [`${fileName}.cmd`]: [strToU8(WINDOWS_LAUNCHER), withMode(0o644)],
    [`${fileName}.cjs`]: [runtime, { ...withMode(0o644), ...WITHOUT_SEARCH }],
    [fileName + FORMAT_EXTENSIONS.bytecode]: [bytes, withMode(0o644)],
  });
}

/** Brotli does a seventh better than a zip's own method, and every Node can undo it. */
function selfUnpacking(main: string, thread: string): string {
  const packed = brotliCompressSync(main + thread, IN_ONE_BLOCK).toString('base64');
  const split = Buffer.byteLength(main);
  return `// The Joopathon runtime, compressed with Brotli. It runs the byte code beside this file.
const packed = Buffer.from('${packed}', 'base64');
const both = require('node:zlib').brotliDecompressSync(packed);
const range = require('node:worker_threads').isMainThread ? [0, ${split}] : [${split}];
const script = both.toString('utf8', ...range);
require('node:vm').compileFunction(script, ['require', '__filename'])(require, __filename);
`;
}

function withMode(mode: number): ZipOptions {
  return { os: MADE_ON_UNIX, attrs: (REGULAR_FILE | mode) << 16, mtime: FIXED_TIME, level: 9 };
}
