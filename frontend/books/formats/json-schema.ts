// The shape of a JSON certificate. docs/json-format.md describes it.

import { isLeft } from "fp-ts/Either";
import * as t from "io-ts";
import { reject } from "../../../kernel/limits.js";

/** An object with a tag, and no field but those named. */
function variant<Tag extends string, Props extends t.Props>(
  tag: Tag,
  props: Props,
): t.Type<t.TypeOfProps<Props & { kind: t.LiteralC<Tag> }>, unknown> {
  return closed({ kind: t.literal(tag), ...props });
}

function closed<Props extends t.Props>(props: Props): t.Type<t.TypeOfProps<Props>, unknown> {
  const isClosed = (item: object): boolean =>
    Object.keys(item).every((key) => Object.hasOwn(props, key));
  const name = `an object with only the fields ${Object.keys(props).join(", ")}`;
  return t.refinement(t.type(props), isClosed, name) as t.Type<t.TypeOfProps<Props>, unknown>;
}

const optional = <Codec extends t.Mixed>(codec: Codec): t.UnionC<[Codec, t.UndefinedC]> =>
  t.union([codec, t.undefined]);
const matching = (pattern: RegExp, name: string): t.Type<string> =>
  t.refinement(t.string, (text) => pattern.test(text), name);

const Index = t.refinement(t.number, (n) => Number.isInteger(n) && n >= 0, "an index");
const Indices = t.array(Index);
const Text = matching(/^[^\u0100-\uffff]*$/, "a string of character codes below 256");
const Names = t.array(Text);
const Integer = matching(/^(0|-?[1-9]\d*)$/, "an integer in decimal, as a string");

const Node = t.union(
  [
    variant("equal", { left: Index, right: Index }),
    variant("not", { operand: Index }),
    variant("or", { left: Index, right: Index }),
    variant("variable", { name: Text }),
    variant("call", { name: Text, args: Indices }),
    variant("lambda", { formals: Names, body: Index, args: Indices }),
    variant("integer", { value: Integer }),
    variant("ratio", { numerator: Integer, denominator: Integer }),
    variant("complex", { real: Index, imaginary: Index }),
    variant("character", { code: Index }),
    variant("string", { value: Text }),
    variant("symbol", { name: Text }),
    variant("pair", { car: Index, cdr: Index }),
  ],
  "a node of a known kind",
);

const Substitution = t.array(closed({ variable: Text, term: Index }));
const FUNCTION = { name: Text, formals: Names, body: Index };
const Functions = t.array(closed(FUNCTION));

const Step = closed({
  rule: t.string,
  conclusion: Index,
  premises: optional(Indices),
  substitution: optional(Substitution),
  measure: optional(Index),
  cases: optional(t.array(closed({ test: Index, substitutions: t.array(Substitution) }))),
  functions: optional(Functions),
});

const nodes = t.array(Node);
const PROOF = { nodes, steps: t.array(Step), proofs: Indices };

const Event = t.union(
  [
    variant("begin-import", {}),
    variant("end-import", {}),
    variant("package", { name: Text, imports: Names }),
    variant("define", { functions: Functions, measures: Indices, ...PROOF }),
    variant("theorem", { name: Text, formula: Index, ...PROOF }),
    variant("assume", { name: Text, formula: Index, nodes }),
    variant("constrain", { functions: Functions, constraints: Indices, ...PROOF }),
    variant("choose", { ...FUNCTION, bound: Text, nodes }),
    variant("memoize", { name: Text }),
  ],
  "an event of a known kind",
);

const Certificate = closed({
  format: t.literal("proofp-certificate"),
  version: t.literal(1),
  events: t.array(Event),
});

export type JsonNode = t.TypeOf<typeof Node>;
export type JsonStep = Pick<t.TypeOf<typeof Step>, "rule" | "conclusion"> &
  Partial<t.TypeOf<typeof Step>>;
export type JsonEvent = t.TypeOf<typeof Event>;
export type JsonFunction = t.TypeOf<typeof Functions>[number];
export type JsonSubstitution = t.TypeOf<typeof Substitution>;

export function decodeEvents(json: unknown): JsonEvent[] {
  const decoded = Certificate.decode(json);
  if (!isLeft(decoded)) return decoded.right.events;
  const { context } = decoded.left[0];
  // The member of a union is a level of the context, but none of the data.
  const path = context.filter((_, i) => i > 0 && !(context[i - 1].type instanceof t.UnionType));
  const place = path.map(({ key }) => key).join(".") || "the certificate";
  const { type, actual } = context[context.length - 1];
  return reject(`${place} must be ${type.name.slice(0, 120)}, but is ${sketch(actual)}`);
}

/** An object is known by its kind and its fields. */
function sketch(value: unknown): string {
  const short = (text: string): string => (text.length > 80 ? `${text.slice(0, 80)}...` : text);
  if (value === undefined) return "missing";
  if (Array.isArray(value)) return "an array";
  if (typeof value !== "object" || value === null) return short(JSON.stringify(value));
  const kind =
    "kind" in value && typeof value.kind === "string" ? ` of kind ${sketch(value.kind)}` : "";
  return `an object${kind} with the fields ${short(Object.keys(value).join(", ")) || "none"}`;
}
