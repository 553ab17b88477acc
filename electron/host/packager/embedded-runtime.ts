/**
 * What an executable holds beside Node: a short main script, and as Node's "assets" the runtime,
 * the byte code and, where it can be made, the code that V8 compiled for that runtime.
 */
import { isBrief } from '../../../shared/joopathon/machine/brevity/is-brief';
import { readBytecode } from '../../../shared/joopathon/bytecode/read';
import { encodeTarget, type Encoded } from '../../../shared/packaging/encode-target';
import { MemoryTree } from '../../../shared/project/memory-tree';
import { runtimeScript, standaloneScript } from './runtime-script';
import BRIEF_SAMPLE from './warm-up/brief.jp?raw';
import ORDINARY_SAMPLE from './warm-up/ordinary.jp?raw';

/** What the standalone runtime is told of its program. */
export interface Embedded {
  readonly bytecode: Uint8Array;
  /** A warm-up is an ordinary program on the main thread. */
  readonly kind: 'brief' | 'threaded' | 'warm-up';
}

export interface EmbeddedRuntime {
  readonly mainScript: string;
  readonly runtime: string;
  /** Run in a folder with the file `runtime`, this leaves the file `cache` there. */
  readonly warmUpScript: string;
}

export function embeddedRuntime({ bytes, parts }: Encoded): EmbeddedRuntime {
  const runsBriefly = isBrief(readBytecode(bytes).program);
  const sample = encodeSample(runsBriefly ? BRIEF_SAMPLE : ORDINARY_SAMPLE);
  const standalone = standaloneScript('both-engines', { parts: [...parts, ...sample.parts] });
  return {
    mainScript: runsBriefly ? loader('brief') : threadStarter(),
    runtime: `(function (require, EMBEDDED) {${standalone}})`,
    warmUpScript: warmUp(sample.bytes, runsBriefly ? 'brief' : 'warm-up'),
  };
}

function encodeSample(text: string): Encoded {
  return encodeTarget('/main.jp', new MemoryTree({ '/main.jp': text }), { debug: false }).encoded!;
}

function loader(kind: Embedded['kind']): string {
  return `const { getRawAsset } = require('node:sea');
const { Script } = require('node:vm');
const asset = (name) => Buffer.from(getRawAsset(name));
const script = new Script(asset('runtime').toString(), { cachedData: asset('cache') });
script.runInThisContext()(require, { bytecode: asset('bytecode'), kind: '${kind}' });`;
}

/** The program's thread has no file to start from, so the main thread holds its script as text. */
function threadStarter(): string {
  const thread = JSON.stringify(loader('threaded'));
  return `const THREAD_SCRIPT = ${thread};\n${runtimeScript('executable')}`;
}

function warmUp(sample: Uint8Array, kind: Embedded['kind']): string {
  return `const { readFileSync, writeFileSync } = require('node:fs');
const { Script } = require('node:vm');
const script = new Script(readFileSync('runtime', 'utf8'));
process.on('exit', () => writeFileSync('cache', script.createCachedData()));
script.runInThisContext()(require, { bytecode: Buffer.from([${sample}]), kind: '${kind}' });`;
}
