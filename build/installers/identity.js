/** How the IDE is known to a desktop. */
export const EXECUTABLE = 'joopathon-studio';

/** Electron tells the desktop this name, by which a window gets its launcher's icon. */
export const DESKTOP_NAME = `${EXECUTABLE}.desktop`;

export const ICON = 'build/icons/icon.png';
export const CATEGORIES = 'Development;IDE';

export const FILE_TYPES = [
  {
    ext: ['jp', 'joop', 'remo', 'jyn', 'coop'],
    name: 'Joopathon source',
    type: 'text/x-joopathon',
  },
  { ext: ['jpbc', 'jptx'], name: 'Joopathon byte code', type: 'application/x-joopathon-bytecode' },
  { ext: ['retro', 'forth'], name: 'RETRO source', type: 'text/x-retro' },
];
