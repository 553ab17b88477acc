/** What the bytes of a Node say of it. The build imports this too, so it imports nothing. */

/** Node looks for a program within itself if `:1` follows this text, and not `:0`. */
export const FUSE = 'NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2';

export interface BaseFacts {
  readonly platform: 'linux' | 'win32' | 'darwin';
  /** As in `process.arch`. */
  readonly processor: string | undefined;
  readonly version: string;
}

/** The first bytes of ELF, PE and 64-bit Mach-O files, as Latin-1. */
const MAGICS = { linux: '\x7fELF', win32: 'MZ', darwin: '\xcf\xfa\xed\xfe' } as const;

export function platformOf(start: string): BaseFacts['platform'] | undefined {
  return (['linux', 'win32', 'darwin'] as const).find((name) => start.startsWith(MAGICS[name]));
}

/** A string says why no executable can be made from it. */
export function factsOfBase(bytes: Buffer): BaseFacts | string {
  const platform = platformOf(bytes.toString('latin1', 0, 4));
  if (platform === undefined) return 'it is not a program for one system and processor';
  if (bytes.includes(`${FUSE}:1`)) return 'it holds a program already';

  const version = /^node\.js\/(v[\d.]+)/.exec(textFrom(bytes, 'node.js/v', 32))?.[1];
  if (!bytes.includes(`${FUSE}:0`) || version === undefined) {
    return 'it is not a self-contained Node, as those from nodejs.org are';
  }
  if (!takesAssets(version)) return `it is ${version}, and 20.12, 22 or later is needed`;

  // Node holds the settings that it was built with, as JSON.
  const settings = textFrom(bytes, '"node_shared"', 8192);
  const libraries = [...settings.matchAll(/"node_shared_(\w+)":\s*true/g)].map(([, name]) => name);
  if (libraries.length > 0) {
    return `it needs libraries that other computers may lack (${libraries.join(', ')})`;
  }
  return { platform, processor: /"target_arch":\s*"(\w+)"/.exec(settings)?.[1], version };
}

function takesAssets(version: string): boolean {
  const [major, minor] = version.slice(1).split('.').map(Number);
  return major >= 22 || (major === 20 && minor >= 12);
}

function textFrom(bytes: Buffer, first: string, length: number): string {
  const start = bytes.indexOf(first);
  return start < 0 ? '' : bytes.toString('latin1', start, start + length);
}
