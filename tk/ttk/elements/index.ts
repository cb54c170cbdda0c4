/** The elements of the built-in themes. The other themes inherit what they lack from "default". */
import { type Elements, NULL_ELEMENT } from "../element.ts";
import { ALT } from "./alt.ts";
import { CLAM } from "./clam.ts";
import { CLASSIC } from "./classic.ts";
import { CONTROLS } from "./controls.ts";
import { IMAGE, LABEL, TEXT } from "./label.ts";
import { SURFACES } from "./surfaces.ts";

// biome-ignore format: one entry a line
export const BUILT_IN_ELEMENTS: Readonly<Record<string, Elements>> = {
  default: {
    "": NULL_ELEMENT,
    image: IMAGE,
    label: LABEL,
    text: TEXT,
    ...SURFACES,
    ...CONTROLS,
  },
  classic: {
    ...CLASSIC,
  },
  alt: {
    ...ALT,
  },
  clam: {
    ...CLAM,
  },
};
