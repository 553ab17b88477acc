/** Installs and builds what is missing or stale. Imports no package, as none may be there yet. */
import { spawnSync } from 'node:child_process';
import { lstatSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DIST, pathsWithin, ROOT } from './paths.js';

const BUILT_MARK = join(DIST, '.built');

/**
 * These are the versions that Vite runs on.
 * @param {string} version Such as `20.19.0`.
 * @returns {boolean}
 */
export function isSupportedNode(version) {
  const [major, minor] = version.split('.').map(Number);
  return major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19);
}

/** @returns {void} */
export function ensureInstalled() {
  if (!isSupportedNode(process.versions.node)) {
    console.error(`Node 20 from 20.19, or 22.12 or later, is needed; this is ${process.version}.`);
    process.exit(1);
  }
  if (isInstalled()) return;
  console.error('Installing packages…');
  // On Windows npm is a batch file, which only a shell can start.
  const { status } = spawnSync('npm ci --include=dev --no-audit --no-fund --loglevel=error', {
    cwd: ROOT,
    stdio: 'inherit',
    shell: true,
  });
  if (status !== 0) process.exit(status ?? 1);
}

/** @returns {void} */
export function ensureBuilt() {
  ensureInstalled();
  const sources = pathsWithin('shared', 'electron', 'renderer', 'cli', 'build', 'docs');
  sources.push(join(ROOT, 'package.json'), join(ROOT, 'package-lock.json'));
  const built = modifiedAt(BUILT_MARK);
  if (sources.every((path) => modifiedAt(path) < built)) return;
  console.error('Building…');
  const status = runNode([join(ROOT, 'build/build.js')]);
  if (status !== 0) process.exit(status);
}

/**
 * @param {Date} began What is edited during a build is then newer than the build.
 * @returns {void}
 */
export function markBuilt(began) {
  writeFileSync(BUILT_MARK, '');
  utimesSync(BUILT_MARK, began, began);
}

/**
 * @param {string[]} args
 * @returns {number} The exit status.
 */
export function runNode(args) {
  return spawnSync(process.execPath, args, { cwd: ROOT, stdio: 'inherit' }).status ?? 1;
}

/** @returns {boolean} */
function isInstalled() {
  const modules = join(ROOT, 'node_modules');
  // A linked folder is managed elsewhere, and `npm ci` would empty it.
  if (lstatSync(modules, { throwIfNoEntry: false })?.isSymbolicLink()) return true;
  if (modifiedAt(join(modules, '.package-lock.json')) === 0) return false;
  const installed = lockedPackages(join(modules, '.package-lock.json'));
  return Object.entries(lockedPackages(join(ROOT, 'package-lock.json'))).every(
    ([path, wanted]) =>
      path === '' || wanted.optional || installed[path]?.version === wanted.version,
  );
}

/**
 * @param {string} lockFile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function lockedPackages(lockFile) {
  return JSON.parse(readFileSync(lockFile, 'utf8')).packages;
}

/**
 * @param {string} path
 * @returns {number} Zero if there is no such file.
 */
function modifiedAt(path) {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}
