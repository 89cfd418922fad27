// HTML in which every value is text unless it was itself made by `html`.

export class Html {
  constructor(readonly source: string) {}
}

type Part = string | number | Html | false | undefined | readonly Part[];

function sourceOf(part: Part): string {
  if (part instanceof Html) return part.source;
  if (part === false || part === undefined) return "";
  if (typeof part === "object") return part.map(sourceOf).join("");
  return String(part).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

export function html(pieces: TemplateStringsArray, ...parts: readonly Part[]): Html {
  // The indentation of the templates is no part of the page.
  const trimmed = pieces.map((piece) => piece.replace(/\n\s+/g, "\n"));
  return new Html(trimmed.reduce((before, piece, i) => before + sourceOf(parts[i - 1]) + piece));
}

/** JSON that cannot end, or start a comment in, the script element that holds it. */
export function scriptJson(value: unknown): Html {
  return new Html(JSON.stringify(value).replaceAll("<", "\\u003c"));
}
