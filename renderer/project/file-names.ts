/** Says what is wrong with the name of a file, which may lead with folders, or gives null. */
export function checkFileName(name: string, isWindows: boolean): string | null {
  if (name.trim() === '') return 'Type a name.';
  const parts = name.trim().split('/');
  if (parts.some((part) => part === '' || part === '.' || part === '..')) {
    return 'A name cannot be “.” or “..”, nor start or end with “/”.';
  }
  const forbidden = (isWindows ? /[\\<>:"|?*]/ : /\\/).exec(name)?.[0];
  return forbidden ? `A name cannot contain “${forbidden}”.` : null;
}
