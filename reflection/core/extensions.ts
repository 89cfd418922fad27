// Reflection as the prover sees it.

import type { Extensions } from "../../tactics/world.js";
import { addMetaRule } from "./meta.js";
import { addProcessorRule } from "./processor.js";
import { shortcut } from "./shortcuts.js";

export const EXTENSIONS: Extensions = {
  addRule: (world, record) =>
    (record.rune.class === "META" ? addMetaRule : addProcessorRule)(world, record),
  shortcut,
};
