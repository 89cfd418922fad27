// The outline of a document, from the shape of its text alone.

import {
  type DocumentSymbol,
  type Range,
  type SymbolInformation,
  SymbolKind,
} from "vscode-languageserver/node";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { definitionIn } from "../../frontend/interactive/definitions.js";
import { atomText, nameOf, type Shape, sketchBook } from "../../frontend/interactive/sketch.js";

const WRAPPERS = /^(LOCAL|SKIP-PROOFS|WITH-OUTPUT|TIME\$)$/;
const GROUPS = /^(ENCAPSULATE|PROGN|MUTUAL-RECURSION|DEFSECTION.*|DEFINES)$/;
const KINDS: readonly [RegExp, SymbolKind][] = [
  [GROUPS, SymbolKind.Namespace],
  [/^INCLUDE-BOOK/, SymbolKind.Module],
  [/^DEFCONST/, SymbolKind.Constant],
  [/^DEFTHEORY|^DEFLABEL/, SymbolKind.Enum],
  [/THM|RULE|AXIOM/, SymbolKind.Property],
  [/MACRO|ABBREV/, SymbolKind.Operator],
  [/STOBJ|^DEFREC/, SymbolKind.Struct],
];

export function rangeOf(
  document: TextDocument,
  { start, end }: Pick<Shape, "start" | "end">,
): Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}

export function outlineOf(document: TextDocument): DocumentSymbol[] {
  const text = document.getText();
  const symbolsOf = (shape: Shape, wrappers = ""): DocumentSymbol[] => {
    const [first, ...rest] = shape.items ?? [];
    const head = nameOf(text, first) ?? "";
    const detail = wrappers + head.toLowerCase();
    if (WRAPPERS.test(head)) return rest.flatMap((item) => symbolsOf(item, `${detail} `));
    const isGroup = GROUPS.test(head);
    const title =
      head === "INCLUDE-BOOK"
        ? rest[0]
        : (definitionIn(text, shape)?.nameShape ?? (isGroup ? first : undefined));
    const name = atomText(text, title);
    if (title === undefined || !name?.trim()) return [];
    return [
      {
        name,
        detail,
        kind: KINDS.find(([pattern]) => pattern.test(head))?.[1] ?? SymbolKind.Function,
        range: rangeOf(document, shape),
        selectionRange: rangeOf(document, title),
        ...(isGroup && { children: rest.flatMap((item) => symbolsOf(item)) }),
      },
    ];
  };
  return sketchBook(text).flatMap((shape) => symbolsOf(shape));
}

/** For a client that takes no tree. */
export function flattened(
  uri: string,
  symbols: readonly DocumentSymbol[],
  containerName?: string,
): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, containerName, location: { uri, range } },
    ...flattened(uri, children, name),
  ]);
}
