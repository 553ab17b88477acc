/** The IDE's own packages. `npm run package` builds them into release/. */

const EXECUTABLE = 'joopathon-studio';
/** The first Electron that has the fuse for `file://` pages. */
const FILE_PROTOCOL_FUSE_SINCE = 29;

const FILE_TYPES = [
  {
    ext: ['jp', 'joop', 'remo', 'jyn', 'coop'],
    name: 'Joopathon source',
    type: 'text/x-joopathon',
  },
  { ext: ['jpbc', 'jptx'], name: 'Joopathon byte code', type: 'application/x-joopathon-bytecode' },
  { ext: ['retro', 'forth'], name: 'RETRO source', type: 'text/x-retro' },
];

/**
 * The fuses that depend on what is being built.
 * @param {import('electron-builder').AfterPackContext} context
 * @returns {Promise<void>}
 */
async function setVaryingFuses(context) {
  const { packager, targets } = context;
  const isRecent = parseInt(packager.info.framework.version) >= FILE_PROTOCOL_FUSE_SINCE;
  const fuses = await packager['generateFuseConfig']({
    // A bare folder is built in order to test it, and Playwright attaches through `--inspect`.
    enableNodeCliInspectArguments: targets.every(({ name }) => name === 'dir'),
    grantFileProtocolExtraPrivileges: isRecent ? false : undefined,
  });
  await packager.addElectronFuses(context, fuses);
}

/** @type {import('electron-builder').Configuration} */
export default {
  appId: 'org.joopathon.studio',
  artifactName: `${EXECUTABLE}-\${version}-\${os}-\${arch}.\${ext}`,
  directories: { output: 'release', buildResources: 'build/icons' },
  icon: 'build/icons/icon.png',
  publish: null,

  files: ['dist/{electron,preload,renderer,workers,bundles}/**', 'examples/**'],
  // All is bundled, so there are no packages to rebuild or to collect.
  beforeBuild: async () => false,
  electronLanguages: ['en-US', 'en'],

  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableEmbeddedAsarIntegrityValidation: true,
    onlyLoadAppFromAsar: true,
    resetAdHocDarwinSignature: true,
  },
  afterPack: setVaryingFuses,

  // On Linux an entry takes one extension.
  fileAssociations: FILE_TYPES.flatMap(({ ext, name, type }) =>
    ext.map((each) => ({ ext: each, name, description: name, mimeType: type })),
  ),

  linux: {
    target: ['AppImage', 'deb'],
    executableName: EXECUTABLE,
    category: 'Development;IDE',
    // A deb must have both of these. Whoever publishes one gives real addresses.
    maintainer: 'The Joopathon Studio developers <developers@joopathon.invalid>',
  },
  extraMetadata: { homepage: 'https://joopathon.invalid' },
  win: { target: ['nsis'] },
  // Windows takes file associations only from an install for the whole machine.
  nsis: { oneClick: false, perMachine: true, allowToChangeInstallationDirectory: true },
  mac: { target: ['dmg'], category: 'public.app-category.developer-tools' },
};
