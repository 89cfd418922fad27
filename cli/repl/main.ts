// The REPL's loop. The session lives in a worker; this thread keeps what is needed to rebuild it.

import type { CompleterResult } from "node:readline";
import type { Recorded } from "../../frontend/interactive/journal.js";
import type { ListenerOptions } from "../../frontend/interactive/listener.js";
import { LiveWorker } from "../live/live-worker.js";
import type { Answer } from "../live/protocol.js";
import type { ReplNotice, ReplState } from "../live/repl-service.js";
import { plural } from "../terminal.js";
import { complete } from "./completer.js";
import { type Input, PlainInput } from "./input.js";
import { Keyboard } from "./keyboard.js";
import { Screen } from "./screen.js";

const EXIT_INTERRUPTED = 130;

/** The exit status: with input that is not typed, 1 if anything in it failed. */
export function runRepl(options: ListenerOptions): Promise<number> {
  return new Repl(options).run();
}

class Repl {
  private readonly isTyped = process.stdin.isTTY === true;
  private readonly canEdit = this.isTyped && process.stdout.isTTY && process.env.TERM !== "dumb";
  private readonly screen = new Screen(this.canEdit);
  private worker: LiveWorker<"repl">;
  private state: ReplState = {
    prompt: "",
    packageName: "ACL2",
    isNested: false,
    hasQuit: false,
    commands: [],
  };
  /** The events that stand. */
  private journal: Recorded[] = [];
  private isBusy = false;
  private hasFailed = false;

  constructor(private readonly options: ListenerOptions) {
    this.worker = this.startWorker();
  }

  async run(): Promise<number> {
    const input: Input = this.canEdit
      ? new Keyboard(
          (text) => this.complete(text),
          () => this.interrupt(),
        )
      : new PlainInput(this.isTyped);
    process.on("SIGINT", () => {
      if (this.isBusy) this.interrupt();
      else if (!this.isTyped) process.exit(EXIT_INTERRUPTED);
    });
    // Work whose reader has left, as after `| head`, might never end.
    process.stdout.on("error", () => process.exit(1));
    if (this.isTyped) this.screen.say("Proofp. :help lists the commands, and Ctrl-D leaves.");
    try {
      await this.perform(this.worker.call("start"));
      while (!this.worker.isLost && !this.state.hasQuit) {
        const entry = await input.read(this.state.prompt);
        if (entry !== undefined) {
          await this.perform(this.worker.call("input", entry.text, entry.line, this.screen.width));
        } else if (this.state.isNested && this.canEdit)
          await this.perform(this.worker.call("leaveMode"));
        else break;
      }
      return this.worker.isLost || (this.hasFailed && !this.isTyped) ? 1 : 0;
    } finally {
      input.close();
      this.worker.close();
    }
  }

  private startWorker(): LiveWorker<"repl"> {
    return new LiveWorker("repl", this.options, (notice) => this.receive(notice));
  }

  private interrupt(): void {
    if (!this.isBusy) return;
    this.screen.noteInterruption();
    this.worker.interrupt();
  }

  private receive(notice: ReplNotice): void {
    const { screen } = this;
    if ("text" in notice) screen.write(notice.text);
    else if ("problem" in notice) screen.problem(notice.problem, notice.severity);
    else if ("progress" in notice) screen.note(notice.progress);
    else this.journal.splice(notice.kept, Infinity, ...(notice.added ? [notice.added] : []));
  }

  private async waitFor<Result>(call: Promise<Answer<Result>>): Promise<Answer<Result>> {
    this.isBusy = true;
    const answer = await this.screen.during(call);
    this.isBusy = false;
    return answer;
  }

  private async perform(call: Promise<Answer<unknown>>): Promise<void> {
    const answer = await this.waitFor(call);
    if (answer.kind !== "done" || answer.result === false) this.hasFailed = true;
    if (answer.kind === "interrupted") this.screen.say(`Interrupted. ${this.standing()}`);
    if (answer.kind === "lost") await this.recover(answer.reason);
    if (this.worker.isLost) return;
    const state = await this.worker.call("state");
    if (state.kind === "done") this.state = state.result;
  }

  private standing(): string {
    const { length } = this.journal;
    return length === 0
      ? "Nothing has changed."
      : `The world keeps its ${plural(length, "event")}.`;
  }

  /** Proves the events again in a new worker. If that is lost too, it keeps those that went well. */
  private async recover(reason: string | undefined): Promise<void> {
    const { screen, journal: forms } = this;
    screen.say(
      reason === undefined
        ? "Interrupted by force."
        : `The prover failed: ${reason.replace(/\.$/, "")}.`,
    );
    this.journal = [];
    this.worker = this.startWorker();
    if (forms.length > 0)
      screen.say(`Running ${plural(forms.length, "event")} again. Stobjs and tools start afresh.`);
    const answer = await this.waitFor(this.worker.call("restore", forms, this.state.packageName));
    if (answer.kind === "lost") {
      if (this.journal.length < forms.length) await this.recover(answer.reason);
    } else if (this.journal.length < forms.length)
      screen.say(`Stopped after ${this.journal.length} of them. :oops runs the rest.`);
    else if (forms.length > 0) screen.say(this.standing());
  }

  private complete(text: string): Promise<CompleterResult> {
    return complete(
      text,
      this.state,
      async (word) => (await this.worker.query("names", word)) ?? [],
    );
  }
}
