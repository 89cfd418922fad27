// Adds a record to a world: its runes, and the rules that the prover will look for.

import { inferredTypeRule } from "../admit/inferred-type.js";
import { bodyToOpen, openingLemma } from "../admit/normalize.js";
import { checkLinearRule } from "../arithmetic/linear.js";
import { HIDE, NOT } from "../builtins.js";
import { assertion, atomOf } from "../clause.js";
import { once } from "../proof/proof.js";
import type { Definition, LogicRecord, RuleRecord } from "../records.js";
import { App, Fn, Var, isCall } from "../term.js";
import { rune, runeOf } from "../theory.js";
import { elimRule } from "../waterfall/elim-rules.js";
import { EQUALITY, type FunctionInfo, type World } from "../world.js";
import { consequence, fold, hypothesesOf, ruleParts, withoutLambdas } from "./conjuncts.js";
import { congruenceRule, equivalenceRule, isClassic } from "./equivalence-rules.js";
import { ownCongruences, refinementRule } from "./equivalence-rules.js";
import { alternativeDefinition, definitionRule, rewriteRules } from "./rewrite-rules.js";
import { RuleError } from "./rule.js";
import { recognizerRule, typeRule } from "./type-rules.js";

export function addRecord(world: World, record: LogicRecord): void {
  switch (record.kind) {
    case "definition":
      for (const definition of record.clique) addDefinition(world, definition, record.clique);
      return;
    case "constraint":
      for (const { fn } of record.fns) {
        world.assign(world.info(fn), "constraint", record);
        if (record.origin === "primitive") world.addRune(rune("EXECUTABLE-COUNTERPART", fn.name));
      }
      return;
    case "assumption":
      return world.append(world.assumptions, record.fact);
    case "rule":
      addRule(world, record);
      world.addRune(runeOf(record.rune));
      if (world.theorems.at(-1) !== record.fact) world.append(world.theorems, record.fact);
      return world.put(world.facts, runeOf(record.rune), record.fact);
  }
}

function addDefinition(world: World, definition: Definition, clique: readonly Definition[]): void {
  const { name } = definition.fn;
  const info = world.info(definition.fn);
  world.assign(info, "definition", definition);
  for (const runeClass of ["DEFINITION", "EXECUTABLE-COUNTERPART", "TYPE-PRESCRIPTION"] as const) {
    world.addRune(rune(runeClass, name));
  }
  if (definition.recursion !== undefined) world.addRune(rune("INDUCTION", name));
  const lemma = once(() => openingLemma(definition));
  const rule = definitionRule(definition, clique, bodyToOpen(definition), lemma);
  world.append(info.bodies, rule);
  // Only an :expand hint opens HIDE.
  if (definition.fn !== HIDE) world.append(info.rewriteRules, rule);
  const type = inferredTypeRule(definition);
  if (type === undefined || definition.type === undefined) return;
  world.append(info.typeRules, type);
  world.put(world.facts, type.rune, definition.type.fact);
}

function addRule(world: World, record: RuleRecord): void {
  const infoOf = ({ op }: App): FunctionInfo => world.info(op as Fn);
  switch (record.rune.class) {
    case "REWRITE":
      for (const rule of rewriteRules(world, record))
        world.append(infoOf(rule.left).rewriteRules, rule);
      return;
    case "DEFINITION": {
      const rule = alternativeDefinition(world, record);
      const { args } = rule.left;
      const isGeneral =
        args.every((arg) => arg instanceof Var) && new Set(args).size === args.length;
      if (isGeneral && record.installBody !== false) world.append(infoOf(rule.left).bodies, rule);
      return world.append(infoOf(rule.left).rewriteRules, rule);
    }
    case "TYPE-PRESCRIPTION": {
      const rule = typeRule(world, record);
      return world.append(infoOf(rule.term).typeRules, rule);
    }
    case "COMPOUND-RECOGNIZER": {
      const rule = recognizerRule(world, record);
      return world.append(world.info(rule.fn).recognizers, rule);
    }
    case "FORWARD-CHAINING":
      return addForwardRules(world, record);
    case "EQUIVALENCE": {
      const equivalence = equivalenceRule(world, record);
      const info = world.info(equivalence.fn);
      if (info.equivalence !== undefined) return;
      world.assign(info, "equivalence", equivalence);
      for (const rule of ownCongruences(equivalence, record)) world.append(info.congruences, rule);
      return;
    }
    case "REFINEMENT": {
      const rule = refinementRule(world, record);
      return world.append(world.info(rule.finer.fn).refinements, rule);
    }
    case "CONGRUENCE": {
      const rule = congruenceRule(world, record);
      const { congruences, patternedCongruences } = infoOf(rule.left);
      if (rule.inner === EQUALITY) return;
      return world.append(isClassic(rule) ? congruences : patternedCongruences, rule);
    }
    case "META":
    case "CLAUSE-PROCESSOR":
      return world.extensions?.addRule(world, record);
    default:
      if (record.rune.class === "LINEAR") checkLinearRule(record);
      if (record.rune.class === "ELIM") elimRule(world, { rune: runeOf(record.rune), record });
      // A new list each time, so that those who index one can tell when it has changed.
      return world.put(world.rawRules, record.rune.class, [
        ...world.rulesOfClass(record.rune.class),
        { rune: runeOf(record.rune), record },
      ]);
  }
}

function addForwardRules(world: World, record: RuleRecord): void {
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
      world.append(world.info(trigger.op as Fn).forwardRules, rule);
    }
  }
}
