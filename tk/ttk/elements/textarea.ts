import { option } from "../../options/table.ts";
import { FONT, INTEGER } from "../../options/types.ts";
import { element } from "../element.ts";

/** Keeps the room for an entry's text, which the widget draws. */
export const TEXTAREA = element(
  { font: option(FONT, "TkTextFont"), width: option(INTEGER, "20") },
  ({ font, width }) => ({
    width: Math.max(width, 1) * font.measure("0"),
    height: font.linespace,
  }),
);
