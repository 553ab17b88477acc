/**
 * Paths as analysis sees them on every system: `/` between parts, and a root that is `/`, a drive
 * such as `C:/`, or a network share such as `//host/share/`.
 */
const ROOT = /^(?:[A-Za-z]:\/|\/\/[^/]+\/[^/]+(?:\/|$)|\/)/;

function rootOf(path: string): string {
  return ROOT.exec(path)?.[0] ?? '';
}

function partsOf(path: string): string[] {
  return path.slice(rootOf(path).length).split('/').filter(Boolean);
}

export function isAbsolute(path: string): boolean {
  return ROOT.test(path);
}

/** The same path without `.`, doubled or trailing slashes, or any `..` that can be undone. */
export function normalizePath(path: string): string {
  const root = rootOf(path).replace(/[^/]$/, '$&/');
  const parts: string[] = [];
  for (const part of partsOf(path)) {
    if (part === '.') continue;
    if (part !== '..') parts.push(part);
    else if (parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (root === '') parts.push(part);
  }
  return root + parts.join('/') || '.';
}

/** A path that is written from some folder, normalized and in NFC; null if it leads out of that. */
export function pathWithin(written: string): string | null {
  const path = normalizePath(written.replaceAll('\\', '/')).normalize('NFC');
  return isAbsolute(path) || path.split('/')[0] === '..' ? null : path;
}

export function joinPath(folder: string, ...parts: readonly string[]): string {
  return normalizePath([folder.replace(/\/$/, ''), ...parts, ''].join('/'));
}

/** Windows takes either slash, and a drive letter in either case. Here each has one spelling. */
export function fromWindowsPath(path: string): string {
  return path.replaceAll('\\', '/').replace(/^[a-z]:/, (drive) => drive.toUpperCase());
}

/** `given` itself if it is absolute, else that path under `folder`, as the folder's system reads it. */
export function resolvePath(folder: string, given: string): string {
  const root = rootOf(folder);
  const isOnWindows = root.length > 1;
  const path = isOnWindows ? fromWindowsPath(given) : given;
  if (isOnWindows && rootOf(path) === '/') return joinPath(root, path);
  return isAbsolute(path) ? normalizePath(path) : joinPath(folder, path);
}

/** The folder that holds a path. A root is its own. */
export function folderOf(path: string): string {
  return normalizePath(rootOf(path) + partsOf(path).slice(0, -1).join('/'));
}

export function baseName(path: string): string {
  return partsOf(path).at(-1) ?? '';
}

/** In lower case with its period, or empty. */
export function extensionOf(path: string): string {
  const name = baseName(path);
  return name.slice(stemOf(name).length).toLowerCase();
}

/** A file's name without its folder and extension. */
export function stemOf(path: string): string {
  const name = baseName(path);
  const period = name.lastIndexOf('.');
  return period > 0 ? name.slice(0, period) : name;
}

/**
 * Adds the extension to a name that was typed without one. The `.2` of `v1.2` is none, `.gitignore`
 * needs none, and a final period asks for none.
 */
export function withDefaultExtension(path: string, extension: string): string {
  if (/[^/.]\.$/.test(path)) return path.slice(0, -1);
  return /^\.|\.\d*\p{L}[^.\s]*$/u.test(baseName(path)) ? path : path + extension;
}

/** Whether `path` is `folder` or lies somewhere below it. Both must be normalized. */
export function isInside(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith('/') ? folder : `${folder}/`);
}

/** The way from a folder to a path; the path itself if their roots differ. */
export function relativePath(folder: string, path: string): string {
  if (rootOf(folder) !== rootOf(path)) return path;
  const from = partsOf(folder);
  const to = partsOf(path);
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return [...from.slice(shared).map(() => '..'), ...to.slice(shared)].join('/') || '.';
}
