// Where this copy of Proofp keeps its own files.

import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";

function packageFolder(folder: string): string {
  const isTop = dirname(folder) === folder;
  return isTop || existsSync(join(folder, "package.json"))
    ? folder
    : packageFolder(dirname(folder));
}

export const ROOT = packageFolder(__dirname);
export const OWN_BOOKS = join(ROOT, "books");
/** The base world, made by the build. */
export const BASE_SNAPSHOT = join(ROOT, "dist", "base.book");
/** A digest of the program's code, written by the build. */
export const BUILD_ID = join(ROOT, "dist", "build-id");

export function defaultCacheFolder(): string {
  const { PROOFP_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (PROOFP_CACHE) return PROOFP_CACHE;
  if (XDG_CACHE_HOME) return join(XDG_CACHE_HOME, "proofp");
  if (process.platform === "win32" && LOCALAPPDATA) return join(LOCALAPPDATA, "proofp");
  return join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache", "proofp");
}
