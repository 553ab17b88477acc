/**
 * The tar.gz and the deb, made with the system's own tools. electron-builder would download its
 * own, demand a home page and an address, and install into a folder with a space in its name.
 */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { ROOT } from '../paths.js';
import { CATEGORIES, DESKTOP_NAME, EXECUTABLE, FILE_TYPES, ICON } from './identity.js';

/**
 * @typedef {object} Order
 * @property {string} folder The IDE, as electron-builder has laid it out.
 * @property {string} output
 * @property {string} processor As in `process.arch`.
 * @property {boolean} isCompressed
 */

/** @type {Record<string, (order: Order) => void | Promise<void>>} */
export const LINUX_PACKAGES = { 'tar.gz': writeArchive, deb: writeDeb };

const PRODUCT = JSON.parse(fs.readFileSync(join(ROOT, 'package.json'), 'utf8'));
const HOME = `/opt/${EXECUTABLE}`;
const READABLE_BY_ALL = 'u=rwX,go=rX';

/** @type {Record<string, string>} */
const DEBIAN_PROCESSORS = { x64: 'amd64', arm64: 'arm64' };

const DESKTOP_ENTRY = `[Desktop Entry]
Type=Application
Name=${PRODUCT.productName}
Comment=${PRODUCT.description}
Exec=${HOME}/${EXECUTABLE} %f
Icon=${EXECUTABLE}
StartupWMClass=${EXECUTABLE}
Categories=${CATEGORIES};
MimeType=${FILE_TYPES.map(({ type }) => `${type};`).join('')}
`;

/** @param {Order} order */
async function writeArchive({ folder, output, isCompressed }) {
  const options = ['--owner=0', '--group=0', '--numeric-owner', `--mode=${READABLE_BY_ALL}`];
  const rename = `--transform=s,^${basename(folder)},${basename(output, '.tar.gz')},`;
  const tar = spawn('tar', ['--create', '--file=-', ...options, rename, basename(folder)], {
    cwd: dirname(folder),
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const gzip = createGzip({ level: isCompressed ? 9 : 0 });
  const written = pipeline(tar.stdout, gzip, fs.createWriteStream(output));
  const [[status]] = await Promise.all([once(tar, 'close'), written]);
  if (status !== 0) throw new Error(`tar could not pack ${folder}`);
}

/** @param {Order} order */
function writeDeb({ folder, output, processor, isCompressed }) {
  const root = fs.mkdtempSync(join(dirname(output), 'deb-'));
  try {
    fs.cpSync(folder, join(root, HOME), { recursive: true, verbatimSymlinks: true });
    const files = {
      'DEBIAN/control': controlFile(processor, folder),
      [`usr/share/applications/${DESKTOP_NAME}`]: DESKTOP_ENTRY,
      [`usr/share/mime/packages/${EXECUTABLE}.xml`]: mimeTypes(),
      [`usr/share/pixmaps/${EXECUTABLE}.png`]: fs.readFileSync(join(ROOT, ICON)),
    };
    for (const [path, content] of Object.entries(files)) {
      fs.mkdirSync(dirname(join(root, path)), { recursive: true });
      fs.writeFileSync(join(root, path), content);
    }
    fs.mkdirSync(join(root, 'usr/bin'));
    fs.symlinkSync(`../..${HOME}/${EXECUTABLE}`, join(root, 'usr/bin', EXECUTABLE));
    execFileSync('chmod', ['-R', READABLE_BY_ALL, root]);
    // With this helper, the sandbox works where AppArmor denies user namespaces.
    fs.chmodSync(join(root, HOME, 'chrome-sandbox'), 0o4755);
    const compression = isCompressed ? '-Zxz' : '-Znone';
    execFileSync('dpkg-deb', ['--root-owner-group', compression, '--build', root, output]);
  } finally {
    fs.rmSync(root, { recursive: true });
  }
}

/**
 * @param {string} processor
 * @param {string} folder
 * @returns {string}
 */
function controlFile(processor, folder) {
  // Debian's own tools take the maintainer from these.
  const { DEBFULLNAME: name = PRODUCT.author, DEBEMAIL: address } = process.env;
  return `Package: ${EXECUTABLE}
Version: ${PRODUCT.version.replace('-', '~')}
Architecture: ${DEBIAN_PROCESSORS[processor]}
Maintainer: ${address ? `${name} <${address}>` : name}
Installed-Size: ${parseInt(execFileSync('du', ['-sk', folder], { encoding: 'utf8' }))}
Depends: libasound2t64 | libasound2, libgbm1, libgtk-3-0t64 | libgtk-3-0, libnss3, libstdc++6
Recommends: libglib2.0-bin, xdg-utils
Section: devel
Priority: optional
Description: ${PRODUCT.productName}
 ${PRODUCT.description}.
`;
}

/** @returns {string} */
function mimeTypes() {
  const types = FILE_TYPES.flatMap(({ ext, name, type }) => [
    `  <mime-type type="${type}">`,
    `    <comment>${name}</comment>`,
    ...ext.map((each) => `    <glob pattern="*.${each}"/>`),
    '  </mime-type>',
  ]);
  return `<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
${types.join('\n')}
</mime-info>
`;
}
