import { explainError } from '../files/explain-error';
import { yieldToWindow } from '../system/priority';
import { HostLink } from '../workers/host-link';
import type { GitJob, GitReport } from './messages';
import { ProjectChanges } from './project-changes';

const POLL_MILLISECONDS = 150;

const link = new HostLink<GitJob, GitReport>();
let project: ProjectChanges | null = null;

yieldToWindow();
setInterval(() => project?.poll(), POLL_MILLISECONDS);

link.listen(({ id, root, name, operands }) => {
  project ??= new ProjectChanges(root, (status) => link.send({ kind: 'status', status }));
  const answer: Promise<unknown> = Reflect.apply(project[name], project, operands);
  answer.then(
    (result) => link.send({ kind: 'result', id, result }),
    (error: unknown) => {
      const { kind, message } = explainError(error);
      link.send({ kind: 'failure', id, error: { kind, message } });
    },
  );
});
