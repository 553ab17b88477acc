/** Puts a Node into a package of the IDE, which makes executables from it. */
import {
  chmodSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { tsImport } from 'tsx/esm/api';

/** From the folder of `node`: in Node's own archives, and in its Linux packages. */
const LICENSE_PLACES = ['LICENSE', '../LICENSE', '../share/doc/nodejs/LICENSE'];

/**
 * It is the running Node, or the one that `JOOP_NODE_BASE` names.
 * @param {string} resources The package's folder of that name.
 * @param {string} platform
 * @param {string} processor
 * @returns {Promise<void>}
 */
export async function carryBase(resources, platform, processor) {
  /** @type {typeof import('../../electron/host/packager/base-facts')} */
  const { factsOfBase } = await load('host/packager/base-facts');
  /** @type {typeof import('../../electron/product/paths')} */
  const { CARRIED_BASE_FOLDER } = await load('product/paths');

  const node = realpathSync(process.env.JOOP_NODE_BASE || process.execPath);
  const facts = factsOfBase(readFileSync(node));
  if (typeof facts === 'string') throw unfit(node, facts);
  if (facts.platform !== platform || facts.processor !== processor) {
    throw unfit(node, `it is not for ${platform} on ${processor}`);
  }
  const license = LICENSE_PLACES.map((place) => join(dirname(node), place)).find(existsSync);
  if (license === undefined) throw unfit(node, 'its LICENSE, which must go with it, is not there');

  const folder = join(resources, CARRIED_BASE_FOLDER);
  const copy = join(folder, platform === 'win32' ? 'node.exe' : 'node');
  mkdirSync(folder, { recursive: true });
  copyFileSync(node, copy);
  chmodSync(copy, 0o755);
  copyFileSync(license, join(folder, 'LICENSE'));
}

/** @param {string} file In `electron/`, less its extension. */
function load(file) {
  return tsImport(`../../electron/${file}.ts`, import.meta.url);
}

/**
 * @param {string} node
 * @param {string} reason
 * @returns {Error}
 */
function unfit(node, reason) {
  return new Error(`The IDE cannot carry ${node}: ${reason}. Name another in JOOP_NODE_BASE.`);
}
