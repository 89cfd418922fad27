// A book that is included locally goes out of sight, so others may use its names in another sense.
// The kernel has one meaning for a name. So where two meanings meet in one certificate, the one
// that the book's own statements do not rest on gets a new name.

import { BUILT_IN } from "../../kernel/axioms.js";
import { arity, symbolOf } from "../../kernel/terms.js";
import { PRIVATE, Sym } from "../../kernel/values.js";
import { Transcriber, type Names, type Statement } from "./formats/transcribe.js";
import type { Pool, PoolEvent } from "./pool.js";

interface Event extends PoolEvent, Statement {
  /** The event behind each name that it uses. */
  readonly sources: ReadonlyMap<Sym, Event>;
}

/**
 * `events` has each event after those that it needs. Gives the bytes of each event as it should be
 * imported, or undefined if no two meanings meet.
 */
export function separateNames(
  events: readonly PoolEvent[],
  own: Pool,
): ((event: PoolEvent) => Uint8Array) | undefined {
  if (!sharesAName(events)) return undefined;
  const catalogue = new Catalogue();
  const all = events.map((event) => catalogue.add(event));
  const mine = all.filter(({ pool }) => pool === own);
  const ranked = new Set(mine.filter(({ arities }) => [...arities.keys()][0]?.home !== PRIVATE));
  for (const { mentions, sources } of ranked) {
    for (const name of mentions) if (sources.has(name)) ranked.add(sources.get(name) as Event);
  }
  const owners = new Map<Sym, number>();
  for (const { arities, identity } of [...ranked, ...mine, ...all]) {
    for (const name of arities.keys()) if (!owners.has(name)) owners.set(name, identity);
  }
  const isOusted = (event: Event): boolean =>
    [...event.arities.keys()].some((name) => owners.get(name) !== event.identity);
  if (!all.some(isOusted)) return undefined;

  return (place) => {
    const event = catalogue.at(place);
    const bytes = place.pool.bytesOf(place.number);
    if (![event, ...event.sources.values()].some(isOusted)) return bytes;
    const renamed = (name: Sym): Sym => {
      const source = event.arities.has(name) ? event : event.sources.get(name);
      if (source === undefined || owners.get(name) === source.identity) return name;
      return Sym.of(name.home, `${name.name} (hidden ${source.identity})`);
    };
    const names = { ...catalogue.namesFor(event.sources), renamed, identify: () => 0 };
    return new Transcriber(bytes, names).whole();
  };
}

/** Far cheaper than reading the events. A private name follows from its book or its statement. */
function sharesAName(events: readonly PoolEvent[]): boolean {
  const names = events.flatMap(({ pool, number }) => pool.at(number).publicNames);
  return new Set(names).size < names.length;
}

class Catalogue {
  private readonly events = new Map<Pool, Event[]>();
  private readonly identities = new Map<string, number>();
  private readonly builtIn = new Map(
    BUILT_IN.map(({ names: [name] }) => [symbolOf(name), arity(name)]),
  );

  at({ pool, number }: PoolEvent): Event {
    return (this.events.get(pool) as Event[])[number];
  }

  add({ pool, number }: PoolEvent): Event {
    const sources = new Map<Sym, Event>();
    for (const source of pool.needsOf(number).map((need) => this.at(need))) {
      for (const name of source.arities.keys()) sources.set(name, source);
    }
    const statement = new Transcriber(pool.bytesOf(number), this.namesFor(sources)).statement();
    if (!this.events.has(pool)) this.events.set(pool, []);
    return ((this.events.get(pool) as Event[])[number] = { pool, number, sources, ...statement });
  }

  /** A function is identified by its event, so a difference below it tells too. */
  namesFor(sources: ReadonlyMap<Sym, Event>): Names {
    const { identities, builtIn } = this;
    return {
      arity: (name) => sources.get(name)?.arities.get(name) ?? (builtIn.get(name) as number),
      renamed: (name) => name,
      identify: (parts) => {
        const key = JSON.stringify(
          parts.map((x) => (x instanceof Sym ? [x.home, x.name, sources.get(x)?.identity] : x)),
        );
        if (!identities.has(key)) identities.set(key, identities.size);
        return identities.get(key) as number;
      },
    };
  }
}
