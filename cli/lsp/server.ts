// The language server. Each document has a worker, so this thread is always free to answer.

import { realpathSync } from "node:fs";
import { dirname, extname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import {
  type ClientCapabilities,
  createConnection,
  MessageType,
  ShowMessageNotification,
  type TextDocumentPositionParams,
  TextDocuments,
  TextDocumentSyncKind,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { OWN_BOOKS } from "../../frontend/books/installation.js";
import { isFile } from "../../frontend/books/storage/files.js";
import { Cursor } from "./cursor.js";
import { flattened, outlineOf } from "./outline.js";
import { type Settings, settingsFrom } from "./settings.js";
import { WatchedBook } from "./watched-book.js";

/** The document that was touched last may run besides these. */
const MOST_RUNNING = 2;
/** Beyond this, the documents left alone longest give up their worlds. */
const MOST_WORKERS = 6;
const POLL_MS = 1000;

export function serve(flags: Settings): void {
  const connection = createConnection(process.stdin, process.stdout);
  const documents = new TextDocuments(TextDocument);
  const books = new Map<string, WatchedBook>();
  let settings = flags;
  let client: ClientCapabilities["textDocument"];

  const schedule = (): void => {
    const byRecency = [...books.values()].sort((a, b) => b.touchedAt - a.touchedAt);
    for (const book of byRecency) {
      const hasRoom = byRecency.filter((each) => each.isRunning).length < MOST_RUNNING;
      if (book.isDue && !book.isRunning && (hasRoom || book === byRecency[0])) void book.run();
    }
    for (const book of byRecency.filter((each) => each.hasWorker).slice(MOST_WORKERS)) {
      if (!book.isRunning) book.putAway();
    }
  };
  const poll = (): void => books.forEach((book) => book.poll());
  const close = (uri: string): void => {
    books.get(uri)?.close();
    books.delete(uri);
  };
  const cursorAt = ({ textDocument, position }: TextDocumentPositionParams): Cursor | undefined => {
    const book = books.get(textDocument.uri);
    return (
      book &&
      new Cursor(
        book,
        position,
        settings.systemBooks ?? (process.env.ACL2_SYSTEM_BOOKS || undefined),
      )
    );
  };

  connection.onInitialize(({ capabilities, initializationOptions }) => {
    client = capabilities.textDocument;
    settings = settingsFrom(
      flags,
      initializationOptions,
      (message) =>
        void connection.sendNotification(ShowMessageNotification.type, {
          type: MessageType.Warning,
          message,
        }),
    );
    return {
      serverInfo: { name: "proofp" },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        hoverProvider: true,
        definitionProvider: true,
        documentSymbolProvider: true,
        completionProvider: { triggerCharacters: [":", "/"] },
      },
    };
  });
  connection.onShutdown(() => [...books.keys()].forEach(close));
  connection.onDidChangeWatchedFiles(poll);
  connection.onHover((where) =>
    cursorAt(where)?.hover(client?.hover?.contentFormat?.includes("markdown") ?? false),
  );
  connection.onDefinition((where) => cursorAt(where)?.definition());
  connection.onCompletion((where) => cursorAt(where)?.completion());
  connection.onDocumentSymbol(({ textDocument: { uri } }) => {
    const document = documents.get(uri);
    const symbols = document === undefined ? [] : outlineOf(document);
    return client?.documentSymbol?.hierarchicalDocumentSymbolSupport
      ? symbols
      : flattened(uri, symbols);
  });

  // This is told of a document that opens, too.
  documents.onDidChangeContent(({ document }) => {
    const { uri } = document;
    if (books.get(uri)?.document === document) return books.get(uri)?.edited();
    close(uri);
    const file = fileOf(uri);
    books.set(uri, new WatchedBook(document, file, isBook(file), connection, settings, schedule));
    schedule();
  });
  documents.onDidSave(poll);
  documents.onDidClose(({ document: { uri } }) => {
    close(uri);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
  });

  setInterval(poll, POLL_MS).unref();
  documents.listen(connection);
  connection.listen();
}

/** A document that is no file counts as one in the working directory. */
function fileOf(uri: string): string {
  try {
    const path = fileURLToPath(uri);
    return isFile(path) ? realpathSync(path) : path;
  } catch {
    return resolve("untitled.lisp");
  }
}

/** A portcullis is checked with its books, and the base has rules of its own. */
function isBook(file: string): boolean {
  const isBuiltIn =
    dirname(file) === realpathSync(join(OWN_BOOKS, "base")) ||
    /[\\/]kernel[\\/]axioms\.lisp$/.test(file);
  return !isBuiltIn && ![".acl2", ".lsp"].includes(extname(file));
}
