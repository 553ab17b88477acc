/** The names and lines of a program's functions, from its source or from a release build's map. */
import { buildOf, MAP_EXTENSION } from '../bytecode/format';
import { loadMap, type BytecodeMap } from '../bytecode/map';
import type { Program } from '../code/program';
import type { Routine } from '../../language/profiling';
import { baseName } from '../../project/paths';
import { UnreadableFile, type SourceTree } from '../../text/source-tree';

export class Naming {
  private constructor(
    readonly program: Program,
    private readonly map: BytecodeMap | null,
    readonly caveat: string | null,
  ) {}

  /** `entry` is the file that the program came from, beside which its map may lie. */
  static of(program: Program, entry: string, files: SourceTree): Naming {
    if (program.spans !== null) return new Naming(program, null, null);
    const without = (cause: string): Naming =>
      new Naming(program, null, `A release build has names and lines only in its map: ${cause}.`);
    const path = entry + MAP_EXTENSION;
    try {
      const map = loadMap(path, files);
      return buildOf(map.checksum) === program.build
        ? new Naming(program, map, null)
        : without(`${baseName(path)} is the map of another build`);
    } catch (error) {
      if (error instanceof UnreadableFile) return without(error.message);
      throw error;
    }
  }

  routineOf(index: number): Routine {
    const { name, kind, owner, body, source, libraryModule } = this.program.functions[index];
    const mapped = this.map?.functions[index];
    const isMember = owner !== null && kind !== 'lambda';
    const className = isMember && (this.map?.classes[owner] ?? this.program.classes[owner].name);
    const fullName = [libraryModule, className, mapped?.name ?? name].filter(Boolean).join('.');
    const path = source?.path ?? mapped?.path;
    const line = kind === 'startup' ? 1 : this.lineOf(index, body.site);
    return {
      name: fullName,
      kind: libraryModule === undefined ? 'program' : 'library',
      place: path === undefined || line === null ? null : { path, line },
    };
  }

  lineOf(index: number, site: number): number | null {
    const { functions, spans } = this.program;
    const { source } = functions[index];
    if (source && spans) return source.lineAt(spans[2 * site]);
    const mapped = this.map?.functions[index];
    return mapped?.places[2 * (site - mapped.firstSite)] ?? null;
  }
}
