/** The elements of the built-in themes. The other themes inherit what they lack from "default". */
import { type Elements, NULL_ELEMENT } from "../element.ts";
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
  },
  classic: {
  },
  alt: {
  },
  clam: {
  },
};
