import { TclError } from "../../interp/errors.ts";
import type { EventLoop } from "../../interp/events/loop.ts";
import type { Display } from "../../tk/display.ts";
import type { BidiAlgorithm } from "../../tk/fonts/typesetter.ts";
import { encodePng } from "../../tk/images/formats/png.ts";
import type { NodeHost } from "../node/host.ts";
import type { CanvasLibrary } from "./canvas/library.ts";
import { NodeCanvas } from "./canvas/node-canvas.ts";
import { SkiaCanvas } from "./canvas/skia.ts";
import { createCodecs } from "./codecs.ts";
import { FontCatalog } from "./fonts/catalog.ts";
import { Rasterizer } from "./fonts/rasterizer.ts";
import { FileTypesetter } from "./fonts/typesetter.ts";
import { HeadlessDisplay } from "./headless/display.ts";
import { WebDisplay, type WebDisplayParts } from "./web/display.ts";
import { X11Display } from "./x11/display.ts";

export interface DisplayRequest {
  readonly host: NodeHost;
  readonly loop: EventLoop;
  /** An X display such as ":0". By default, the one in $DISPLAY. */
  readonly name?: string;
  readonly headless?: boolean;
  /** The screen's pixels to one of Tk's. By default 1, or on X11 what Xft.dpi asks for. A page has its own. */
  readonly scale?: number;
  readonly canvas?: "skia" | "node-canvas";
  /** Shows the windows in a page. */
  readonly web?: Pick<WebDisplayParts, "link" | "fillsPage">;
}

/** Throws a `TclError` of one line if the display cannot be reached. */
export function openDisplay({
  host,
  loop,
  name = process.env.DISPLAY,
  headless = false,
  scale,
  canvas: library,
  web,
}: DisplayRequest): Display {
  const canvas: CanvasLibrary = library === "node-canvas" ? new NodeCanvas(host) : new SkiaCanvas(host);
  const loadBidi = () => (host.require("bidi-js") as () => BidiAlgorithm)();
  const typesetter = new FileTypesetter(
    new FontCatalog(host, headless || web !== undefined),
    new Rasterizer(canvas),
    loadBidi,
  );
  const codecs = createCodecs(host, canvas);
  if (headless) {
    const display = new HeadlessDisplay(loop, host.clock, typesetter, codecs);
    display.manager.scale = scale ?? 1;
    return display;
  }
  if (web) return new WebDisplay({ host, loop, typesetter, codecs, ...web });
  if (name) return new X11Display(host, loop, name, typesetter, codecs, () => canvas.prepareFonts?.(), scale);
  const message = "no display name and no $DISPLAY environment variable: set DISPLAY, or run with --web or --headless";
  throw new TclError(message, "TK NO_DISPLAY");
}

/** The windows on a headless display, as a PNG file. */
export function screenshot(display: Display): Uint8Array {
  if (!(display instanceof HeadlessDisplay)) throw new TclError("only a headless display can take a screenshot");
  return encodePng(display.codecs, display.manager.compose().toPicture());
}
