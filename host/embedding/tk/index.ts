/** `tswish/tk`: Tk for an embedded interpreter. See docs/embedding-tk.md. */
export type {
  CanvasItem,
  CanvasItemDefinition,
  Color,
  Content,
  Description,
  Font,
  GeometryManagerDefinition,
  OptionSpecs,
  OptionValues,
  Painter,
  Rectangle,
  Size,
  Stroke,
  Widget,
  WidgetDefinition,
} from "./definitions.ts";
export { Tk, type TkOptions } from "./tk.ts";
