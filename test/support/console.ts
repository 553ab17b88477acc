import { expect } from 'vitest';
import { interaction } from '../../shared/joopathon/console/joopathon-console';
import { MemoryTree } from '../../shared/project/memory-tree';
import { CommandedSession } from '../../shared/tools/console/commanded-session';
import { capturingIo } from './programs';

/** A Joopathon console in this process, which has run these entries. */
export function consoleAfter(...entries: string[]) {
  const session = new CommandedSession(interaction, {
    io: capturingIo(),
    files: new MemoryTree({}),
    folder: '/',
    checkForInterrupt() {},
  });
  for (const entry of entries) expect(session.enter(entry)).toMatchObject({ kind: 'done' });
  return session;
}
