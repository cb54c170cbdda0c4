/** A program's geometry manager, on the foundation that `pack`, `grid` and `place` share. */
import { command, type Definition, group, outcomeOf, type Reply } from "../../../interp/definition.ts";
import { TclError } from "../../../interp/errors.ts";
import { str, type Value } from "../../../interp/values/value.ts";
import type { App } from "../../../tk/app.ts";
import { Arrangement, Manager, type Slot } from "../../../tk/geometry/arrangement.ts";
import { type OptionTable, optionTable } from "../../../tk/options/table.ts";
import type { Window } from "../../../tk/window.ts";
import { outward } from "../error.ts";
import type { Content, GeometryManagerDefinition, OptionSpecs } from "./definitions.ts";
import { declare } from "./options.ts";
import { wholeRectangle, wholeSize } from "./painters.ts";

type Layout = GeometryManagerDefinition<OptionSpecs>;

interface DefinedSlot extends Slot {
  options: Content["options"];
}

class DefinedArrangement extends Arrangement<DefinedSlot> {
  constructor(
    container: Window,
    private readonly layout: Layout,
  ) {
    super(container);
    this.propagates = layout.measure !== undefined;
  }

  protected arrange(): void {
    const slots = [...this.content];
    const content = slots.map(({ window, options }) => {
      return { path: window.path, width: window.requestedWidth, height: window.requestedHeight, options };
    });
    const needed = outward(() => this.layout.measure?.(content));
    if (needed && this.requestRoom(wholeSize(needed))) return;
    const { x, y, width, height } = this.interior;
    const areas = outward(() => this.layout.arrange(content, { width, height })).map(wholeRectangle);
    if (areas.length !== slots.length) throw new RangeError(`"${this.layout.name}" must give one area for each window`);
    this.show(slots, (_slot, index) => ({ ...areas[index], x: x + areas[index].x, y: y + areas[index].y }));
  }
}

class DefinedManager extends Manager<DefinedSlot, DefinedArrangement> {
  readonly name: string;
  private readonly table: OptionTable<Content["options"]>;

  constructor(
    app: App,
    private readonly layout: Layout,
  ) {
    super(app);
    this.name = layout.name;
    this.table = optionTable(declare(layout.options, {}));
  }

  /** A window goes to the end of its parent's content, unless it is there already. */
  configure(words: readonly Value[]): void {
    const end = words.findIndex((word, index) => index > 0 && !str(word).startsWith("."));
    for (const window of words.slice(0, end < 0 ? undefined : end).map((path) => this.app.window(path))) {
      if (window.isToplevel)
        throw new TclError(`can't manage "${window.path}": it's a top-level window`, "TK GEOMETRY TOPLEVEL");
      const [slot, owner] = [this.slotOf(window), this.ownerOf(window)];
      if (!owner) slot.options = this.table.defaults(window);
      this.table.configure(slot.options, window, end < 0 ? [] : words.slice(end));
      if (owner) owner.changed();
      else this.link(slot, this.arrangementOf(window.parent as Window));
    }
  }

  describe(window: Window): Reply {
    if (!this.ownerOf(window))
      throw new TclError(`window "${window.path}" isn't managed by ${this.name}`, "TK GEOMETRY NOT_MANAGED");
    return this.table.names.flatMap((name) => [name, this.table.get(this.slotOf(window).options, name)]);
  }

  protected newSlot(window: Window): DefinedSlot {
    return { window, options: {} };
  }

  protected newArrangement(container: Window): DefinedArrangement {
    return new DefinedArrangement(container, this.layout);
  }
}

export function managerCommandOf(layout: Layout, app: App): Definition<App> {
  const manager = new DefinedManager(app, layout);
  const subcommands = group<App>(layout.name, "option arg ?arg ...?", [
    command("configure", "window ?window ...? ?-option value ...?", (_app, words) => manager.configure(words)),
    command("content", "window", (_app, [path]) =>
      manager.findArrangement(app.window(path))?.content.map(({ window }) => window.path),
    ),
    command("forget", "window ?window ...?", (_app, paths) => {
      for (const path of paths) manager.release(app.window(path));
    }),
    command("info", "window", (_app, [path]) => manager.describe(app.window(path))),
  ]);
  return {
    ...subcommands,
    run: (_app, args, name) =>
      str(args[0] ?? "").startsWith(".") ? outcomeOf(manager.configure(args)) : subcommands.run(app, args, name),
  };
}
