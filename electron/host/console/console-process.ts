import type { Completions } from '../../../shared/language/console';
import type { ConsoleAnswer } from '../../../shared/protocol/console';
import {
  EMPTY_GRAPH,
  type ObjectGraph,
  type Opening,
} from '../../../shared/tools/objects/object-graph';
import type { Gesture } from '../../../shared/stage/controls';
import { JobQueue } from '../system/job-queue';
import type { WorkerListener, WorkerProcess } from '../workers/worker-process';
import type { Answer, ConsoleSetup, Entry, FromConsole, ToConsole } from './messages';

type Worker = WorkerProcess<ToConsole, FromConsole>;

export interface ConsoleListener extends Pick<
  WorkerListener<never>,
  'onOutput' | 'onDrawing' | 'onStage' | 'onBatchEnd'
> {
  onInputRequest(): void;
}

/** The host's end of the console. Its process starts when it is needed, and again if it has died. */
export class ConsoleProcess {
  private worker: Worker | null = null;
  private isClosed = false;
  private readonly requests = new JobQueue();
  private settle: ((answer: Answer) => void) | null = null;

  constructor(
    private readonly spawn: () => Worker,
    private readonly setup: () => ConsoleSetup,
    private readonly listener: ConsoleListener,
  ) {}

  async enter(entry: Entry): Promise<ConsoleAnswer> {
    const answer = (await this.ask({ kind: 'entry', entry })) as ConsoleAnswer;
    if (answer.kind === 'exited') this.restart();
    return answer;
  }

  async complete(language: string, text: string): Promise<Completions> {
    const answer = await this.ask({ kind: 'complete', language, text });
    return 'candidates' in answer ? answer : { start: text.length, candidates: [] };
  }

  /** A console that has not started holds nothing, and is not started for this. */
  async objects(language: string, openings: readonly Opening[]): Promise<ObjectGraph> {
    const answer = this.worker && (await this.ask({ kind: 'objects', language, openings }));
    return answer && 'objects' in answer ? answer : EMPTY_GRAPH;
  }

  /** An entry that is deep in one library call does not hear it; only `restart` ends that. */
  interrupt(): void {
    this.worker?.send({ kind: 'interrupt' });
  }

  input(line: string): void {
    this.worker?.send({ kind: 'input', line });
  }

  gesture(gesture: Gesture): void {
    this.worker?.gesture(gesture);
  }

  /** Ends the process, and the state with it. */
  restart(): void {
    this.worker?.kill();
  }

  /** Requests that are still waiting start no new process. */
  close(): void {
    this.isClosed = true;
    this.restart();
  }

  private ask(message: ToConsole): Promise<Answer> {
    return this.requests.add('console', async () => {
      if (this.isClosed) return { kind: 'lost', reason: null };
      (this.worker ??= this.start()).send(message);
      return new Promise((resolve) => (this.settle = resolve));
    });
  }

  private start(): Worker {
    const worker = this.spawn();
    worker.listen({
      ...this.listener,
      onMessage: (message) =>
        message.kind === 'answer' ? this.settle?.(message.answer) : this.listener.onInputRequest(),
      onEnd: ({ failure }) => {
        this.worker = null;
        this.settle?.({
          kind: 'lost',
          reason: failure?.kind === 'message' ? failure.message : null,
        });
      },
    });
    worker.send({ kind: 'setup', setup: this.setup() });
    return worker;
  }
}
