import { EXTENSIONS } from '../../../shared/joopathon/bytecode/format';

/** For a new project or repository. */
export const IGNORE_FILE = {
  name: '.gitignore',
  text: [
    '# Byte code, which joop build makes again',
    ...EXTENSIONS.map((extension) => `*${extension}`),
    '',
    '# What file managers leave behind',
    '.DS_Store',
    'Thumbs.db',
    '',
  ].join('\n'),
};
