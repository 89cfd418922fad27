// Events that are macros for other events.

import type { MacroTable } from "../../language/macros/table.js";
import { definitionMacros } from "./definitions.js";
import { equivalenceMacros } from "./equivalences.js";
import { quantifierMacros } from "./quantifiers.js";
import { switchMacros } from "./switches.js";

export const DERIVED_EVENTS: MacroTable = new Map([
  ...definitionMacros,
  ...quantifierMacros,
  ...equivalenceMacros,
  ...switchMacros,
]);
