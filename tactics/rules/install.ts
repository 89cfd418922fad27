// Adds a record to a world: its runes, and the rules that the prover will look for.

import { inferredTypeRule } from "../admit/inferred-type.js";
import { bodyToOpen, openingLemma } from "../admit/normalize.js";
import { checkLinearRule } from "../arithmetic/linear.js";
import { HIDE, NOT } from "../builtins.js";
import { assertion, atomOf } from "../clause.js";
import { once } from "../proof/proof.js";
import type { Definition, LogicRecord, RuleRecord, RuneClass } from "../records.js";
import { App, Fn, Var, isCall } from "../term.js";
import { rune, runeOf } from "../theory.js";
import { elimRule } from "../waterfall/elim-rules.js";
import { EQUALITY, FunctionInfo, type Origin, type World, type WorldImage } from "../world.js";
import { consequence, fold, hypothesesOf, ruleParts, withoutLambdas } from "./conjuncts.js";
import { congruenceRule, equivalenceRule, isClassic } from "./equivalence-rules.js";
import { ownCongruences, refinementRule } from "./equivalence-rules.js";
import { alternativeDefinition, definitionRule, rewriteRules } from "./rewrite-rules.js";
import { type RawRule, RuleError } from "./rule.js";
import { recognizerRule, typeRule } from "./type-rules.js";

/** Where the rules of a record go. */
interface Shelves extends Pick<World, "append" | "assign"> {
  info(fn: Fn): FunctionInfo;
}

export function addRecord(world: World, record: LogicRecord, shelves: Shelves = world): void {
  shelve(world, record, shelves);
  switch (record.kind) {
    case "definition":
      for (const definition of record.clique) addRunesOf(world, definition);
      return;
    case "constraint":
      for (const { fn } of record.origin === "primitive" ? record.fns : []) {
        world.addRune(rune("EXECUTABLE-COUNTERPART", fn.name));
      }
      return;
    case "assumption":
      return world.append(world.assumptions, record.fact);
    case "rule":
      addRawRule(world, record);
      world.addRune(runeOf(record.rune));
      if (world.theorems.at(-1) !== record.fact) world.append(world.theorems, record.fact);
      return world.put(world.facts, runeOf(record.rune), record.fact);
  }
}

/** Adds a record, and gives the functions that it says something of. */
export function addNoting(world: World, record: LogicRecord): Set<Fn> {
  const touched = new Set<Fn>();
  addRecord(world, record, {
    info: (fn) => (touched.add(fn), world.info(fn)),
    append: world.append.bind(world),
    assign: world.assign.bind(world),
  });
  return touched;
}

/** A function's rules are made from the image's records when the function is first met. */
export function originOf(image: WorldImage): Origin {
  const recall = (world: World, wanted: Fn): void => {
    // The origin is never undone, so these changes leave no trail.
    const shelves: Shelves = {
      info: (fn) => (fn === wanted ? world.info(fn) : new FunctionInfo()),
      append: (items, item) => void items.push(item),
      assign: (owner, key, value) => void (owner[key] = value),
    };
    for (const record of image.records.get(wanted) ?? []) shelve(world, record, shelves);
  };
  return { image, recall };
}

function shelve(world: World, record: LogicRecord, shelves: Shelves): void {
  if (record.kind === "rule") shelveRule(world, record, shelves);
  else if (record.kind === "definition") {
    for (const definition of record.clique) shelveDefinition(definition, record.clique, shelves);
  } else if (record.kind === "constraint") {
    for (const { fn } of record.fns) shelves.assign(shelves.info(fn), "constraint", record);
  }
}

function addRunesOf(world: World, { fn: { name }, recursion, type }: Definition): void {
  for (const runeClass of ["DEFINITION", "EXECUTABLE-COUNTERPART", "TYPE-PRESCRIPTION"] as const) {
    world.addRune(rune(runeClass, name));
  }
  if (recursion !== undefined) world.addRune(rune("INDUCTION", name));
  if (type !== undefined) world.put(world.facts, rune("TYPE-PRESCRIPTION", name), type.fact);
}

function shelveDefinition(
  definition: Definition,
  clique: readonly Definition[],
  shelves: Shelves,
): void {
  const info = shelves.info(definition.fn);
  shelves.assign(info, "definition", definition);
  const lemma = once(() => openingLemma(definition));
  const rule = definitionRule(definition, clique, bodyToOpen(definition), lemma);
  shelves.append(info.bodies, rule);
  // Only an :expand hint opens HIDE.
  if (definition.fn !== HIDE) shelves.append(info.rewriteRules, rule);
  const type = inferredTypeRule(definition);
  if (type !== undefined) shelves.append(info.typeRules, type);
}

function shelveRule(world: World, record: RuleRecord, shelves: Shelves): void {
  const infoOf = ({ op }: App): FunctionInfo => shelves.info(op as Fn);
  switch (record.rune.class) {
    case "REWRITE":
      for (const rule of rewriteRules(world, record))
        shelves.append(infoOf(rule.left).rewriteRules, rule);
      return;
    case "DEFINITION": {
      const rule = alternativeDefinition(world, record);
      const { args } = rule.left;
      const isGeneral =
        args.every((arg) => arg instanceof Var) && new Set(args).size === args.length;
      if (isGeneral && record.installBody !== false) shelves.append(infoOf(rule.left).bodies, rule);
      return shelves.append(infoOf(rule.left).rewriteRules, rule);
    }
    case "TYPE-PRESCRIPTION": {
      const rule = typeRule(world, record);
      return shelves.append(infoOf(rule.term).typeRules, rule);
    }
    case "COMPOUND-RECOGNIZER": {
      const rule = recognizerRule(world, record);
      return shelves.append(shelves.info(rule.fn).recognizers, rule);
    }
    case "FORWARD-CHAINING":
      return shelveForwardRules(record, shelves);
    case "EQUIVALENCE": {
      const equivalence = equivalenceRule(world, record);
      const info = shelves.info(equivalence.fn);
      if (info.equivalence !== undefined) return;
      shelves.assign(info, "equivalence", equivalence);
      for (const rule of ownCongruences(equivalence, record))
        shelves.append(info.congruences, rule);
      return;
    }
    case "REFINEMENT": {
      const rule = refinementRule(world, record);
      return shelves.append(shelves.info(rule.finer.fn).refinements, rule);
    }
    case "CONGRUENCE": {
      const rule = congruenceRule(world, record);
      const { congruences, patternedCongruences } = infoOf(rule.left);
      if (rule.inner === EQUALITY) return;
      return shelves.append(isClassic(rule) ? congruences : patternedCongruences, rule);
    }
  }
}

const SHELVED: readonly RuneClass[] = [
  "REWRITE",
  "DEFINITION",
  "TYPE-PRESCRIPTION",
  "COMPOUND-RECOGNIZER",
  "FORWARD-CHAINING",
  "EQUIVALENCE",
  "REFINEMENT",
  "CONGRUENCE",
];

function addRawRule(world: World, record: RuleRecord): void {
  const raw = { rune: runeOf(record.rune), record };
  const runeClass = raw.rune.class;
  if (SHELVED.includes(runeClass)) return;
  if (runeClass === "META" || runeClass === "CLAUSE-PROCESSOR") {
    return world.extensions?.addRule(world, record);
  }
  if (runeClass === "LINEAR") checkLinearRule(record);
  if (runeClass === "ELIM") elimRule(world, raw);
  if (!world.rawRules.has(runeClass)) world.rawRules.set(runeClass, []);
  world.append(world.rawRules.get(runeClass) as RawRule[], raw);
}

function shelveForwardRules(record: RuleRecord, shelves: Shelves): void {
  const parts = ruleParts(withoutLambdas(record.fact.term));
  for (const given of new Set(parts.map((part) => part.hypotheses))) {
    const hypotheses = hypothesesOf(given, record);
    const conclusions = parts
      .filter((part) => part.hypotheses === given)
      .map(({ conclusion: term }) => ({
        term,
        lemma: consequence(record.fact, hypotheses, assertion(term)),
      }));
    const first = hypotheses.find(({ syntactic }) => !syntactic)?.atom;
    const triggers = record.triggerTerms?.map((term) => fold(withoutLambdas(term))) ?? [first];
    for (const term of triggers) {
      const trigger = term && isCall(term, NOT) ? atomOf(term) : term;
      if (!(trigger instanceof App))
        throw new RuleError("a forward-chaining rule needs a call to trigger it");
      const { matchFreeOnce } = record;
      const rule = { rune: runeOf(record.rune), trigger, hypotheses, matchFreeOnce, conclusions };
      shelves.append(shelves.info(trigger.op as Fn).forwardRules, rule);
    }
  }
}
