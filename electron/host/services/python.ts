import { baseName, joinPath } from '../../../shared/project/paths';
import { HostError } from '../../../shared/protocol/contract';
import { PYTHON } from '../../../shared/protocol/python';
import { attempting } from '../files/explain-error';
import type { Conversion, ConversionNews, ConversionOrder } from '../python/conversion';
import { projectsFolder } from '../storage/places';
import { fillProject, vacantProjectFolder } from '../workspace/starters';
import type { Context } from './context';

export function register({ handle, host, onClose, workspace }: Context): void {
  const busy = new Set<{ kill(): void }>();
  onClose(() => busy.forEach((worker) => worker.kill()));

  function convert(order: ConversionOrder): Promise<Conversion> {
    const worker = host.workers.take<ConversionOrder, ConversionNews>('convert');
    busy.add(worker);
    return new Promise((resolve, reject) => {
      const fail = (reason: string): void =>
        reject(new HostError('failed', `Cannot convert ${baseName(order.source)}: ${reason}.`));
      worker.listen({
        onMessage: (news) => ('refusal' in news ? fail(news.refusal) : resolve(news)),
        onEnd({ failure }) {
          busy.delete(worker);
          fail(
            failure?.kind === 'message'
              ? failure.message.replace(/\.$/, '')
              : 'the converter stopped',
          );
        },
      });
      worker.send(order);
    });
  }

  handle(PYTHON.importProject, ({ source, parent, name }) =>
    attempting('create', name, async () => {
      const folder = parent === projectsFolder() ? parent : await workspace.check(parent);
      const root = await vacantProjectFolder(folder, name);
      const { files, report } = await convert({ source: await workspace.check(source), name });
      await fillProject(root, files);
      host.history.chooseFolder(root);
      return { ...report, start: report.hasEntry ? joinPath(root, 'main.jp') : root };
    }),
  );
}
