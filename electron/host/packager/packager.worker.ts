/** Does one job of the packager, so that a large program never holds up the main process. */
import { CannotPackage } from '../../../shared/packaging/encode-target';
import { UnreadableFile } from '../../../shared/text/source-tree';
import { HostLink } from '../workers/host-link';
import { JOBS, type Job, type JobNews } from './jobs';

async function main(): Promise<void> {
  const link = new HostLink<Job, JobNews>();
  const { name, input } = link.receive();
  try {
    const result = await JOBS[name](input as never, (step) => link.send({ kind: 'step', step }));
    link.send({ kind: 'done', result });
  } catch (error) {
    if (!(error instanceof UnreadableFile || error instanceof CannotPackage)) throw error;
    link.send({ kind: 'refused', message: error.message });
  }
  link.finish({ exitCode: 0, failure: null });
}

void main();
