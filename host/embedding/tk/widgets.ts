/** A program's widget definition, as a declaration like those of the built-in widgets. */
import { command } from "../../../interp/definition.ts";
import { STANDARD, withDefault } from "../../../tk/options/standard.ts";
import { optionTable, type Parsed } from "../../../tk/options/table.ts";
import type { Painter } from "../../../tk/paint/painter.ts";
import { Widget as TkWidget, type WidgetType, widget } from "../../../tk/widget.ts";
import { edgeWidth, paintEdge } from "../../../tk/widgets/decoration.ts";
import type { Window } from "../../../tk/window.ts";
import { runCommand } from "../commands.ts";
import { outward } from "../error.ts";
import type { Session } from "../session.ts";
import { importValue } from "../value.ts";
import type { OptionSpecs, OptionValues, Widget, WidgetDefinition } from "./definitions.ts";
import { declare } from "./options.ts";
import { screenPainter, wholeSize } from "./painters.ts";

type Definition = WidgetDefinition<OptionSpecs, unknown>;

const BUILT_IN_OPTIONS = {
  background: STANDARD.background,
  bd: STANDARD.bd,
  bg: STANDARD.bg,
  borderwidth: withDefault(STANDARD.borderwidth, "0"),
  cursor: STANDARD.cursor,
  highlightbackground: STANDARD.highlightbackground,
  highlightcolor: STANDARD.highlightcolor,
  highlightthickness: withDefault(STANDARD.highlightthickness, "0"),
  relief: STANDARD.relief,
  takefocus: STANDARD.takefocus,
};

type Options = Parsed<typeof BUILT_IN_OPTIONS>;

/** What the program sees of a widget. */
function handleOf(self: DefinedWidget, session: Session, state: unknown): Widget {
  const { window, options } = self;
  const inside = (length: number): number => Math.max(length - 2 * edgeWidth(options), 0);
  const whileAlive = (action: () => void): void => (window.isDestroyed ? undefined : session.enter(action));
  return {
    path: window.path,
    options: options as unknown as OptionValues<OptionSpecs>,
    state,
    get width() {
      return inside(window.width);
    },
    get height() {
      return inside(window.height);
    },
    get inset() {
      return edgeWidth(options);
    },
    get hasFocus() {
      return self.hasFocus;
    },
    configure(values) {
      const words = Object.entries(values).flatMap(([name, value]) => [`-${name}`, importValue(value)]);
      whileAlive(() => self.configure(words));
    },
    refresh: () => whileAlive(() => self.refresh()),
  };
}

class DefinedWidget extends TkWidget<Options> {
  readonly handle: Widget;

  constructor(
    window: Window,
    options: Options,
    private readonly definition: Definition,
    session: Session,
  ) {
    super(window, options);
    const state = outward(() => definition.state?.());
    this.handle = handleOf(this, session, state);
  }

  protected override configured(): void {
    outward(() => this.definition.configured?.(this.handle));
  }

  protected override measure(): void {
    const { width, height } = wholeSize(outward(() => this.definition.measure(this.handle)));
    const { inset } = this.handle;
    this.window.request(width + 2 * inset, height + 2 * inset);
    this.window.setInset(inset);
  }

  paint(painter: Painter): void {
    const { window, handle, options } = this;
    painter.fillRectangle(options.background, 0, 0, window.width, window.height);
    painter.save();
    painter.translate(handle.inset, handle.inset);
    painter.clipTo(0, 0, handle.width, handle.height);
    this.app.guard(() => outward(() => this.definition.paint(handle, screenPainter(painter))));
    painter.restore();
    paintEdge(painter, this, options.background);
  }

  protected override destroyed(): void {
    this.app.guard(() => outward(() => this.definition.destroyed?.(this.handle)));
  }
}

export function widgetTypeOf(definition: Definition, session: Session): WidgetType {
  const subcommands = Object.entries(definition.subcommands ?? {}).sort(([a], [b]) => (a < b ? -1 : 1));
  return widget<DefinedWidget, Options>({
    name: definition.name,
    className: definition.className,
    options: optionTable(declare(definition.options, BUILT_IN_OPTIONS)),
    subcommands: subcommands.map(([name, subcommand]) =>
      command<DefinedWidget>(name, subcommand.usage, ({ app, handle }, args) =>
        runCommand(app.interp, (...words) => subcommand.run(handle, ...words), args),
      ),
    ),
    create: (window, options) => new DefinedWidget(window, options, definition, session),
    describe: ({ handle }) => outward(() => definition.describe?.(handle)),
  });
}
