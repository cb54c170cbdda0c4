/** The `postscript` subcommand: the page around what the items print. */
import { channelOf } from "../../../../interp/channels/table.ts";
import { findChoice } from "../../../../interp/choice.ts";
import { command } from "../../../../interp/definition.ts";
import { TclError, withInfo } from "../../../../interp/errors.ts";
import { writeFile } from "../../../../interp/files/access.ts";
import { toBytes } from "../../../../interp/values/bytes.ts";
import { parseDouble } from "../../../../interp/values/number.ts";
import { str } from "../../../../interp/values/value.ts";
import { toDistance } from "../../../distance.ts";
import { anchorAcross, anchorDown } from "../../../geometry/spacing.ts";
import { type OptionsOf, type OptionType, option, optionTable } from "../../../options/table.ts";
import { BOOLEAN, optional, STRING } from "../../../options/types.ts";
import type { Canvas } from "../canvas.ts";
import { ITEM_ANCHOR, WHOLE_PIXELS } from "../item-options.ts";
import { type Box, boxOf } from "../plane/box.ts";
import { PostScript, real } from "./writer.ts";

const POINTS_PER_MM = 72 / 25.4;

/** A distance on the page, in points if it has no unit. */
const PAGE_DISTANCE = optional<number>({
  parse: (value, { app }) => parseDouble(value) ?? (toDistance(value, app) / app.pixelsPerMm) * POINTS_PER_MM,
});

/** The prolog's colour level: 0 for black and white, 1 for grey and 2 for colour. */
const COLOR_LEVEL: OptionType<number> = {
  parse(value) {
    const modes = ["monochrome", "gray", "color"];
    const mode = findChoice(str(value), modes);
    if (mode) return modes.indexOf(mode);
    throw new TclError(`bad color mode "${str(value)}": must be monochrome, gray, or color`, "TK CANVAS PS COLORMODE");
  },
};

const OPTIONS = optionTable(
  {
    channel: option(optional(STRING)),
    colormap: option(STRING),
    colormode: option(COLOR_LEVEL, "color"),
    file: option(optional(STRING)),
    fontmap: option(STRING),
    height: option(optional(WHOLE_PIXELS)),
    pageanchor: option(ITEM_ANCHOR, "center"),
    pageheight: option(PAGE_DISTANCE),
    pagewidth: option(PAGE_DISTANCE),
    pagex: option(PAGE_DISTANCE),
    pagey: option(PAGE_DISTANCE),
    prolog: option(BOOLEAN, "1"),
    rotate: option(BOOLEAN, "0"),
    width: option(optional(WHOLE_PIXELS)),
    x: option(optional(WHOLE_PIXELS)),
    y: option(optional(WHOLE_PIXELS)),
  },
  { isOldStyle: true },
);

type PrintOptions = OptionsOf<typeof OPTIONS>;

function printedArea({ view, window }: Canvas, options: PrintOptions): Box {
  const { x = view.x.origin, y = view.y.origin, width = window.width, height = window.height } = options;
  return boxOf(x, y, x + width, y + height);
}

function printItems(canvas: Canvas, area: Box, output: PostScript): void {
  for (const item of canvas.items.near(area)) {
    if (item.isHidden) continue;
    output.lines.push("gsave");
    try {
      item.print(output);
    } catch (thrown) {
      throw withInfo(thrown, `(generating Postscript for item ${item.id})`);
    }
    output.lines.push("grestore");
  }
}

/** Where the area goes on a page, whose centre is by default that of a US letter. */
function pageLayout(canvas: Canvas, area: Box, options: PrintOptions): { boundingBox: number[]; setUp: string[] } {
  const { pagex = 306, pagey = 396, pagewidth, pageheight, pageanchor, rotate } = options;
  const [width, height] = [area.x2 - area.x1, area.y2 - area.y1];
  const wanted = pagewidth === undefined ? (pageheight ?? Number.NaN) / height : pagewidth / width;
  const scale = Number.isFinite(wanted) ? wanted : POINTS_PER_MM / canvas.app.pixelsPerMm;
  const left = -Math.trunc(width * anchorAcross(pageanchor));
  const bottom = -Math.trunc(height * (1 - anchorDown(pageanchor)));
  const [x, y, across, up] = rotate ? [-bottom - height, left, height, width] : [left, bottom, width, height];
  const corners = [
    pagex + scale * x,
    pagey + scale * y,
    pagex + scale * (x + across) + 1,
    pagey + scale * (y + up) + 1,
  ];
  const factor = real(Number(scale.toPrecision(4)));
  const outline = `${area.x1} ${height} moveto ${area.x2} ${height} lineto ${area.x2} 0 lineto ${area.x1} 0 lineto`;
  return {
    boundingBox: corners.map(Math.trunc),
    setUp: [
      `${pagex.toFixed(1)} ${pagey.toFixed(1)} translate`,
      ...(rotate ? ["90 rotate"] : []),
      `${factor} ${factor} scale`,
      `${left - area.x1} ${bottom} translate`,
      `${outline} closepath clip newpath`,
    ],
  };
}

function asDocument(canvas: Canvas, area: Box, options: PrintOptions, output: PostScript): string[] {
  const { interp, library } = canvas.app;
  const { boundingBox, setUp } = pageLayout(canvas, area, options);
  const fonts = [...output.fontsUsed];
  library.load("tk/postscript.tcl");
  return [
    "%!PS-Adobe-3.0 EPSF-3.0",
    "%%Creator: Tk Canvas Widget",
    `%%Title: Window ${canvas.window.path.replace(/[^ -~]/g, "?")}`,
    `%%CreationDate: ${new Date(interp.host.clock.now()).toUTCString()}`,
    `%%BoundingBox: ${boundingBox.join(" ")}`,
    "%%Pages: 1",
    "%%DocumentData: Clean7Bit",
    `%%Orientation: ${options.rotate ? "Landscape" : "Portrait"}`,
    ...fonts.map((font, index) => `${index === 0 ? "%%DocumentNeededResources:" : "%%+"} font ${font}`),
    "%%EndComments\n",
    "%%BeginProlog",
    str(interp.globals.get("::tk::ps_preamble")).trim(),
    "%%EndProlog",
    "%%BeginSetup",
    `/CL ${options.colormode} def`,
    ...fonts.map((font) => `%%IncludeResource: font ${font}`),
    "%%EndSetup\n",
    "%%Page: 1 1",
    "save",
    ...setUp,
    ...output.lines,
    "restore showpage\n",
    "%%Trailer",
    "end",
    "%%EOF",
  ];
}

function render(canvas: Canvas, options: PrintOptions): string {
  const { colormap, fontmap, colormode } = options;
  const area = printedArea(canvas, options);
  const output = new PostScript(canvas.app, { bottom: area.y2, isInColor: colormode === 2, colormap, fontmap });
  printItems(canvas, area, output);
  return [...(options.prolog ? asDocument(canvas, area, options, output) : output.lines), ""].join("\n");
}

export const POSTSCRIPT = command<Canvas>("postscript", "?-option value ...?", (canvas, args) => {
  const { window, app } = canvas;
  const options = OPTIONS.defaults(window);
  OPTIONS.configure(options, window, args);
  const { file, channel } = options;
  if (file !== undefined) {
    if (channel !== undefined) throw new TclError("can't specify both -file and -channel", "TK CANVAS PS USAGE");
    if (app.isSafe) throw new TclError("can't specify -file in a safe interpreter", "TK SAFE PS_FILE");
    return writeFile(app.interp, file, toBytes(render(canvas, options)));
  }
  if (channel === undefined) return render(canvas, options);
  if (!channelOf(app.interp, channel).allows("write")) {
    throw new TclError(`channel "${channel}" wasn't opened for writing`, "TK CANVAS PS UNWRITABLE");
  }
  return channelOf(app.interp, channel).write(render(canvas, options));
});
