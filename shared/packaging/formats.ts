import { counted } from '../text/counted';

export const PACKAGE_FORMATS = ['bytecode', 'zip', 'html', 'exe'] as const;
export type PackageFormat = (typeof PACKAGE_FORMATS)[number];

export const FORMAT_EXTENSIONS: Readonly<Record<PackageFormat, string>> = {
  bytecode: '.jpbc',
  zip: '.zip',
  html: '.html',
  exe: '.exe',
};

/** Only on Windows does an executable have one. */
export function extensionFor(format: PackageFormat, isForWindows: boolean): string {
  return format === 'exe' && !isForWindows ? '' : FORMAT_EXTENSIONS[format];
}

/** In order. Byte code alone needs no bundling. */
export const PACKAGE_STEPS = ['linking', 'encoding', 'bundling', 'writing'] as const;
export type PackageStep = (typeof PACKAGE_STEPS)[number];

export { MAP_EXTENSION } from '../joopathon/bytecode/format';

const LONGEST_FILE_NAME = 60;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

/** A project's name as a file name that every system takes, and that leads to no other folder. */
export function fileNameFor(name: string): string {
  const plain = [...name.replace(/[\p{Cc}\p{Cs}/\\:*?"<>|]+/gu, '-')]
    .slice(0, LONGEST_FILE_NAME)
    .join('')
    .replace(/^[-. ]+|[-. ]+$/g, '');
  return plain.replace(WINDOWS_DEVICE, '$1-program') || 'program';
}

export function summaryOfAssets(assets: readonly { size: number }[]): string {
  const total = assets.reduce((sum, { size }) => sum + size, 0);
  return `${counted(assets.length, 'asset')}, ${formatSize(total)}`;
}

export function formatSize(bytes: number): string {
  if (bytes < 10_000) return `${bytes} bytes`;
  return bytes < 2 ** 20
    ? `${(bytes / 1024).toFixed(1)} KiB`
    : `${(bytes / 2 ** 20).toFixed(1)} MiB`;
}
