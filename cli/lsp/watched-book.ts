// Keeps the diagnostics of one document in step with its text and with the files that it includes.

import { basename } from "node:path";
import {
  type Connection,
  type Diagnostic,
  DiagnosticSeverity,
  type WorkDoneProgressServerReporter,
} from "vscode-languageserver/node";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Progress } from "../../frontend/books/library.js";
import { type Footprint, stampOf } from "../../frontend/interactive/footprint.js";
import { condensed, sketchBook } from "../../frontend/interactive/sketch.js";
import type { DocumentNotice } from "../live/document-service.js";
import { LiveWorker } from "../live/live-worker.js";
import { diagnosticOf, wholeLine } from "./diagnostics.js";
import type { Settings } from "./settings.js";

const DEFAULT_DELAY_MS = 300;
/** A check that ends sooner shows only its result, so that nothing flickers. */
const PUBLISH_MS = 150;

/** The check of one version of the text. */
interface Check {
  readonly version: number;
  readonly text: string;
  readonly diagnostics: Diagnostic[];
  /** Of the form in hand. Absent until the worker has dropped what this version outdates. */
  line?: number;
  progress?: Progress;
  reporter?: Promise<WorkDoneProgressServerReporter | undefined>;
  /** How many diagnostics the editor has. */
  published?: number;
}

export class WatchedBook {
  /** Whether a check is due. The server starts it, when there is room. */
  isDue = true;
  touchedAt = performance.now();
  private worker: LiveWorker<"document"> | undefined;
  private check: Check | undefined;
  /** The version that the worker's world follows from. */
  private knownVersion: number | undefined;
  private readonly footprint: Footprint = new Map();
  private delay: NodeJS.Timeout | undefined;
  private isClosed = false;

  /** `isChecked` is false for a text that is not a book by itself. It still gets a world to look in. */
  constructor(
    readonly document: TextDocument,
    readonly file: string,
    private readonly isChecked: boolean,
    private readonly connection: Connection,
    private readonly settings: Settings,
    private readonly schedule: () => void,
  ) {}

  get isRunning(): boolean {
    return this.check !== undefined;
  }

  get hasWorker(): boolean {
    return this.worker?.isLost === false;
  }

  /** Whether what the worker says of the document's own names holds for its present text. */
  get isCurrent(): boolean {
    return this.knownVersion === this.document.version && !this.isDue;
  }

  /** The worker, for a question. One that was put away starts again. */
  consult(): LiveWorker<"document"> {
    this.touchedAt = performance.now();
    this.isDue ||= !this.hasWorker;
    this.schedule();
    return this.ensureWorker();
  }

  edited(): void {
    this.touchedAt = performance.now();
    this.stopIfOutdated();
    clearTimeout(this.delay);
    this.delay = setTimeout(() => this.fallDue(), this.settings.delayMs ?? DEFAULT_DELAY_MS);
  }

  /** Checks again if a file that the book rests on has changed. */
  poll(): void {
    const changed = [...this.footprint].filter(([path, stamp]) => stampOf(path) !== stamp);
    if (changed.length === 0) return;
    for (const [path] of changed) this.footprint.delete(path);
    if (this.isRunning) this.worker?.interrupt();
    this.fallDue();
  }

  putAway(): void {
    this.worker?.close();
    this.knownVersion = undefined;
  }

  close(): void {
    this.isClosed = true;
    clearTimeout(this.delay);
    this.putAway();
  }

  async run(): Promise<void> {
    const { document, connection } = this;
    // Every way to end a line becomes one, which moves no position.
    const text = this.isChecked ? document.getText().replace(/\r\n?/g, "\n") : "";
    const check: Check = { version: document.version, text, diagnostics: [] };
    [this.check, this.isDue, this.knownVersion] = [check, false, undefined];
    const timer = setInterval(() => this.showPartial(check), PUBLISH_MS);
    const answer = await this.ensureWorker().call("check", text);
    clearInterval(timer);
    this.check = undefined;
    void check.reporter?.then((reporter) => reporter?.done());
    if (this.isClosed) return this.schedule();
    if (answer.kind === "lost" && answer.reason !== undefined) {
      const [range, message] = [
        wholeLine(check.line ?? 1),
        `The prover failed here: ${answer.reason}.`,
      ];
      check.diagnostics.push({
        range,
        message,
        severity: DiagnosticSeverity.Error,
        source: "proofp",
      });
      this.publish(check);
    } else if (answer.kind === "done") {
      this.knownVersion = check.version;
      this.publish(check);
      const { uri } = document;
      void connection.sendNotification("proofp/checked", {
        uri,
        version: check.version,
        ...answer.result,
      });
    } else if (check.version === document.version) this.isDue = true;
    this.schedule();
  }

  private fallDue(): void {
    this.isDue = true;
    this.schedule();
  }

  private ensureWorker(): LiveWorker<"document"> {
    if (this.worker?.isLost === false) return this.worker;
    const { systemBooks, theoremSeconds } = this.settings;
    const options = { file: this.file, systemBooks, theoremSeconds };
    return (this.worker = new LiveWorker("document", options, (notice) => this.receive(notice)));
  }

  private receive(notice: DocumentNotice): void {
    const { check } = this;
    if ("path" in notice) this.footprint.set(notice.path, notice.stamp);
    else if (check === undefined) return;
    else if ("finding" in notice) check.diagnostics.push(diagnosticOf(notice.finding, this.file));
    else if ("progress" in notice) check.progress = notice.progress;
    else {
      [check.line, this.knownVersion] = [notice.running, check.version];
      this.stopIfOutdated();
    }
  }

  /** A proof goes on if no form up to its own has changed, since the next check will keep it. */
  private stopIfOutdated(): void {
    const { check, document } = this;
    if (check?.line === undefined || check.version === document.version) return;
    const { text, line } = check;
    const lineEnd = text.split("\n", line).join("\n").length;
    const end = sketchBook(text).findLast(({ start }) => start <= lineEnd)?.end;
    const now = condensed(document.getText().replace(/\r\n?/g, "\n"));
    if (!now.startsWith(condensed(text.slice(0, end)))) this.worker?.interrupt();
  }

  private showPartial(check: Check): void {
    const { progress, line } = check;
    if (progress === undefined || this.isClosed) return;
    if (line !== undefined) this.publish(check);
    const place =
      progress.file === this.file
        ? `line ${progress.line}`
        : `${basename(progress.file)}:${progress.line}`;
    check.reporter ??= this.connection.window.createWorkDoneProgress().then(
      (reporter) => (reporter.begin(`Proving ${basename(this.file)}`), reporter),
      () => undefined,
    );
    void check.reporter.then((reporter) => reporter?.report(`${place}, ${progress.form}`));
    check.progress = undefined;
  }

  private publish(check: Check): void {
    const { version, diagnostics } = check;
    if (version !== this.document.version || check.published === diagnostics.length) return;
    check.published = diagnostics.length;
    void this.connection.sendDiagnostics({
      uri: this.document.uri,
      version,
      diagnostics: [...diagnostics],
    });
  }
}
