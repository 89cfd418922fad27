// The page of a report. The verdict, the assumptions, the statements and the costs are plain HTML;
// the script adds only the explorer.

import { createHash } from "node:crypto";
import { costs, totalOf } from "./costs.js";
import { html, Html, scriptJson } from "./html.js";
import { visible } from "./lisp-text.js";
import { count, duration, titleOf, TOO_LARGE, type Findings, type Item } from "./model.js";

export interface Subject {
  readonly name: string;
  readonly sha256: string;
  /** The name of the claims file that it was held to. */
  readonly claims?: string;
  readonly version: string;
}

export interface Assets {
  readonly script: string;
  readonly style: string;
}

const WITHOUT_SCRIPT = "#listing{display:block}";
const SIGNS = { accepted: "✓", conditional: "!", rejected: "✕", declined: "?" };

export function page(subject: Subject, findings: Findings, { script, style }: Assets): string {
  const { verdict, items, error } = findings;
  const hash = (text: string): string =>
    `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
  const policy = [
    "default-src 'none'",
    `script-src ${hash(script)}`,
    `style-src ${hash(style)} ${hash(WITHOUT_SCRIPT)}`,
    "base-uri 'none'",
    "form-action 'none'",
    "require-trusted-types-for 'script'",
  ].join("; ");
  // These stay out of the templates, where a formatter's blanks would void their hashes.
  const styles = `<style>${style}</style><noscript><style>${WITHOUT_SCRIPT}</style></noscript>`;
  const data = `<script type="application/json" id="items">${scriptJson(items).source}</script>`;
  const body =
    items.length > 0 &&
    html`${assumptions(items)}
      <section id="explorer" aria-labelledby="explorer-title" hidden></section>
      ${listing(findings)} ${costs(findings)} ${packages(findings)}`;
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="${policy}" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${capital(verdict)}: ${visible(subject.name)}</title>
        ${new Html(styles)}
      </head>
      <body class="${verdict}">
        ${header(subject, findings)}
        <main>${error && fault(error)} ${body}</main>
        <footer>
          <p>
            Made by Proofp ${subject.version} from its kernel's check of the certificate. Anyone can
            edit a page, so to be sure, run <code>proofp check</code> or
            <code>proofp report</code> on the certificate yourself.
          </p>
          <p>SHA-256 of ${visible(subject.name)}: <code>${subject.sha256}</code></p>
        </footer>
        ${body && new Html(`${data}<script>${script}</script>`)}
      </body>
    </html>`.source;
}

const capital = (word: string): string => word[0].toUpperCase() + word.slice(1);
const having = (items: readonly Item[], role: Item["role"]): Item[] =>
  items.filter((item) => item.role === role);

function header({ name, claims }: Subject, { verdict, steps, items, error }: Findings): Html {
  const proved = having(items, "claim").length;
  const assumed = having(items, "assumption").length;
  const meaning = {
    accepted: "The kernel checked every step, and nothing is assumed.",
    conditional: `The theorems hold only if ${assumed === 1 ? "the assumption below does" : `the ${assumed} assumptions below do`}. The kernel checked every other step.`,
    rejected:
      error?.rule === "expect"
        ? "The certificate does not prove what the claims file says."
        : "The kernel found a fault. This certificate proves nothing.",
    declined: "The check reached a limit and did not finish. Nothing is known to be proved.",
  }[verdict];
  const figures = [
    ["Theorems", proved],
    ["Assumptions", assumed],
    ["Definitions", having(items, "meaning").length],
    ["Steps", steps],
    ["Check", duration(totalOf(items).ms)],
  ].map(
    ([label, value]) =>
      html`<div>
        <dt>${label}</dt>
        <dd>${value.toLocaleString("en-US")}</dd>
      </div>`,
  );
  return html`<header>
    <div class="verdict">
      <span class="sign" aria-hidden="true">${SIGNS[verdict]}</span>
      <div>
        <h1><span id="verdict">${capital(verdict)}</span> <span>${visible(name)}</span></h1>
        <p>
          ${meaning} ${!error && proved === 0 && "It exports no theorem."}
          ${claims !== undefined && !error && `It proves what ${visible(claims)} claims.`}
        </p>
      </div>
    </div>
    ${!error && html`<dl class="figures">${figures}</dl>`}
  </header>`;
}

function fault({ event, rule, step, file, message }: NonNullable<Findings["error"]>): Html {
  const fields = { Reason: message, Event: event, Rule: rule, Step: step, Import: file };
  const rows = Object.entries(fields).map(([label, value]) =>
    value === null || value === undefined
      ? undefined
      : html`<dt>${label}</dt>
          <dd>${visible(String(value))}</dd>`,
  );
  return html`<section id="fault" aria-labelledby="fault-title">
    <h2 id="fault-title">Where the check stopped</h2>
    <dl>${rows}</dl>
  </section>`;
}

function statement({ readable }: Item): Html {
  return readable === undefined ? html`<p>${TOO_LARGE}</p>` : html`<pre>${readable}</pre>`;
}

function assumptions(items: readonly Item[]): Html | false {
  const entries = items.flatMap((item, index) =>
    item.role === "assumption"
      ? html`<li><a class="name" href="#e${index}">${titleOf(item)}</a>${statement(item)}</li>`
      : [],
  );
  return (
    entries.length > 0 &&
    html`<section id="assumptions" aria-labelledby="assumptions-title">
      <h2 id="assumptions-title">Assumed, and not proved</h2>
      <p class="note">From assumptions that contradict each other, anything can be proved.</p>
      <ol>
        ${entries}
      </ol>
    </section>`
  );
}

/** For print, and for a reader without scripts. */
function listing({ items }: Findings): Html {
  const entry = (item: Item): Html =>
    item.readable === undefined ? html`<p>${titleOf(item)}: ${TOO_LARGE}</p>` : statement(item);
  const part = (title: string, some: readonly Item[]): Html | false =>
    some.length > 0 &&
    html`<h2>${title}</h2>
      ${some.map(entry)}`;
  return html`<section id="listing">
    ${part("Theorems", having(items, "claim"))}
    ${part("The definitions that they rest on", having(items, "meaning"))}
  </section>`;
}

function packages({ packages }: Findings): Html | false {
  const entry = ({ name, exact }: Findings["packages"][number]): Html =>
    html`<details>
      <summary>${name}</summary>
      <pre>${exact}</pre>
    </details>`;
  return (
    packages.length > 0 &&
    html`<section id="packages">
      <h2>${count(packages.length, "package")}</h2>
      ${packages.map(entry)}
    </section>`
  );
}
