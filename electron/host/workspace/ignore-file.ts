import { EXTENSIONS } from '../../../shared/joopathon/bytecode/format';
import { MAP_EXTENSION } from '../../../shared/packaging/formats';

/** For a new project or repository. */
export const IGNORE_FILE = {
  name: '.gitignore',
  text: [
    '# Byte code, which joop build makes again. A library in a subfolder is kept.',
    ...EXTENSIONS.flatMap((extension) => [`/*${extension}`, `/*${extension}${MAP_EXTENSION}`]),
    '',
    '# What file managers leave behind',
    '.DS_Store',
    'Thumbs.db',
    '',
  ].join('\n'),
};
