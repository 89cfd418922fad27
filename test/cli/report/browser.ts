// Headless Chromium, from PROOFP_CHROMIUM or the PATH.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const FOLDERS = (process.env.PATH ?? "").split(delimiter);

export const CHROMIUM =
  process.env.PROOFP_CHROMIUM ||
  NAMES.flatMap((name) => FOLDERS.map((folder) => join(folder, name))).find(existsSync);

export const NO_CHROMIUM = "There is no Chromium. Install it, or name it in PROOFP_CHROMIUM.";

export function launch() {
  if (CHROMIUM === undefined) throw new Error(NO_CHROMIUM);
  const off = ["gpu", "quic", "background-networking", "component-update", "sync"];
  const args = ["--no-first-run", ...off.map((feature) => `--disable-${feature}`)];
  return chromium.launch({ executablePath: CHROMIUM, args });
}
