/** Paths as text, by the rules of Python's `os.path` on the system where the program runs. */

/** A drive such as `C:`, or a share such as `\\host\share`. */
const DRIVE = /^(?:[A-Za-z]:|[\\/]{2}[^\\/]+[\\/][^\\/]+)/;

export class Paths {
  private readonly isWindows: boolean;

  constructor(platform: string) {
    this.isWindows = platform === 'win32';
  }

  isSeparator(character: string | undefined): boolean {
    return character === '/' || (this.isWindows && character === '\\');
  }

  /** Its folder, and its last part. */
  split(path: string): [folder: string, name: string] {
    const start = this.driveOf(path).length;
    let cut = path.length;
    while (cut > start && !this.isSeparator(path[cut - 1])) cut--;
    let end = cut;
    while (end > start && this.isSeparator(path[end - 1])) end--;
    return [path.slice(0, end === start ? cut : end), path.slice(cut)];
  }

  /** The periods at the start of a name begin no extension. */
  splitExtension(path: string): [root: string, extension: string] {
    let start = path.length;
    while (start > 0 && !this.isSeparator(path[start - 1])) start--;
    const name = path.slice(start).replace(/^\.+/, '');
    const cut = path.length - (name.includes('.') ? name.length - name.lastIndexOf('.') : 0);
    return [path.slice(0, cut), path.slice(cut)];
  }

  join(path: string, part: string): string {
    const [drive, newDrive] = [this.driveOf(path), this.driveOf(part)];
    if (newDrive !== '' && newDrive.toLowerCase() !== drive.toLowerCase()) return part;
    const [head, tail] = [path.slice(drive.length), part.slice(newDrive.length)];
    const start = newDrive || drive;
    if (this.isSeparator(tail[0])) return start + tail;
    const isOpen = head === '' ? start.length <= 2 || tail === '' : this.isSeparator(head.at(-1));
    return start + head + (isOpen ? '' : this.isWindows ? '\\' : '/') + tail;
  }

  private driveOf(path: string): string {
    return (this.isWindows && DRIVE.exec(path)?.[0]) || '';
  }
}
