import type {
  Completions,
  ConsoleSession,
  ConsoleSurroundings,
  Interaction,
  Reply,
} from '../language/console';
import { joinPath } from '../project/paths';
import { Source } from '../text/source';
import { NAMING_PREFIXES, Surveyor } from './analysis/surveyor';
import { boot } from './interpreter/boot';
import { Interpreter } from './interpreter/interpreter';
import { allEntries, nameOf } from './machine/dictionary';
import { readSource } from './source/source-file';
import { describeStack } from './interpreter/stack-text';
import { builtInWords } from './words';

export const interaction: Interaction = {
  isUnfinished: (text) => new Surveyor(text, false).isCompiling,
  open: (surroundings) => new RetroConsole(surroundings),
};

class RetroConsole implements ConsoleSession {
  private readonly interpreter: Interpreter;
  private readonly loaded = new Map<string, Source>();

  constructor(private readonly surroundings: ConsoleSurroundings) {
    this.interpreter = new Interpreter(boot(surroundings.io));
  }

  enter(text: string): Reply {
    return this.run(new Source(joinPath(this.surroundings.folder, '<console>'), text));
  }

  load(path: string): Reply {
    const source = readSource(path, this.surroundings.files);
    this.loaded.set(path, source);
    return this.run(source);
  }

  sources(): readonly Source[] {
    return [...this.loaded.values()];
  }

  complete(text: string): Completions {
    const { machine } = this.interpreter;
    let start = Math.max(...[...' \t\n'].map((space) => text.lastIndexOf(space))) + 1;
    if (start < text.length && NAMING_PREFIXES.includes(text[start])) start++;
    const names = new Set(allEntries(machine).map((entry) => nameOf(machine, entry)));
    const matches = [...names].filter((name) => name.startsWith(text.slice(start))).sort();
    const candidates = matches.map((name) => {
      const effect = builtInWords().get(name)?.effect;
      return { name, detail: effect === undefined ? '' : `(${effect})` };
    });
    return { start, candidates };
  }

  /** An entry that fails or is interrupted leaves the stack as it found it. */
  private run(source: Source): Reply {
    const { interpreter, surroundings } = this;
    const { machine } = interpreter;
    const before = machine.stack.slice();
    let hasSucceeded = false;
    try {
      interpreter.open(source);
      const outcome = interpreter.runToEnd(() => surroundings.checkForInterrupt());
      if (outcome.failure) return { kind: 'failed', outcome };
      hasSucceeded = true;
      if (machine.isHalted) return { kind: 'exited', outcome };
      const isQuiet = machine.depth === 0 || machine.isCompiling;
      return { kind: 'done', echo: isQuiet ? null : { text: describeStack(machine), parts: [] } };
    } finally {
      if (!hasSucceeded) interpreter.recover(before);
    }
  }
}
