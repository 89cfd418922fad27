// An editor for the tests: the real protocol client, on the built server's standard streams.

import { spawn } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, vi } from "vitest";
import * as lsp from "vscode-languageserver-protocol/node";
import { BUILD, Workspace } from "../workspace.js";

interface Checked {
  uri: string;
  version: number;
  run: number;
  kept: number;
}

const CAPABILITIES: lsp.ClientCapabilities = {
  window: { workDoneProgress: true },
  textDocument: {
    hover: { contentFormat: ["markdown"] },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
  },
};

export const until = <T>(get: () => T | undefined | false) =>
  vi.waitUntil(get, { timeout: 60_000, interval: 10 });

export class Editor {
  readonly published: lsp.PublishDiagnosticsParams[] = [];
  readonly checks: Checked[] = [];
  readonly messages: string[] = [];
  readonly server;
  readonly connection;
  readonly exited: Promise<number | null>;

  constructor(
    readonly workspace = new Workspace(),
    finished = onTestFinished,
  ) {
    const env = { ...process.env, PROOFP_CACHE: workspace.path("cache"), ACL2_SYSTEM_BOOKS: "" };
    const command = [join(BUILD, "dist/bin/proofp.js"), "lsp", "--stdio"];
    this.server = spawn(process.execPath, command, { cwd: workspace.folder, env });
    this.exited = new Promise((resolve) => this.server.on("exit", resolve));
    const connection = lsp.createProtocolConnection(this.server.stdout, this.server.stdin);
    const faults: unknown[] = [];
    connection.onError((fault) => faults.push(fault));
    connection.onNotification(
      lsp.PublishDiagnosticsNotification.type,
      (each) => void this.published.push(each),
    );
    connection.onNotification(
      lsp.ShowMessageNotification.type,
      ({ message }) => void this.messages.push(message),
    );
    connection.onNotification("proofp/checked", (each: Checked) => void this.checks.push(each));
    connection.onRequest(lsp.WorkDoneProgressCreateRequest.type, ({ token }) => {
      connection.onProgress(lsp.WorkDoneProgress.type, token, (each) => {
        if (each.message) this.messages.push(each.message);
      });
    });
    connection.listen();
    this.connection = connection;
    finished(async () => {
      connection.dispose();
      this.server.kill();
      await this.exited;
      expect(faults).toEqual([]);
    });
  }

  async start(options: object = {}) {
    await this.connection.sendRequest(lsp.InitializeRequest.type, {
      processId: null,
      rootUri: null,
      capabilities: CAPABILITIES,
      initializationOptions: { delayMs: 10, ...options },
    });
    await this.connection.sendNotification(lsp.InitializedNotification.type, {});
    return this;
  }

  uriOf(name: string) {
    return pathToFileURL(this.workspace.path(name)).href;
  }

  open(name: string, text: string) {
    const textDocument = { uri: this.uriOf(name), languageId: "lisp", version: 1, text };
    void this.connection.sendNotification(lsp.DidOpenTextDocumentNotification.type, {
      textDocument,
    });
    return new Buffer(this, textDocument.uri, text);
  }
}

class Buffer {
  version = 1;
  private seen = 0;

  constructor(
    private readonly editor: Editor,
    readonly uri: string,
    public text: string,
  ) {}

  /** Of the first occurrence. A `|` in the pattern marks the place. */
  positionOf(pattern: string): lsp.Position {
    const start = this.text.indexOf(pattern.replace("|", ""));
    expect(start, pattern).toBeGreaterThanOrEqual(0);
    const lines = this.text.slice(0, start + Math.max(pattern.indexOf("|"), 0)).split("\n");
    return { line: lines.length - 1, character: lines.at(-1)!.length };
  }

  textIn({ start, end }: lsp.Range, text = this.text) {
    const line = text.split(/\r?\n/)[start.line];
    return line.slice(start.character, end.line === start.line ? end.character : undefined);
  }

  replace(old: string, text: string) {
    const range = { start: this.positionOf(old), end: this.positionOf(`${old}|`) };
    this.text = this.text.replace(old, () => text);
    void this.editor.connection.sendNotification(lsp.DidChangeTextDocumentNotification.type, {
      textDocument: { uri: this.uri, version: ++this.version },
      contentChanges: [{ range, text }],
    });
    return this;
  }

  get diagnostics() {
    const last = this.editor.published.findLast(({ uri }) => uri === this.uri);
    return (last?.diagnostics ?? []) as (lsp.Diagnostic & { message: string })[];
  }

  /** Waits for the next check of the present text. */
  async checked() {
    const { checks } = this.editor;
    const isMine = ({ uri, version }: Checked) => uri === this.uri && version === this.version;
    const { run, kept } = await until(() => checks.slice(this.seen).find(isMine));
    this.seen = checks.length;
    return { run, kept, marked: this.diagnostics.map(({ range }) => this.textIn(range)) };
  }

  private ask<Result>(method: string, pattern: string) {
    const where = { textDocument: { uri: this.uri }, position: this.positionOf(pattern) };
    return this.editor.connection.sendRequest<Result>(`textDocument/${method}`, where);
  }

  async hover(pattern: string) {
    return (await this.ask<{ contents: lsp.MarkupContent } | null>("hover", pattern))?.contents
      .value;
  }

  definition(pattern: string) {
    return this.ask<lsp.Location>("definition", pattern);
  }

  async completions(pattern: string) {
    return (await this.ask<lsp.CompletionList>("completion", pattern)).items.map(
      ({ label }) => label,
    );
  }

  outline() {
    return this.ask<lsp.DocumentSymbol[]>("documentSymbol", "");
  }
}
