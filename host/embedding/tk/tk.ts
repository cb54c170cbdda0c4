import { TclError } from "../../../interp/errors.ts";
import type { HostPackage } from "../../../interp/host.ts";
import { offerPackage } from "../../../interp/initialize.ts";
import * as Tix from "../../../tix/install.ts";
import { tixPackage } from "../../../tix/package.ts";
import type { App } from "../../../tk/app.ts";
import type { Display } from "../../../tk/display.ts";
import { appOf, defineTkCommand, defineWidget, installTk } from "../../../tk/install.ts";
import { ItemTypes } from "../../../tk/widgets/canvas/item-types.ts";
import { openDisplay, screenshot } from "../../display/index.ts";
import { ServedLink } from "../../display/web/served.ts";
import type { NodeHost } from "../../node/host.ts";
import { installTesting } from "../../testing/package.ts";
import { PACKAGE } from "../../testing/protocol.ts";
import { Interp } from "../interp.ts";
import type { Session } from "../session.ts";
import type { CanvasItemDefinition, GeometryManagerDefinition, OptionSpecs, WidgetDefinition } from "./definitions.ts";
import { itemTypeOf } from "./items.ts";
import { managerCommandOf } from "./managers.ts";
import { widgetTypeOf } from "./widgets.ts";

export interface TkOptions {
  /** By default "x11" if there is a `$DISPLAY`, and otherwise "web". For a sandbox it is "headless". */
  readonly display?: "x11" | "web" | "headless";
  /** The X display, in place of `$DISPLAY`. */
  readonly displayName?: string;
  /** Where the web display listens. By default, on any free port of 127.0.0.1. */
  readonly host?: string;
  readonly port?: number;
  /** The screen's pixels to one of Tk's, from 1 to 8, on X11 or headless. */
  readonly scale?: number;
  /** The library that draws glyphs and decodes JPEG and SVG. "node-canvas" needs the package `canvas`. */
  readonly canvas?: "skia" | "node-canvas";
}

function check({ display = "x11", canvas = "skia", scale = 1 }: TkOptions): void {
  if (!["x11", "web", "headless"].includes(display)) throw new TypeError(`there is no display called "${display}"`);
  if (!["skia", "node-canvas"].includes(canvas)) throw new TypeError(`there is no canvas library called "${canvas}"`);
  if (!(scale >= 1 && scale <= 8)) throw new RangeError("the scale must be a number from 1 to 8");
}

/** Tk in an interpreter. Its windows are live while JavaScript's event loop runs. */
export class Tk {
  /** Resolves when the main window is destroyed, after which the display no longer keeps the process alive. */
  readonly closed: Promise<void>;
  readonly #session: Session;
  readonly #app: App;
  #link: ServedLink | undefined;

  /** Adds Tk and its main window. Throws a `TclError` if the display cannot be opened. */
  constructor(interp: Interp, options: TkOptions = {}) {
    check(options);
    this.#session = Interp.sessionOf(interp);
    this.#app = this.#session.setUp((inner) => {
      if (appOf(inner)) throw new TclError("the interpreter has Tk already", "TK INSTALLED");
      const open = (): Display => this.#openDisplay(options);
      const app = installTk(inner, open);
      const packages: HostPackage[] = [
        { name: "Tk", version: "8.6.13", install: (child) => installTk(child, open) },
        tixPackage(() => Tix),
        ...(this.#session.isSandboxed ? [] : [{ ...PACKAGE, install: installTesting }]),
      ];
      this.#session.packages.push(...packages);
      for (const offered of packages) offerPackage(inner, offered);
      return app;
    });
    const { root, desktop, display } = this.#app;
    this.closed = new Promise((resolve) => root.on("Destroy", () => resolve()));
    void this.closed.then(() => desktop.apps.length === 0 && display.close());
  }

  /** The address of the web display's page, with its secret token. */
  get url(): string | undefined {
    return this.#link?.url;
  }

  /** Adds a command that creates widgets. Give them bindings in Tcl, with `bind` on their class. */
  defineWidget<const Specs extends OptionSpecs, State>(definition: WidgetDefinition<Specs, State>): void {
    const type = widgetTypeOf(definition, this.#session);
    this.#session.enter(() => defineWidget(this.#app, type));
  }

  /** Adds a command that arranges windows in their parent, with `configure`, `content`, `forget` and `info`. */
  defineGeometryManager<const Specs extends OptionSpecs>(definition: GeometryManagerDefinition<Specs>): void {
    const command = managerCommandOf(definition, this.#app);
    this.#session.enter(() => defineTkCommand(this.#app, command));
  }

  defineCanvasItem<const Specs extends OptionSpecs>(definition: CanvasItemDefinition<Specs>): void {
    const type = itemTypeOf(definition);
    this.#session.enter(() => this.#app.state(ItemTypes).add(type));
  }

  /** Runs the events that are due, and gives the windows of the headless display as a PNG file. */
  screenshot(): Uint8Array {
    return this.#session.enter((interp) => {
      interp.loop.update(() => interp.checkpoint());
      return screenshot(this.#app.display);
    });
  }

  #openDisplay({ display, displayName = process.env.DISPLAY, canvas, scale, ...address }: TkOptions): Display {
    const { isSandboxed, interp } = this.#session;
    const host = this.#session.host as NodeHost;
    const kind = display ?? (isSandboxed ? "headless" : displayName ? "x11" : "web");
    if (kind === "x11" && isSandboxed)
      throw new TclError("a sandbox cannot use X11, where it could control other programs", "TK NO_DISPLAY");
    if (kind === "web") this.#link = new ServedLink(host, address.host?.trim() || "127.0.0.1", address.port ?? 0);
    const web = this.#link && { link: this.#link, fillsPage: false };
    return openDisplay({
      host,
      loop: interp.loop,
      name: displayName,
      headless: kind === "headless",
      web,
      canvas,
      scale,
    });
  }
}
