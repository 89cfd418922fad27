// A live state of the model, in the simulator. All that the machine does is defined in the books.

import { join } from "node:path";
import { loadEnvironment } from "../../frontend/books/evaluate.js";
import { ROOT } from "../../frontend/books/installation.js";
import type { LibraryOptions } from "../../frontend/books/library.js";
import { type Datum, type LiveStobj, Simulator } from "../../frontend/simulator/simulator.js";
import { elements, type Integer, NIL, type Sym, type Value } from "../../kernel/values.js";

/** `reason` is the name of the model's keyword. */
export interface Stop {
  readonly reason: string;
  readonly detail: Integer;
}

const inModel = (name: string): string => `X86::${name.toUpperCase()}`;

export class Machine {
  private readonly simulator: Simulator;
  private readonly state: LiveStobj;
  private readonly cache: LiveStobj;

  constructor(options: LibraryOptions = {}) {
    const book = join(ROOT, "machines", "x86", "cached-run.lisp");
    this.simulator = new Simulator(loadEnvironment({ ...options, book }));
    this.state = this.simulator.create(inModel("x86"));
    this.cache = this.simulator.create(inModel("cache"));
  }

  /** Calls a function of the model whose last argument is the state. */
  call(name: string, ...args: Datum[]): Value {
    return this.simulator.call(inModel(name), ...args, this.state)[0] as Value;
  }

  /** Indexed by address. Mapping memory replaces the array. */
  get memory(): Uint8Array {
    return this.simulator.array(this.state, inModel("memory")) as Uint8Array;
  }

  /** Gives the number of steps taken, the one that stopped the machine included. */
  run(steps: number): number {
    return steps - Number(this.call("cached-run", steps, this.cache));
  }

  get stop(): Stop | undefined {
    const status = this.call("status");
    if (status === NIL) return undefined;
    const [reason, detail = 0] = elements(status);
    return { reason: (reason as Sym).name, detail: detail as Integer };
  }
}
