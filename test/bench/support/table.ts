// Markdown tables, laid out as Prettier lays them out, so that they go into the manual as they are.

export type Row = Record<string, string>;

export const fixed = (value: number, digits = 0): string =>
  value.toLocaleString("en-US", { minimumFractionDigits: digits, maximumFractionDigits: digits });

export const seconds = (value: number): string => `${fixed(value, value < 10 ? 2 : 1)} s`;

export const milliseconds = (value: number): string =>
  `${fixed(1000 * value, value < 0.01 ? 1 : 0)} ms`;

/** The first `labels` columns are set to the left, and the figures to the right. */
export function printTable(rows: Row[], labels = 1): void {
  if (rows.length === 0) return;
  const heads = [...new Set(rows.flatMap(Object.keys))];
  const body = rows.map((row) => heads.map((head) => row[head] ?? ""));
  const widths = heads.map((head, i) => Math.max(3, head.length, ...body.map((x) => x[i].length)));
  const rule = widths.map((width, i) => "-".repeat(width - 1) + (i < labels ? "-" : ":"));
  const pad = (cell: string, i: number) => cell[i < labels ? "padEnd" : "padStart"](widths[i]);
  for (const cells of [heads, rule, ...body]) console.log(`| ${cells.map(pad).join(" | ")} |`);
  console.log();
}

/** Shows a row as soon as it is measured. Standard output is kept for the tables. */
export function noted(row: Row): Row {
  console.error(`  ${Object.values(row).join("  ")}`);
  return row;
}
