import * as v from 'valibot';
import type { Completions } from '../../shared/language/console';
import type { Language } from '../../shared/language/language';
import { languageOf, LANGUAGES } from '../../shared/registry/languages';
import { CONSOLE, type ConsoleAnswer } from '../../shared/protocol/console';
import { drawings } from '../drawing/drawings.svelte';
import { documents } from '../editor/documents.svelte';
import { host } from '../host';
import { announce, messageOf } from '../widgets/notices.svelte';
import { Stored } from '../workbench/stored.svelte';
import { workspace } from '../workbench/workspace.svelte';
import { Evaluation } from './evaluation.svelte';

export const CONSOLE_LANGUAGES = LANGUAGES.filter(({ interaction }) => interaction);

const MOST_EVALUATIONS = 300;
const MOST_TEXT = 600_000;

/** How long an entry may ignore an interrupt before the user is told what else to try. */
const PATIENCE_MS = 1500;

/** Typed text, or a file to load. */
type Job = { readonly language: Language } & ({ text: string } | { path: string });

/** The console's transcript, and its link to the host. It outlives the pane. */
class ConsoleSession {
  evaluations = $state.raw<readonly Evaluation[]>([]);
  /** The entry that is running. */
  current = $state.raw<Evaluation | null>(null);
  isWaitingForInput = $state(false);

  private readonly languageId = new Stored('project', 'console.language', v.string(), '');
  /** What was typed while an entry ran. */
  private waiting: Job[] = [];

  constructor() {
    host.on(CONSOLE.output, ({ text, stream }) =>
      this.current?.output.append({ kind: stream, text }),
    );
    host.on(CONSOLE.inputRequested, () => this.askForInput());
    host.on(CONSOLE.batchSent, () => void host.request(CONSOLE.acknowledge));
  }

  /** Until the user chooses, it is that of the project. */
  get language(): Language {
    const id = this.languageId.value || languageOf(workspace.project?.entry ?? '')?.id;
    return CONSOLE_LANGUAGES.find((language) => language.id === id) ?? CONSOLE_LANGUAGES[0];
  }

  choose(languageId: string): void {
    this.languageId.value = languageId;
  }

  /** Runs the text once the entries before it have. */
  enter(text: string): void {
    this.enqueue({ language: this.language, text });
  }

  /** Runs the text, or gives it to the entry that waits for input. */
  submit(text: string): void {
    if (!this.isWaitingForInput) return this.enter(text);
    const [line, ...later] = text.split('\n');
    this.waiting.unshift(...later.map((rest) => ({ language: this.language, text: rest })));
    this.sendInput(`${line}\n`);
  }

  /** No text ends the input. */
  sendInput(line: string): void {
    this.isWaitingForInput = false;
    this.current?.output.append({ kind: 'input', text: line });
    void host.request(CONSOLE.input, { line });
  }

  load(path: string): void {
    this.choose(languageOf(path)?.id ?? '');
    this.enqueue({ language: this.language, path });
  }

  /** Null while an entry runs. */
  async complete(text: string): Promise<Completions | null> {
    if (this.current) return null;
    return host.request(CONSOLE.complete, { language: this.language.id, text });
  }

  async interrupt(): Promise<void> {
    const { current } = this;
    this.waiting = [];
    await host.request(CONSOLE.interrupt);
    setTimeout(() => {
      const text = 'It is deep in one operation and cannot be interrupted. Restart ends it.\n';
      if (current === this.current) current?.output.say({ kind: 'note', text });
    }, PATIENCE_MS);
  }

  async restart(): Promise<void> {
    const wasIdle = this.current === null;
    this.waiting = [];
    if (wasIdle) this.conclude(this.begin(this.language, ''), { kind: 'lost', reason: null });
    await host.request(CONSOLE.restart);
  }

  clear(): void {
    this.current?.output.clear();
    this.evaluations = this.current ? [this.current] : [];
  }

  private askForInput(): void {
    const [next] = this.waiting;
    this.isWaitingForInput = true;
    this.current?.output.publish();
    if (next === undefined || !('text' in next)) return announce('The console waits for input');
    this.waiting.shift();
    this.submit(next.text);
  }

  private enqueue(job: Job): void {
    this.waiting.push(job);
    if (this.current === null) void this.work();
  }

  private async work(): Promise<void> {
    for (let job = this.waiting.shift(); job; job = this.waiting.shift()) {
      const text = 'text' in job ? job.text : `.load ${workspace.shorten(job.path)}`;
      const evaluation = this.begin(job.language, text);
      this.current = evaluation;
      this.conclude(evaluation, await ask(job));
    }
    this.current = null;
  }

  /** The oldest evaluations make room for it. */
  private begin(language: Language, text: string): Evaluation {
    const kept = this.evaluations.slice(1 - MOST_EVALUATIONS);
    let size = kept.reduce((sum, evaluation) => sum + evaluation.size, 0);
    while (size > MOST_TEXT) size -= kept.shift()!.size;
    const evaluation = new Evaluation(language, text);
    this.evaluations = [...kept, evaluation];
    return evaluation;
  }

  private conclude(evaluation: Evaluation, answer: ConsoleAnswer): void {
    this.isWaitingForInput = false;
    evaluation.conclude(answer);
    if (answer.kind === 'lost' || answer.kind === 'exited') drawings.resetConsole();
  }
}

async function ask(job: Job): Promise<ConsoleAnswer> {
  const common = { language: job.language.id, buffers: documents.unsavedBuffers() };
  try {
    return await ('text' in job
      ? host.request(CONSOLE.enter, { ...common, text: job.text })
      : host.request(CONSOLE.load, { ...common, path: job.path }));
  } catch (error) {
    return { kind: 'failed', failure: { kind: 'message', message: messageOf(error) }, report: '' };
  }
}

export const consoleSession = new ConsoleSession();
