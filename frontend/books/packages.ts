// The packages of a world, each with the kernel event that declares it. A package often imports
// thousands of symbols and is never used, so its imports are decoded only on first use.

import { Rejected } from "../../kernel/limits.js";
import { Packages } from "../../kernel/packages.js";
import { Sym } from "../../kernel/values.js";
import { EventEncoder } from "../../tactics/certificate/encoder.js";
import { BookError } from "../syntax/errors.js";
import { ByteReader } from "./formats/bytes.js";
import { digest } from "./storage/files.js";

export const KERNEL_PACKAGES: ReadonlySet<string> = new Set(["ACL2", "COMMON-LISP", "KEYWORD"]);

export interface PackageEvent {
  readonly name: string;
  /** Equal for equal sets of imports. */
  readonly digest: string;
  /** The homes of its imports, which must be declared before it. */
  readonly needs: readonly string[];
  readonly bytes: () => Uint8Array;
}

export class BookPackages extends Packages {
  /** In the order of declaration. */
  readonly events = new Map<string, PackageEvent>();
  private undecoded = new Set<string>();
  /** The kernel's table cannot forget a package, so `keepFirst` starts a new one. */
  private decoded = new Packages();

  /** Declares a package that another book has defined. */
  adopt(event: PackageEvent): void {
    const known = this.events.get(event.name);
    if (known === undefined) {
      this.events.set(event.name, event);
      this.undecoded.add(event.name);
    } else if (known.digest !== event.digest) {
      throw new BookError(`The package "${event.name}" is already defined with other imports.`);
    }
  }

  define(name: string, imports: readonly Sym[]): PackageEvent {
    if (KERNEL_PACKAGES.has(name)) throw new BookError(`The package "${name}" is built in.`);
    this.decode(name);
    try {
      this.declare(name, imports);
    } catch (error) {
      if (!(error instanceof Rejected)) throw error;
      throw new BookError(`This package cannot be defined: ${error.message}.`);
    }
    const event = this.events.get(name) ?? encodePackage(name, this.imports(name));
    this.events.set(name, event);
    return event;
  }

  /** Forgets every package after the first `count`. */
  keepFirst(count: number): void {
    if (count === this.events.size) return;
    for (const name of [...this.events.keys()].slice(count)) this.events.delete(name);
    this.undecoded = new Set(this.events.keys());
    this.decoded = new Packages();
  }

  override declare(name: string, imports: readonly Sym[]): void {
    this.decoded.declare(name, imports);
  }

  override has(name: string): boolean {
    return this.undecoded.has(name) || this.decoded.has(name);
  }

  override intern(packageName: string, name: string): Sym {
    this.decode(packageName);
    return this.decoded.intern(packageName, name);
  }

  override imports(name: string): Sym[] {
    this.decode(name);
    return this.decoded.imports(name);
  }

  private decode(name: string): void {
    if (!this.undecoded.delete(name)) return;
    const input = new ByteReader((this.events.get(name) as PackageEvent).bytes());
    input.number();
    input.string();
    // Each import is new to the event, so each is spelled out.
    const spelled = (): Sym => (input.number(), Sym.of(input.string(), input.string()));
    this.declare(name, input.many(spelled));
  }
}

function encodePackage(name: string, imports: readonly Sym[]): PackageEvent {
  const out = new EventEncoder("package");
  out.string(name);
  out.number(imports.length);
  for (const symbol of imports) out.symbol(symbol);
  const bytes = out.bytes();
  const needs = [...out.packages()].filter((home) => !KERNEL_PACKAGES.has(home));
  return { name, digest: digest(bytes), needs, bytes: () => bytes };
}
