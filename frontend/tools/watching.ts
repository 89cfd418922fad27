// The commands that watch proofs: monitors, the profile, the proof tree and the rewriter's path.

import { Cons, NIL, Sym, T, type Value } from "../../kernel/values.js";
import { observing, type Observer } from "../../tactics/observer.js";
import type { Term } from "../../tactics/term.js";
import type { Rune } from "../../tactics/theory.js";
import { requireDesignated } from "../events/runes.js";
import type { Tool, ToolHost } from "../interactive/tool.js";
import { BookError } from "../syntax/errors.js";
import { isKeyword, unquote } from "../syntax/forms.js";
import { brief } from "../syntax/printer.js";
import { alias, wordOf } from "./arguments.js";
import { indented, Layout } from "./layout.js";
import { Monitor, type Watched } from "./monitor.js";
import { parsePattern } from "./patterns.js";
import { ORDER_NAMES, Profile, type Order } from "./profile.js";
import { ProofTree } from "./proof-tree.js";
import { describePath, RuleStack, type Site } from "./rule-stack.js";

const MONITORED_CLASSES: readonly Rune["class"][] = ["REWRITE", "DEFINITION", "LINEAR", "META"];
const PROFILE_ROWS = 15;

/** The settings of the tools, and what they saw of the last event that proved anything. */
export class Watching {
  private readonly layout: Layout;
  private readonly monitored = new Map<Rune, Term | undefined>();
  private areMonitorsOn = true;
  private showsTree = false;
  private profile: Profile | undefined = undefined;
  private last: { tree: ProofTree; monitor: Monitor; stoppedAt?: Site } | undefined = undefined;

  constructor(private readonly host: ToolHost) {
    this.layout = new Layout(host);
  }

  around(run: () => void, watched: Watched = this.active, profile = this.profile): void {
    const { host } = this;
    const tree = new ProofTree();
    const monitor = new Monitor(this.layout, host.env.world, watched);
    const stack: RuleStack = new RuleStack((ended, result) => {
      if (!stack.isRetrying && monitor.watches(ended.rule, ended.target))
        monitor.tried(ended, result);
    });
    const dismissals: Observer = {
      dismissed: (rule, target, why) => {
        if (stack.isRetrying || !monitor.watches(rule, target)) return;
        monitor.dismissed(rule, target, why, stack.site);
      },
    };
    const observers = [tree, stack, watched.size > 0 ? dismissals : [], profile ?? []].flat();
    try {
      observers.reduce((work, each) => () => observing(each, work), run)();
    } finally {
      profile?.attempted();
      if (!tree.isEmpty) {
        this.last = { tree, monitor, stoppedAt: stack.stoppedAt };
        if (this.showsTree) host.print(tree.outline(false));
        if (watched.size > 0) host.print(monitor.report());
      }
    }
  }

  /** The monitors whose rules have not been undone. */
  private get active(): Watched {
    const { world } = this.host.env;
    const standing = [...this.monitored].filter(([rune]) =>
      world.runesOf(rune.name).includes(rune),
    );
    return new Map(this.areMonitorsOn ? standing : []);
  }

  private get proof(): NonNullable<Watching["last"]> {
    if (this.last === undefined) throw new BookError("No proof has been attempted yet.");
    return this.last;
  }

  private parseWatched([designator, condition = T]: Value[]): Watched {
    const { env } = this.host;
    if (designator === undefined) throw new BookError("Name a rule, as in :monitor car-cons.");
    const runes = requireDesignated(env, designator).filter(
      (rune) =>
        MONITORED_CLASSES.includes(rune.class) && env.world.runesOf(rune.name).includes(rune),
    );
    if (runes.length === 0) {
      throw new BookError(
        `${brief(designator)} names no rewrite, definition, linear or meta rule.`,
        designator,
      );
    }
    // ACL2's scripts for a break, such as '(:go), have no use where nothing stops.
    const script = unquote(condition) ?? condition;
    const isPattern = script instanceof Cons && !isKeyword(script.car);
    const pattern = isPattern ? parsePattern(env, script) : undefined;
    return new Map(runes.map((rune) => [rune, pattern]));
  }

  private listMonitors(): void {
    const runes = [...this.active.keys()].map((rune) => this.layout.rune(rune));
    this.host.print(
      runes.length === 0 ? "No rule is monitored." : `Monitoring ${runes.join(" ")}.`,
    );
  }

  private monitor(args: Value[]): void {
    if (args.length > 0) {
      for (const [rune, pattern] of this.parseWatched(args)) this.monitored.set(rune, pattern);
      this.areMonitorsOn = true;
    }
    this.listMonitors();
  }

  private unmonitor(args: Value[]): void {
    if (args.length === 0 || wordOf(args[0]) === "all") this.monitored.clear();
    else for (const rune of this.parseWatched(args).keys()) this.monitored.delete(rune);
    this.listMonitors();
  }

  private why(args: Value[]): void {
    const { host } = this;
    const [first] = args;
    if (typeof first === "number") {
      const details = this.proof.monitor.details(first);
      if (details === undefined) throw new BookError(`The last report has no number ${first}.`);
      return host.print(details);
    }
    if (wordOf(first) === "all") {
      return host.print(
        this.proof.monitor.report(true) || "No rule was monitored in the last proof.",
      );
    }
    const watched = this.parseWatched(args);
    const form = host.lastFailure;
    if (form === undefined)
      throw new BookError("No event has failed. Use :monitor, and then submit one.");
    this.around(() => host.attempt(form), watched);
  }

  private showProfile(profile: Profile | undefined, args: Value[]): void {
    if (profile === undefined)
      throw new BookError("Nothing is being profiled. Start with :profile on.");
    const order = args
      .filter((arg) => typeof arg !== "number" && arg !== NIL)
      .map(parseOrder)
      .at(0);
    const rows = args.find((arg) => typeof arg === "number") ?? PROFILE_ROWS;
    this.host.print(profile.report(this.layout, order ?? "frames", Math.max(rows, 1)));
  }

  private profileCommand(args: Value[]): void {
    const [first, ...rest] = args;
    const word = first === T ? "on" : first === NIL ? "off" : wordOf(first);
    if (word === "on" || word === "all" || word === "off") {
      this.profile = word === "off" ? undefined : new Profile();
      return this.host.print(
        word === "off"
          ? "Profiling is off."
          : "Profiling rules from now on. :profile shows the counts.",
      );
    }
    if (!(first instanceof Cons)) return this.showProfile(this.profile, args);
    const profile = new Profile();
    this.around(() => this.host.attempt(first), this.active, profile);
    this.showProfile(profile, rest);
  }

  private tree([first]: Value[]): void {
    const word = wordOf(first);
    if (word === "on" || word === "off") {
      this.showsTree = word === "on";
      return this.host.print(
        `The tree ${this.showsTree ? "follows each proof" : "is shown only on request"}.`,
      );
    }
    if (first !== undefined && word !== "all")
      throw new BookError(":tree takes all, on or off.", first);
    this.host.print(this.proof.tree.outline(word === "all"));
  }

  private goals([name]: Value[]): void {
    if (name !== undefined && typeof name !== "string") {
      throw new BookError(`A goal's name is a string, as in :pso "Subgoal *1/2".`, name);
    }
    const text = this.proof.tree.narrative(this.layout, name);
    if (text === "")
      throw new BookError(`The last proof has no goal ${brief(name)}. :tree lists them.`);
    this.host.print(text);
  }

  private path(): void {
    const { stoppedAt } = this.proof;
    if (stoppedAt === undefined)
      return this.host.print("The last proof did not stop inside a rule.");
    this.host.print(
      `The rewriter stopped in:\n${indented(describePath(this.layout, stoppedAt).join("\n"))}`,
    );
  }

  get commands(): Tool[] {
    const word = (name: string): Value[] => [Sym.of("KEYWORD", name)];
    return [
      {
        name: "monitor",
        usage: ":monitor RULE [PATTERN]",
        summary: "Report after each proof why the rule did or did not apply",
        help: "RULE is a name or a rune. With a pattern, only the calls that fit it count.\n  :monitor double-rev\n  :monitor (:definition rev) (rev (cdr _))",
        run: (args) => this.monitor(args),
      },
      {
        name: "unmonitor",
        usage: ":unmonitor [RULE]",
        summary: "Stop monitoring a rule, or all",
        run: (args) => this.unmonitor(args),
      },
      {
        name: "why",
        usage: ":why RULE|N|all",
        summary: "Monitor a rule in the last failed event; or show more of a report",
        help: "With a rule, runs the last failed event again. With a number from a monitor's report,\nshows that try's bindings, path and assumptions.\n  :why double-rev\n  :why 1",
        run: (args) => this.why(args),
      },
      {
        name: "profile",
        usage: ":profile [on|off|EVENT]",
        summary: "Count the rules that proofs try, useful and useless",
        help: `With an event, profiles it and takes it back. Otherwise counts from :profile on.\nSorts by ${ORDER_NAMES.join(", ")}; a number says how many rules to show.\n  :profile (thm (equal (len (append a b)) (+ (len a) (len b))))\n  :profile useless 30`,
        run: (args) => this.profileCommand(args),
      },
      {
        name: "tree",
        usage: ":tree [all|on|off]",
        summary: "Show the last proof as a tree, with its checkpoints",
        help: "The proved parts of a failed proof are folded, except by :tree all. After :tree on,\nthe tree follows each proof.",
        run: (args) => this.tree(args),
      },
      {
        name: "pso",
        usage: ':pso ["GOAL"]',
        summary: "Show the goals of the last proof, with the rules used",
        run: (args) => this.goals(args),
      },
      {
        name: "path",
        usage: ":path",
        summary: "Show where the rewriter was at a loop, a time limit or Ctrl-C",
        run: () => this.path(),
      },
      alias("monitor!", (args) => this.monitor(args)),
      alias("monitored-runes", () => this.listMonitors()),
      alias("brr", ([flag]) => {
        this.areMonitorsOn = flag !== NIL;
        this.listMonitors();
      }),
      alias("accumulated-persistence", ([flag = T]) => this.profileCommand([flag])),
      alias("show-accumulated-persistence", (args) => this.showProfile(this.profile, args)),
      alias("proof-tree", (args) => this.tree(args)),
      alias("start-proof-tree", () => this.tree(word("ON"))),
      alias("stop-proof-tree", () => this.tree(word("OFF"))),
      alias("cw-gstack", () => this.path()),
    ];
  }
}

/** ACL2's :frames-s and :frames-f count only what succeeded, and only what failed. */
function parseOrder(form: Value): Order {
  const word = wordOf(form)
    ?.replace(/^.*-s$/, "useful")
    .replace(/^.*-f$/, "useless")
    .replace(/-a$/, "");
  const order = ORDER_NAMES.find((each) => each === word);
  if (order !== undefined) return order;
  throw new BookError(
    `${brief(form)} is not on, off, an event, or one of ${ORDER_NAMES.join(", ")}.`,
    form,
  );
}
