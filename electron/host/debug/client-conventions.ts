import { realpathSync } from 'node:fs';
import { sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { DebugProtocol } from '@vscode/debugprotocol';
import type { Location } from '../../../shared/language/debugging';
import { baseName } from '../../../shared/project/paths';
import type { Source } from '../../../shared/text/source';
import { pathForPage } from '../run/outcome';
import { absolutePath } from '../system/disk';
import type { Program } from './program';
import type { SourceArgument } from './requests';

type Range = Required<Pick<DebugProtocol.StackFrame, 'line' | 'column' | 'endLine' | 'endColumn'>>;

/** How one client counts lines and columns, and names files. Columns are UTF-16 units. */
export class ClientConventions {
  firstLine = 1;
  firstColumn = 1;
  usesUris = false;

  lineFrom(line: number): number {
    return line + 1 - this.firstLine;
  }

  columnFrom(column: number): number {
    return column + 1 - this.firstColumn;
  }

  offsetFrom(source: Source, line: number, column: number): number {
    return source.lineSpan(this.lineFrom(line)).start + this.columnFrom(column) - 1;
  }

  pathFrom(path: string): string {
    return absolutePath(path.startsWith('file:') ? fileURLToPath(path) : path);
  }

  rangeOf({ source, span }: Location): Range {
    const [line, column] = this.positionOf(source, span.start);
    const [endLine, endColumn] = this.positionOf(source, span.end);
    return { line, column, endLine, endColumn };
  }

  sourceOf(source: Source, { launch, debuggee, sources }: Program): DebugProtocol.Source {
    const name = baseName(source.path);
    const forPage = pathForPage(source.path, launch);
    const path = this.usesUris ? pathToFileURL(forPage).href : forPage;
    if (!debuggee.embedsSources) return { name, path };
    return { name, path, sourceReference: sources.indexOf(source) + 1, origin: launch.title };
  }

  /** A client may reach a file by another way than the program did, such as a symbolic link. */
  findSource(named: SourceArgument, { launch, sources }: Program): Source | undefined {
    if (named.sourceReference) return sources[named.sourceReference - 1];
    if (named.path === undefined) return undefined;
    const given = named.path.replaceAll(sep, '/');
    const real = realPath(this.pathFrom(named.path));
    return (
      sources.find(({ path }) => pathForPage(path, launch) === given) ??
      sources.find(({ path }) => realPath(path) === real)
    );
  }

  private positionOf(source: Source, offset: number): [line: number, column: number] {
    const line = source.lineAt(offset);
    return [line - 1 + this.firstLine, offset - source.lineSpan(line).start + this.firstColumn];
  }
}

function realPath(path: string): string {
  try {
    return absolutePath(realpathSync.native(path));
  } catch {
    return path;
  }
}
