export type Severity = 'info' | 'warning' | 'error';

export interface NoticeAction {
  readonly label: string;
  run(): unknown;
}

export interface Notice {
  readonly message: string;
  readonly severity: Severity;
  readonly actions: readonly NoticeAction[];
}

const MOST_NOTICES = 4;
const INFO_LIFETIME_MS = 6000;

class Notices {
  shown = $state.raw<readonly Notice[]>([]);
  /** The latest announcement. Each is a new object, so that the same words can be said twice. */
  spoken = $state.raw({ text: '' });

  dismiss(notice: Notice): void {
    this.shown = this.shown.filter((other) => other !== notice);
  }
}

export const notices = new Notices();

/** Shows a message in the corner. Plain information goes away by itself; the rest stays. */
export function notify(
  message: string,
  severity: Severity = 'info',
  actions: readonly NoticeAction[] = [],
): void {
  const notice = { message, severity, actions };
  const others = notices.shown.filter((other) => other.message !== message);
  notices.shown = [...others, notice].slice(-MOST_NOTICES);
  if (severity === 'info' && actions.length === 0) {
    setTimeout(() => notices.dismiss(notice), INFO_LIFETIME_MS);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function reportError(error: unknown): void {
  notify(messageOf(error), 'error');
}

/** Has a screen reader say something that is otherwise only seen. */
export function announce(text: string): void {
  notices.spoken = { text };
}
