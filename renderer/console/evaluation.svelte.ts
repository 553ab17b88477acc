import type { Shown } from '../../shared/language/console';
import type { Language } from '../../shared/language/language';
import { describeLoss, ENTRY_NAME, type ConsoleAnswer } from '../../shared/protocol/console';
import { failurePieces, failureSummary } from '../run/failure-report';
import type { OutputPiece } from '../run/output-log';
import { Output } from '../run/output.svelte';
import { announce } from '../widgets/notices.svelte';
import { workspace } from '../workbench/workspace.svelte';

/** One entry in the transcript, with all that came of it. */
export class Evaluation {
  readonly output = new Output();
  echo = $state.raw<Shown | null>(null);

  constructor(
    readonly language: Language,
    readonly text: string,
  ) {}

  /** In UTF-16 units. */
  get size(): number {
    const printed = this.output.blocks.reduce((sum, { length }) => sum + length, 0);
    return this.text.length + printed + (this.echo?.text.length ?? 0);
  }

  conclude(answer: ConsoleAnswer): void {
    if (answer.kind === 'done') {
      this.echo = answer.echo;
    } else if (answer.kind === 'failed') {
      const pieces = failurePieces(answer.failure, (path) => workspace.shorten(path));
      this.output.say(...pieces.map(unlinkTyped));
      announce(failureSummary(answer.failure));
    } else {
      this.output.say({ kind: 'note', text: `${noteOn(answer)}\n` });
    }
    for (const notice of answer.notices ?? [])
      this.output.say({ kind: 'note', text: `${notice}\n` });
    this.output.publish();
  }
}

/** Typed text is in no file that a link could open. */
function unlinkTyped(piece: OutputPiece): OutputPiece {
  return piece.place?.path.endsWith(ENTRY_NAME) ? { kind: piece.kind, text: piece.text } : piece;
}

function noteOn(answer: Exclude<ConsoleAnswer, { kind: 'done' | 'failed' }>): string {
  if (answer.kind === 'interrupted') return 'Interrupted. Your names are still defined.';
  if (answer.kind === 'lost') return describeLoss(answer.reason);
  return answer.report + describeLoss(`Exit code ${answer.exitCode}.`);
}
