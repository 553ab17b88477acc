import { isInside } from '../../shared/project/paths';
import { FILES } from '../../shared/protocol/files';
import { PACKAGER, type Inspection } from '../../shared/protocol/packager';
import { host } from '../host';
import { messageOf } from '../widgets/notices.svelte';
import { layout } from '../workbench/layout.svelte';

/** The file that the Byte code pane shows. */
class Inspector {
  path = $state<string | null>(null);
  /** Both are null while the file is being read. */
  inspection = $state.raw<Inspection | null>(null);
  problem = $state<string | null>(null);
  private requests = 0;

  open(path: string): Promise<void> {
    if (path !== this.path) this.inspection = this.problem = null;
    this.path = path;
    layout.show('bytecode');
    return this.read(path);
  }

  followDisk(): void {
    host.on(FILES.changed, (changes) => {
      const { path } = this;
      if (path !== null && changes.some((each) => isInside(each.path, path))) void this.read(path);
    });
  }

  private async read(path: string): Promise<void> {
    const request = ++this.requests;
    const result = await host.request(PACKAGER.inspect, { path }).catch(messageOf);
    if (request !== this.requests) return;
    this.inspection = typeof result === 'string' ? null : result;
    this.problem = typeof result === 'string' ? result : null;
  }
}

export const inspector = new Inspector();
