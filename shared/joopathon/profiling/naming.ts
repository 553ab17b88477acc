/** The names and lines of a program's functions, from its source or from a release build's map. */
import type { BytecodeMap } from '../bytecode/map';
import type { Program } from '../code/program';
import type { Routine } from '../../language/profiling';

export class Naming {
  constructor(
    readonly program: Program,
    private readonly map: BytecodeMap | null = null,
    readonly caveat: string | null = null,
  ) {}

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
