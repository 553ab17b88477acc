import ignore, { type Ignore } from 'ignore';
import { statOrNull, type Inputs } from './inputs';
import type { Location } from './location';
import { fileMatcher, fromTop, parentOf, ruleLines } from './patterns';
import type { Settings } from './settings';

/** True for `text`, false for `-text`, and a string for `text=auto`. */
export type Attributes = Readonly<Record<string, string | boolean | undefined>>;

interface AttributeRule {
  matches(path: string): boolean;
  readonly words: readonly string[];
}

const MACRO = '[attr]';

/** Which paths are ignored, and what attributes each has. Paths are from the repository's top. */
export class Rules {
  private readonly ignorecase: boolean;
  private readonly ignores = new Map<string, Ignore>();
  private readonly attributeRules = new Map<string, AttributeRule[]>();
  private readonly macros = new Map([['binary', ['-diff', '-merge', '-text']]]);
  private readonly weakest: { ignores: string[]; attributes: AttributeRule[] };
  private readonly strongestAttributes: AttributeRule[];

  constructor(
    private readonly location: Location,
    settings: Settings,
    private readonly inputs: Inputs,
  ) {
    const info = (name: string): string => inputs.text(`${location.common}/info/${name}`);
    this.ignorecase = settings.isOn('core.ignorecase');
    this.weakest = {
      ignores: [settings.fileText('core.excludesfile', 'ignore'), info('exclude')].flatMap(
        ruleLines,
      ),
      attributes: this.parseAttributes(settings.fileText('core.attributesfile', 'attributes'), ''),
    };
    this.strongestAttributes = this.parseAttributes(info('attributes'), '');
  }

  /** A folder's path ends in a slash. */
  isIgnored(path: string): boolean {
    return this.ignoresIn(parentOf(path)).ignores(path);
  }

  attributesOf(path: string): Attributes {
    const attributes: Record<string, Attributes[string]> = {};
    const expanded = new Set<string>();
    const apply = (word: string): void => {
      const [, sign, name, value] = /^([-!]?)([^=]*)(?:=(.*))?$/.exec(word) ?? [];
      const state: Attributes[string] =
        sign === '!' ? undefined : sign === '-' ? false : value || true;
      attributes[name] = state;
      if (state !== true || expanded.has(name)) return;
      expanded.add(name);
      this.macros.get(name)?.forEach(apply);
      expanded.delete(name);
    };
    for (const rule of [...this.attributeRulesIn(parentOf(path)), ...this.strongestAttributes]) {
      if (rule.matches(path)) rule.words.forEach(apply);
    }
    return attributes;
  }

  private ignoresIn(folder: string): Ignore {
    let rules = this.ignores.get(folder);
    if (rules !== undefined) return rules;
    const own = ruleLines(this.textIn(folder, '.gitignore')).map((line) => fromTop(line, folder));
    const outer = folder === '' ? null : this.ignoresIn(parentOf(folder));
    rules =
      outer !== null && own.length === 0
        ? outer
        : ignore({ ignorecase: this.ignorecase, allowRelativePaths: true })
            .add(outer ?? this.weakest.ignores)
            .add(own);
    this.ignores.set(folder, rules);
    return rules;
  }

  private attributeRulesIn(folder: string): AttributeRule[] {
    let rules = this.attributeRules.get(folder);
    if (rules !== undefined) return rules;
    const outer = folder === '' ? this.weakest.attributes : this.attributeRulesIn(parentOf(folder));
    rules = [...outer, ...this.parseAttributes(this.textIn(folder, '.gitattributes'), folder)];
    this.attributeRules.set(folder, rules);
    return rules;
  }

  private parseAttributes(text: string, folder: string): AttributeRule[] {
    return ruleLines(text).flatMap((line) => {
      const [first, ...words] = line.match(/"[^"]*"|\S+/g)!;
      const pattern = first.replace(/^"(.*)"$/, '$1');
      if (pattern.startsWith(MACRO) && folder === '') {
        this.macros.set(pattern.slice(MACRO.length), words);
      }
      if (pattern.startsWith(MACRO) || /^[!#]/.test(pattern)) return [];
      return { matches: fileMatcher(fromTop(pattern, folder), this.ignorecase), words };
    });
  }

  /** Within the project, the watcher tells of a new one, so a missing one need not be polled. */
  private textIn(folder: string, name: string): string {
    const path = `${this.location.top}/${folder}${name}`;
    const isInProject = folder.startsWith(this.location.prefix);
    return isInProject && statOrNull(path) === null ? '' : this.inputs.text(path);
  }
}
