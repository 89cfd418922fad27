// Takes the image of the base's environment, from which every other book starts.

import { entry } from "../../kernel/values.js";
import type { LogicRecord } from "../../tactics/records.js";
import { addNoting } from "../../tactics/rules/install.js";
import { isAboutPredicates } from "../../tactics/rules/predicate-rules.js";
import type { Fn } from "../../tactics/term.js";
import { World, type WorldImage } from "../../tactics/world.js";
import type { Environment, EnvironmentImage } from "../events/environment.js";
import { ToStore } from "./storage/stored-table.js";

export function imageOf(env: Environment): EnvironmentImage {
  const records = env.history.flatMap((each) => ("logic" in each ? each.logic : []));
  return {
    world: imageOfWorld(env.world, records),
    eventCount: env.history.length,
    names: new ToStore(env.names),
    functions: new ToStore(env.functions),
    theories: new ToStore(env.theories),
    verifiedGuards: new ToStore(env.verifiedGuards),
    encapsulates: new ToStore(env.encapsulates),
    tables: new ToStore(env.tables.alists),
    tableGuards: new ToStore(env.tables.guards),
  };
}

function imageOfWorld(world: World, history: readonly LogicRecord[]): WorldImage {
  const { theory, switches, runeCount, runes, assumptions, rawRules } = world;
  const [scratch, records] = [new World(world.packages), new ToStore<Fn, LogicRecord[]>()];
  for (const record of history) {
    for (const fn of addNoting(scratch, record)) entry(records, fn, () => []).push(record);
  }
  return {
    ...{ theory, switches, runeCount, runes, assumptions, rawRules, records },
    runesByName: new ToStore(runes.map(({ name }) => [name, world.runesOf(name)])),
    facts: new ToStore(world.facts),
    predicateTheorems: world.theorems.filter(isAboutPredicates),
  };
}
