// Owns a worker that keeps a book open from call to call, on a large stack, and can be interrupted.

import { join } from "node:path";
import { MessageChannel, Worker } from "node:worker_threads";
import { ROOT } from "../../frontend/books/installation.js";
import { DEFAULT_LIMITS } from "../../kernel/limits.js";
import {
  type Answer,
  type Call,
  type Message,
  type Services,
  type Setup,
  STOPPED,
  UNREAD,
} from "./protocol.js";

type Methods<Name extends keyof Services> = ReturnType<Services[Name]>;
type Args<Method> = Method extends (...args: infer Given) => unknown ? Given : never;
type Result<Method> = Method extends (...args: never[]) => infer Value ? Value : never;

/** How long a worker may take to heed an interruption. The kernel's evaluator never looks for one. */
const GRACE_MS = 2000;
/** A query waits no longer than this for work that does not pause. */
const QUERY_MS = 5000;

export class LiveWorker<Name extends keyof Services> {
  isLost = false;
  private readonly worker: Worker;
  private readonly signals = new Int32Array(new SharedArrayBuffer(8));
  private readonly channel = new MessageChannel();
  private readonly waiting = new Map<number, (answer: Answer<unknown>) => void>();
  private lastId = 0;
  private lastCall = 0;

  constructor(
    service: Name,
    options: Parameters<Services[Name]>[0],
    onNotice: Parameters<Services[Name]>[1],
  ) {
    const { signals } = this;
    const queries = this.channel.port2;
    this.worker = new Worker(join(ROOT, "dist", "bin", "live.js"), {
      workerData: { service, options, signals, queries } satisfies Setup,
      transferList: [queries],
      // Nothing that it prints can reach standard output, which may carry a protocol.
      stdout: true,
      resourceLimits: {
        stackSizeMb: DEFAULT_LIMITS.stackMb,
        maxOldGenerationSizeMb: DEFAULT_LIMITS.heapMb,
      },
    });
    this.worker.on("message", (message: Message) => {
      if ("id" in message) return this.settle(message.id, message.answer);
      if (!this.isLost) (onNotice as (notice: unknown) => void)(message.notice);
      Atomics.sub(signals, UNREAD, 1);
    });
    this.worker.on("error", ({ code, message }: NodeJS.ErrnoException) =>
      this.close(code === "ERR_WORKER_OUT_OF_MEMORY" ? "it ran out of memory" : message),
    );
    this.worker.on("exit", () => this.close("it ended"));
  }

  call<Method extends keyof Methods<Name> & string>(
    method: Method,
    ...args: Args<Methods<Name>[Method]>
  ): Promise<Answer<Result<Methods<Name>[Method]>>> {
    const id = (this.lastCall = ++this.lastId);
    this.worker.postMessage({ id, method, args } satisfies Call);
    return this.answerTo(id);
  }

  /** For a method that changes nothing. It is answered during a proof too, or else undefined. */
  async query<Method extends keyof Methods<Name> & string>(
    method: Method,
    ...args: Args<Methods<Name>[Method]>
  ): Promise<Result<Methods<Name>[Method]> | undefined> {
    const id = ++this.lastId;
    this.channel.port1.postMessage({ id, method, args } satisfies Call);
    setTimeout(() => this.settle(id, { kind: "interrupted" }), QUERY_MS).unref();
    const answer = await this.answerTo<Result<Methods<Name>[Method]>>(id);
    return answer.kind === "done" ? answer.result : undefined;
  }

  /** Stops the calls made so far. If they do not stop in time, the worker is lost. */
  interrupt(): void {
    const id = this.lastCall;
    Atomics.store(this.signals, STOPPED, id);
    setTimeout(() => this.waiting.has(id) && this.close(), GRACE_MS).unref();
  }

  close(reason?: string): void {
    if (this.isLost) return;
    this.isLost = true;
    this.channel.port1.close();
    void this.worker.terminate();
    for (const id of [...this.waiting.keys()]) this.settle(id, { kind: "lost", reason });
  }

  private answerTo<Value>(id: number): Promise<Answer<Value>> {
    if (this.isLost) return Promise.resolve({ kind: "lost", reason: "it has ended" });
    return new Promise((resolve) =>
      this.waiting.set(id, resolve as (answer: Answer<unknown>) => void),
    );
  }

  private settle(id: number, answer: Answer<unknown>): void {
    this.waiting.get(id)?.(answer);
    this.waiting.delete(id);
  }
}
