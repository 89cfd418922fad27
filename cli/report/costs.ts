// Where the kernel's steps and time went.

import { html, type Html } from "./html.js";
import { count, duration, titleOf, type Findings, type Item } from "./model.js";

const ROWS = 10;

interface Row {
  readonly label: Html | string;
  readonly steps: number;
  readonly ms: number;
}

export function totalOf(items: readonly Pick<Row, "steps" | "ms">[]): Omit<Row, "label"> {
  const sum = (field: "steps" | "ms"): number => items.reduce((n, item) => n + item[field], 0);
  return { steps: sum("steps"), ms: sum("ms") };
}

export function costs({ items, imports }: Findings): Html {
  const total = totalOf(items);
  const events = items.map((item, index) => ({
    ...item,
    label: html`<a class="name" href="#e${index}">${titleOf(item)}</a>`,
  }));
  const file = (name: Html, source: Item["import"]): Row => {
    const own = items.filter((item) => item.import === source);
    return { label: html`${name} <small>${count(own.length, "event")}</small>`, ...totalOf(own) };
  };
  const files = [
    file(html`This certificate`, undefined),
    ...imports.map((seal, i) => file(html`Import <code>${seal.slice(0, 12)}</code>`, i)),
  ];
  // An evaluation is one step however long it runs, so both measures choose rows.
  const share = ({ steps, ms }: Row): number =>
    Math.max(steps / (total.steps || 1), ms / (total.ms || 1));
  const table = (caption: string, noun: string, all: readonly Row[]): Html => {
    const sorted = [...all].sort((a, b) => share(b) - share(a));
    const rest = sorted.splice(ROWS);
    const rows = [...sorted];
    if (rest.length > 0)
      rows.push({ label: count(rest.length, `other ${noun}`), ...totalOf(rest) });
    const cells = ({ label, steps, ms }: Row): Html =>
      html`<tr>
        <th scope="row">${label}</th>
        <td>${steps.toLocaleString("en-US")}</td>
        ${bar(steps / (total.steps || 1))}
        <td>${duration(ms)}</td>
        ${bar(ms / (total.ms || 1))}
      </tr>`;
    return html`<table>
      <thead>
        <tr>
          <th scope="col">${caption}</th>
          <th scope="col" colspan="2">Steps</th>
          <th scope="col" colspan="2">Time</th>
        </tr>
      </thead>
      <tbody>
        ${rows.map(cells)}
      </tbody>
    </table>`;
  };
  return html`<section id="costs" aria-labelledby="costs-title">
    <h2 id="costs-title">Steps and time</h2>
    <p class="note">The kernel's work in checking, not the prover's in finding the proofs.</p>
    <div class="tables">${table("Event", "event", events)} ${table("File", "file", files)}</div>
  </section>`;
}

/** An attribute gives the length, since the page's policy forbids inline styles. */
function bar(share: number): Html {
  const percent = `${(100 * share).toFixed(1)}%`;
  return html`<td class="bar">
    <svg role="img" aria-label="${percent}"><rect width="${percent}" height="100%" /></svg>
  </td>`;
}
