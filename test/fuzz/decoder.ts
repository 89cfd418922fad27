// Damages the valid certificates of the conformance suite, mostly below their seal and compression.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { watchCertificate } from "../../frontend/books/formats/watch.js";
import { checkCertificate, type Options } from "../../kernel/checker.js";
import { eventsOf } from "../../kernel/frames.js";
import { acl2 } from "../../kernel/packages.js";
import { printValue } from "../../kernel/printer.js";
import { Cons, elements, list, type Value } from "../../kernel/values.js";
import { counted, framed, sealed } from "../kernel/assembler.js";
import { auditor } from "../kernel/auditor.js";
import { type Entry, SUITE } from "../kernel/conformance.js";
import { damageBytes, pick, type Random } from "./damage.js";
import { requireClear, type Target } from "./target.js";

const load = (name: string) => readFileSync(join(SUITE, "certificates", name));
const options: Options = { readImport: (seal) => load(`${seal}.pcert`), limits: { fuel: 1e5 } };

/** An event as the lines of a claims file, made apart from the kernel's own comparison. */
function claimsOf(kind: string, fields: Value): string[] {
  const [first, second] = elements(fields);
  const claim = (rest: Value) => printValue(new Cons(acl2(kind.toUpperCase()), rest));
  if (kind === "define") return elements(first).map(claim);
  if (kind === "constrain")
    return [claim(list([list(elements(first).map((f) => elements(f)[0])), second]))];
  return kind === "import" || kind === "memoize" ? [] : [claim(fields)];
}

/** What a valid certificate claims. If it assumes nothing, each of its steps must be true. */
function audited(bytes: Buffer): string[] {
  const { onStep, onEvent, verify } = auditor();
  const claims: string[] = [];
  const { verdict } = watchCertificate(bytes, {
    ...options,
    onStep,
    onEvent: (kind, fields) => (onEvent(kind, fields), claims.push(...claimsOf(kind, fields))),
  });
  if (verdict === "accepted") verify(3);
  return claims;
}

const isValid = (verdict: string) => verdict === "accepted" || verdict === "conditional";
const isPackage = (claim: string) => claim.startsWith("(PACKAGE");

function seedOf({ file }: Entry) {
  const bytes = load(file);
  // A theorem that is also assumed can be claimed only as an assumption.
  const claims = audited(bytes).filter(
    (claim, _, all) =>
      !/^\(THEOREM/.test(claim) || !all.includes(claim.replace("THEOREM", "ASSUME")),
  );
  const expect = claims.join("\n");
  const { error } = checkCertificate(bytes, { ...options, expect });
  if (error) throw new Error(`${file} does not meet its own claims: ${error.message}`);
  return { bytes, events: [...eventsOf(bytes)], claims, expect };
}

function damage({ bytes, events }: ReturnType<typeof seedOf>, random: Random): [string, Buffer] {
  const layer = random(100);
  if (layer < 2) return ["file", damageBytes(bytes, random)];
  if (layer < 6) return ["stream", sealed(damageBytes(bytes.subarray(0, -32), random))];
  if (layer < 10) return ["frame", framed(damageBytes(Buffer.concat(events.map(counted)), random))];
  const [changed, at] = [[...events], random(events.length)];
  if (layer < 12) changed.splice(random(events.length), random(2), ...changed.splice(at, 1));
  else changed[at] = damageBytes(events[at], random);
  return ["event", framed(Buffer.concat(changed.map(counted)))];
}

export function decoder(): Target {
  const entries = readFileSync(join(SUITE, "manifest.jsonl"), "utf8").trim().split("\n");
  const seeds = entries
    .map((line): Entry => JSON.parse(line))
    .filter(({ verdict }) => isValid(verdict))
    .map(seedOf)
    .filter(({ events }) => events.length > 0);
  // Those with every instruction and every kind of node get a quarter of the inputs.
  const richest = seeds.slice(0, 3);
  return (random) => {
    const seed = pick(random(4) === 0 ? richest : seeds, random);
    const [layer, mutant] = damage(seed, random);
    if (mutant.equals(seed.bytes)) return "unchanged";
    const { verdict, error } = checkCertificate(mutant, options);
    if (layer === "file" && verdict !== "rejected") throw new Error("a broken seal passed");
    if (verdict === "declined" && !/^the limit \w+ was reached$/.test(error?.message ?? ""))
      throw new Error(`crash: ${error?.message}`);
    if (error) return (requireClear(error.message), `${verdict}, damaged in the ${layer}`);
    const claims = audited(mutant);
    const isSame = seed.claims.every((claim) => isPackage(claim) || claims.includes(claim));
    const met = isValid(checkCertificate(mutant, { ...options, expect: seed.expect }).verdict);
    if (met && !isSame) throw new Error("a changed claim passed --expect");
    return met ? "valid, with the same claims" : "valid, but refused by --expect";
  };
}
