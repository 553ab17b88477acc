/** Git's settings from all of their files. The library by itself reads only the repository's. */
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { GitConfigManager } from 'isomorphic-git/managers';
import { absolutePath } from '../system/disk';
import type { Inputs } from './inputs';
import type { Location } from './location';
import { fileMatcher } from './patterns';

const INCLUDE_DEPTH_LIMIT = 10;

interface ParsedLine {
  readonly path: string;
  readonly name: string | null;
  readonly value: string | null;
}

export class Settings {
  private readonly values = new Map<string, string>();

  private constructor(
    private readonly location: Location,
    private readonly branch: string | null,
    private readonly inputs: Inputs,
  ) {}

  static async read(location: Location, branch: string | null, inputs: Inputs): Promise<Settings> {
    const settings = new Settings(location, branch, inputs);
    const own = [join(location.common, 'config'), join(location.own, 'config.worktree')];
    for (const file of [...systemFiles(), ...userFiles(), ...own]) await settings.add(file, 0);
    return settings;
  }

  /** The key's section and name are in lower case. */
  get(key: string): string | undefined {
    return this.values.get(key);
  }

  isOn(key: string, byDefault = false): boolean {
    const value = this.get(key);
    return value === undefined ? byDefault : /^(true|yes|on|[1-9]\d*)$/i.test(value);
  }

  /** The text of the file that a setting names, or else of the user's file of this name. */
  fileText(key: string, usualName: string): string {
    const named = this.get(key);
    const path = named === undefined ? userFile(usualName) : expandHome(named);
    return this.inputs.text(resolve(this.location.top, path));
  }

  private async add(file: string, depth: number): Promise<void> {
    const text = this.inputs.text(file);
    if (text === '' || depth > INCLUDE_DEPTH_LIMIT) return;
    const config = await GitConfigManager.get({ fs: { read: () => text } as never, gitdir: '' });
    for (const { path, name, value } of config.parsedConfig as ParsedLine[]) {
      if (name === null || value === null) continue;
      this.values.set(path, value);
      if (path === 'include.path' || this.isMetCondition(path, file)) {
        await this.add(resolve(dirname(file), expandHome(value)), depth + 1);
      }
    }
  }

  private isMetCondition(key: string, file: string): boolean {
    const [, kind, written] = /^includeif\.(gitdir|gitdir\/i|onbranch):(.+)\.path$/.exec(key) ?? [];
    if (kind === undefined) return false;
    const pattern = written.replace(/\/$/, '/**');
    if (kind === 'onbranch') return fileMatcher(`/${pattern}`, false)(this.branch ?? '.');
    const whole = expandHome(pattern).replace(/^\.(?=\/)/, () => absolutePath(dirname(file)));
    const anchored = whole.startsWith('/') ? whole : `**/${whole}`;
    return fileMatcher(anchored, kind === 'gitdir/i')(this.location.own.replace(/^\//, ''));
  }
}

function systemFiles(): string[] {
  const { GIT_CONFIG_NOSYSTEM, GIT_CONFIG_SYSTEM, ProgramFiles } = process.env;
  if (GIT_CONFIG_NOSYSTEM) return [];
  const usual = ProgramFiles ? join(ProgramFiles, 'Git/etc/gitconfig') : '/etc/gitconfig';
  return [GIT_CONFIG_SYSTEM ?? usual];
}

function userFiles(): string[] {
  const named = process.env.GIT_CONFIG_GLOBAL;
  return named === undefined ? [userFile('config'), join(homedir(), '.gitconfig')] : [named];
}

function userFile(name: string): string {
  return join(process.env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'git', name);
}

function expandHome(path: string): string {
  return path.replace(/^~(?=\/)/, () => absolutePath(homedir()));
}
