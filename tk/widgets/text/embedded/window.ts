/** Windows embedded in a text. The place and the options are shared, but each peer shows a window of its own. */
import { TclError } from "../../../../interp/errors.ts";
import { quoteElement } from "../../../../interp/values/list-syntax.ts";
import { str, type Value } from "../../../../interp/values/value.ts";
import { canContain, type GeometryManager, removeFrom } from "../../../geometry/manager.ts";
import { type OptionsOf, option, optionTable } from "../../../options/table.ts";
import { BOOLEAN, STRING, WINDOW } from "../../../options/types.ts";
import type { Size } from "../../../paint/geometry.ts";
import type { Window } from "../../../window.ts";
import type { Position } from "../model/line.ts";
import type { Row } from "../view/row.ts";
import type { TextWidget } from "../widget.ts";
import { ALIGN, Attachment, PADDING, type Placement } from "./attachment.ts";

export const WINDOW_OPTIONS = optionTable({
  align: ALIGN,
  create: option(STRING),
  padx: PADDING,
  pady: PADDING,
  stretch: option(BOOLEAN, "0"),
  window: option(WINDOW),
});
type WindowOptions = OptionsOf<typeof WINDOW_OPTIONS>;

interface Tenant {
  readonly window: Window;
  readonly stopListening: () => void;
}

function checkEmbedding(window: Window, text: Window, preposition: string): void {
  if (window === text || window.isToplevel || window.contains(text) || !canContain(text, window)) {
    throw new TclError(`can't embed ${window.path} ${preposition} ${text.path}`, "TK GEOMETRY HIERARCHY");
  }
}

export class EmbeddedWindow extends Attachment {
  private readonly tenants = new Map<TextWidget, Tenant>();
  private isCreating = false;
  private isDisposed = false;

  private constructor(
    text: TextWidget,
    position: Position,
    private readonly options: WindowOptions,
  ) {
    super(text.document, position);
  }

  static create(text: TextWidget, position: Position, args: readonly Value[]): void {
    const options = WINDOW_OPTIONS.defaults(text.window);
    // Pair by pair, so that a window which was named before a bad option is known: it goes the way of the annotation.
    try {
      for (let index = 0; index < args.length; index += 2) {
        WINDOW_OPTIONS.configure(options, text.window, args.slice(index, index + 2), () => {
          if (options.window) checkEmbedding(options.window, text.window, "in");
        });
      }
    } catch (thrown) {
      options.window?.destroy();
      throw thrown;
    }
    new EmbeddedWindow(text, position, options).adopt(text, options.window);
  }

  get placement(): Placement {
    return this.options;
  }

  windowIn(text: TextWidget): Window | undefined {
    return this.tenants.get(text)?.window;
  }

  optionsIn(text: TextWidget): WindowOptions {
    this.options.window = this.windowIn(text);
    return this.options;
  }

  configure(text: TextWidget, args: readonly Value[]): void {
    const options = this.optionsIn(text);
    WINDOW_OPTIONS.configure(options, text.window, args, () => {
      if (options.window) checkEmbedding(options.window, text.window, "in");
    });
    this.document.embeddedChanged(this.line);
    this.adopt(text, options.window);
  }

  sizeIn(text: TextWidget): Size {
    const window = this.windowIn(text);
    return { width: window?.requestedWidth ?? 0, height: window?.requestedHeight ?? 0 };
  }

  isWantedIn(text: TextWidget): boolean {
    return this.options.create !== "" && !this.tenants.has(text) && !this.isCreating && !this.isDisposed;
  }

  /** Runs the -create script, if the peer still has no window. */
  createIn(text: TextWidget): void {
    const { app, window: parent } = text;
    if (!this.isWantedIn(text) || parent.isDestroyed) return;
    const script = this.options.create.replace(/%[W%]/g, (code) => (code === "%W" ? quoteElement(parent.path) : "%"));
    this.isCreating = true;
    app.guard(() => {
      const path = str(app.interp.evalGlobal(script));
      if (parent.isDestroyed || this.isDisposed) return;
      const window = app.window(path);
      checkEmbedding(window, parent, "relative to");
      this.adopt(text, window);
    });
    this.isCreating = false;
  }

  dispose(): void {
    this.isDisposed = true;
    for (const { window } of [...this.tenants.values()]) window.destroy();
  }

  /** Letting go of the previous window, and taking this one from its manager, may run bindings. */
  private adopt(text: TextWidget, window: Window | undefined): void {
    const previous = this.windowIn(text);
    if (window === previous) return;
    if (previous) {
      previous.manage(undefined);
      this.release(text);
    }
    window?.manage(this.managerFor(text));
    if (!window || window.isDestroyed) return;
    if (this.isDisposed || text.window.isDestroyed) {
      window.manage(undefined);
      return;
    }
    window.container = text.window;
    this.tenants.set(text, { window, stopListening: window.on("Destroy", () => this.release(text)) });
    this.document.windows.set(window.path, this);
    this.changed();
  }

  private managerFor(text: TextWidget): GeometryManager {
    return { name: "text", requestChanged: () => this.changed(), lost: () => this.release(text) };
  }

  private release(text: TextWidget): void {
    const tenant = this.tenants.get(text);
    if (!tenant) return;
    tenant.stopListening();
    this.tenants.delete(text);
    this.document.windows.delete(tenant.window.path);
    this.changed();
    text.screen.placer.forget(tenant.window);
    removeFrom(tenant.window, text.window);
  }

  private changed(): void {
    if (!this.isDisposed) this.document.embeddedChanged(this.line);
  }
}

/** Adds to a list the windows in a row that a peer has yet to create. */
export function windowsToCreate(text: TextWidget, row: Row, wanted: EmbeddedWindow[]): void {
  for (const { attachment } of row.chunks) {
    if (attachment instanceof EmbeddedWindow && attachment.isWantedIn(text)) wanted.push(attachment);
  }
}
