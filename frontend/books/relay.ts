// Hands a book's events to a kernel in another thread as they are proved, each after whatever it
// needs from the base and the included books.

import type { Report } from "../../kernel/report.js";
import { entry, isNew, type Sym } from "../../kernel/values.js";
import type { EncodedEvent } from "../../tactics/certificate/builder.js";
import { ByteWriter } from "../../tactics/certificate/encoder.js";
import type { Linked } from "./link.js";
import { ANY_PACKAGE, packagesNeededBy, type Pool, type PoolEvent, supplierOf } from "./pool.js";
import type { Session } from "./session.js";

/** Events, one after another. */
export interface Batch {
  readonly bytes: Uint8Array;
  readonly ends: readonly number[];
  readonly isImported: readonly boolean[];
}

export interface DistantKernel {
  send(batch: Batch): void;
  /** On the batches so far, or else on a whole certificate. Undefined if the thread has died. */
  report(whole?: Linked): Promise<Report | undefined>;
}

export class Relay {
  private readonly own: EncodedEvent[] = [];
  private readonly known = new Set<Sym>();
  private readonly imported = new Map<Pool, Set<number>>();
  private readonly packages = new Set<string>();
  private batch = emptyBatch();
  /** The kernel has no undo, so it is of no more use once an event that it has is taken back. */
  private isStale = false;

  constructor(private readonly kernel: DistantKernel) {}

  /** Sends the events that are new. */
  advance(session: Session): void {
    const [{ events }, { own }] = [session.log, this];
    this.isStale ||= own.length > 0 && own.at(-1) !== events[own.length - 1];
    if (this.isStale || own.length === events.length) return;
    const pools = session.suppliers();
    for (const event of events.slice(own.length)) {
      for (const name of event.introduces) this.known.add(name);
      for (const name of event.uses) if (isNew(this.known, name)) this.supply(session, pools, name);
      this.addMemos(session, pools);
      this.declare(session, packagesNeededBy(event));
      this.add(event.bytes, false);
      own.push(event);
    }
    const { out, ends, isImported } = this.batch;
    this.kernel.send({ bytes: out.bytes(), ends, isImported });
    this.batch = emptyBatch();
  }

  /**
   * Whether the kernel has had exactly the certificate's events. They came in another order, which
   * would matter only to an imported assumption: each functional instance after one owes it.
   */
  covers({ borrowed, isRenamed }: Linked): boolean {
    const count = [...this.imported.values()].reduce((sum, { size }) => sum + size, 0);
    const isSame = ({ pool, number }: PoolEvent): boolean =>
      pool.index.assumptions.length === 0 && this.has({ pool, number });
    return !this.isStale && !isRenamed && count === borrowed.length && borrowed.every(isSame);
  }

  private has({ pool, number }: PoolEvent): boolean {
    return this.imported.get(pool)?.has(number) ?? false;
  }

  private supply(session: Session, pools: readonly Pool[], name: Sym): void {
    const event = supplierOf(pools, name);
    if (event !== undefined) this.borrow(session, event);
  }

  private borrow(session: Session, { pool, number }: PoolEvent): void {
    if (this.has({ pool, number })) return;
    for (const need of pool.needsOf(number)) this.borrow(session, need);
    this.declare(session, pool.at(number).packages);
    this.add(pool.bytesOf(number), true);
    entry(this.imported, pool, () => new Set()).add(number);
    this.addMemos(session, [pool]);
  }

  /** Nothing rests on a request to memoise, but without it an evaluation may never end. */
  private addMemos(session: Session, pools: readonly Pool[]): void {
    for (const pool of pools) {
      for (const number of pool.index.memos) {
        const isReady = pool.needsOf(number).every((need) => this.has(need));
        if (isReady) this.borrow(session, { pool, number });
      }
    }
  }

  private declare(session: Session, names: Iterable<string>): void {
    const { events } = session.packages;
    for (const name of names) {
      if (name === ANY_PACKAGE) this.declare(session, events.keys());
      const event = events.get(name);
      if (event === undefined || !isNew(this.packages, name)) continue;
      this.declare(session, event.needs);
      this.add(event.bytes(), true);
    }
  }

  private add(bytes: Uint8Array, isImported: boolean): void {
    const { batch } = this;
    batch.out.raw(bytes);
    batch.ends.push(batch.out.size);
    batch.isImported.push(isImported);
  }
}

function emptyBatch(): { out: ByteWriter; ends: number[]; isImported: boolean[] } {
  return { out: new ByteWriter(), ends: [], isImported: [] };
}
