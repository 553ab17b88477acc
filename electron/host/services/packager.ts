import { lstat } from 'node:fs/promises';
import { MAP_EXTENSION } from '../../../shared/packaging/formats';
import { extensionOf } from '../../../shared/project/paths';
import { HostError } from '../../../shared/protocol/contract';
import { PACKAGER } from '../../../shared/protocol/packager';
import type { Context } from './context';
import { isFolder } from '../files/folders';
import { checkLaunch } from '../run/launch';
import type { Job, JobInput, JobName, JobNews, JobResult } from '../packager/jobs';

export function register({ handle, emit, host, onClose, workspace }: Context): void {
  const busy = new Set<{ kill(): void }>();
  onClose(() => busy.forEach((worker) => worker.kill()));

  function perform<Name extends JobName>(
    name: Name,
    input: JobInput<Name>,
  ): Promise<JobResult<Name>> {
    const worker = host.workers.take<Job<Name>, JobNews<JobResult<Name>>>('packager');
    busy.add(worker);
    return new Promise((resolve, reject) => {
      worker.listen({
        onMessage(news) {
          if (news.kind === 'step') emit(PACKAGER.progress, { step: news.step });
          else if (news.kind === 'done') resolve(news.result);
          else reject(new HostError('failed', asSentence(news.message)));
        },
        onEnd({ failure }) {
          busy.delete(worker);
          const message = failure?.kind === 'message' ? failure.message : 'The packager stopped.';
          reject(new HostError('failed', message));
        },
      });
      worker.send({ name, input });
    });
  }

  /** A file that the user chose brings its map within reach, unless that is a link to elsewhere. */
  async function mapBeside(path: string): Promise<string> {
    const map = path + MAP_EXTENSION;
    const isLink = (await lstat(map).catch(() => null))?.isSymbolicLink();
    return isLink ? workspace.check(map) : map;
  }

  async function checkBase(path: string | undefined): Promise<string | undefined> {
    return path === undefined ? undefined : workspace.check(path);
  }

  handle(PACKAGER.build, async ({ launch, destination: given, node, ...choices }) => {
    const destination = await workspace.check(given);
    if (await isFolder(destination)) {
      throw new HostError('failed', 'The destination is a folder. Add a file name to it.');
    }
    await mapBeside(destination);
    const checked = await checkLaunch(launch, workspace);
    return perform('build', {
      launch: checked,
      destination,
      node: await checkBase(node),
      ...choices,
    });
  });

  handle(PACKAGER.findBase, ({ node }) =>
    checkBase(node)
      .then((checked) => perform('findBase', { node: checked }))
      .catch((error: Error) => ({ objection: error.message })),
  );

  handle(PACKAGER.survey, async (launch) =>
    perform('survey', await checkLaunch(launch, workspace)),
  );

  handle(PACKAGER.inspect, async ({ path }) =>
    perform('inspect', { path: await workspace.check(path) }),
  );

  handle(PACKAGER.trace, async ({ path: given, text }) => {
    const path = await workspace.check(given);
    return extensionOf(path) === MAP_EXTENSION
      ? perform('trace', { text, map: path, bytecode: null })
      : perform('trace', { text, map: await mapBeside(path), bytecode: path });
  });
}

/** The worker's reasons are worded for a terminal. One that starts with a file's name keeps it. */
function asSentence(message: string): string {
  return `${message.replace(/^(cannot|there|the) /, (word) => word[0].toUpperCase() + word.slice(1))}.`;
}
