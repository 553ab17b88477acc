/** The IDE's own packages. `npm run package` builds them into release/. */
import { join } from 'node:path';
import { Arch } from 'electron-builder';
import { carryBase } from './installers/carry-base.js';
import { CATEGORIES, DESKTOP_NAME, EXECUTABLE, FILE_TYPES, ICON } from './installers/identity.js';
import { LINUX_PACKAGES } from './installers/linux-packages.js';

/** @typedef {import('electron-builder').AfterPackContext} Context */

/** The first Electron that has the fuse for `file://` pages. */
const FILE_PROTOCOL_FUSE_SINCE = 29;

/** Such packages are only for tests: they are not compressed, and Playwright can attach. */
const IS_TRIAL = Boolean(process.env.JOOP_TRIAL_PACKAGE);

/** Those of our own making that `package.js` asks for. */
const LINUX_FORMATS = process.env.JOOP_LINUX_PACKAGES?.split(' ').filter(Boolean) ?? [];

/**
 * @param {Context} context
 * @returns {Promise<void>}
 */
async function finishFolder(context) {
  const { packager, appOutDir: folder, outDir, electronPlatformName: platform } = context;
  const processor = Arch[context.arch];
  await carryBase(packager.getResourcesDir(folder), platform, processor);
  await setFuses(context);
  for (const format of platform === 'linux' ? LINUX_FORMATS : []) {
    const name = `${EXECUTABLE}-${packager.appInfo.version}-linux-${processor}.${format}`;
    const output = join(outDir, name);
    await LINUX_PACKAGES[format]({ folder, output, processor, isCompressed: !IS_TRIAL });
    console.log(`Wrote ${output}`);
  }
}

/**
 * The option `electronFuses` would set them only after our own packages are made.
 * @param {Context} context
 * @returns {Promise<void>}
 */
async function setFuses(context) {
  const { packager } = context;
  const isRecent = parseInt(packager.info.framework.version) >= FILE_PROTOCOL_FUSE_SINCE;
  const fuses = await packager['generateFuseConfig']({
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: IS_TRIAL,
    enableEmbeddedAsarIntegrityValidation: true,
    onlyLoadAppFromAsar: true,
    grantFileProtocolExtraPrivileges: isRecent ? false : undefined,
    resetAdHocDarwinSignature: true,
  });
  await packager.addElectronFuses(context, fuses);
}

/** @type {import('electron-builder').Configuration} */
export default {
  appId: 'org.joopathon.studio',
  artifactName: `${EXECUTABLE}-\${version}-\${os}-\${arch}.\${ext}`,
  directories: { output: 'release', buildResources: 'build/icons' },
  icon: ICON,
  publish: null,

  files: ['dist/{electron,preload,renderer,workers,bundles}/**', 'examples/**'],
  // All is bundled, so there are no packages to rebuild or to collect.
  beforeBuild: async () => false,
  electronLanguages: ['en-US', 'en'],
  afterPack: finishFolder,

  // On Linux an entry takes one extension.
  fileAssociations: FILE_TYPES.flatMap(({ ext, name, type }) =>
    ext.map((each) => ({ ext: each, name, description: name, mimeType: type })),
  ),

  linux: { target: ['AppImage'], executableName: EXECUTABLE, category: CATEGORIES },
  extraMetadata: { desktopName: DESKTOP_NAME },
  // The default one makes an AppImage that needs libfuse2, and whose launcher turns the sandbox off.
  toolsets: { appimage: '1.0.3' },
  win: { target: ['nsis'] },
  // Windows takes file associations only from an install for the whole machine.
  nsis: { oneClick: false, perMachine: true, allowToChangeInstallationDirectory: true },
  mac: { target: ['dmg'], category: 'public.app-category.developer-tools' },
};
