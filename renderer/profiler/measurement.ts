import type { Routine } from '../../shared/language/profiling';
import type { RunProfile } from '../../shared/protocol/profiler';
import type { Profile } from '../../shared/tools/profiler/profile';
import { documents } from '../editor/documents.svelte';
import { LaunchedFile } from '../run/launched-file';
import { workspace } from '../workbench/workspace.svelte';

/** A profile, with the means to find its places in the text as it is now. */
export class Measurement {
  readonly title: string;
  readonly profile: Profile;
  /** By their paths at the time of the run. */
  readonly files: ReadonlyMap<string, LaunchedFile>;

  constructor({ title, profile, sources }: RunProfile, pathNow: (path: string) => string) {
    this.title = title;
    this.profile = profile;
    this.files = new Map(
      Object.entries(sources).map(([path, text]) => [path, new LaunchedFile(path, text, pathNow)]),
    );
  }

  /** As in `shapes.jp:12`, by the line as it ran. */
  whereIs({ place, kind }: Routine): string {
    if (place === null) return kind === 'library' ? 'library' : '';
    return `${workspace.shorten(this.files.get(place.path)?.path ?? place.path)}:${place.line}`;
  }

  async open({ place }: Routine, focus: boolean): Promise<void> {
    if (place === null) return;
    const at = { line: place.line, column: 1 };
    const file = this.files.get(place.path);
    await (file?.open(at, focus) ?? documents.open(place.path, { at, focus }));
  }
}
