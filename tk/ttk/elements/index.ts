/** The elements of the built-in themes. The other themes inherit what they lack from "default". */
import { type Elements, NULL_ELEMENT } from "../element.ts";
import { ALT } from "./alt.ts";
import { CLAM } from "./clam.ts";
import { CLASSIC } from "./classic.ts";
import { CONTROLS } from "./controls.ts";
import { IMAGE, LABEL, TEXT } from "./label.ts";
import { CLAM_GRIPS, CLASSIC_SASHES, SASHES } from "./sashes.ts";
import { SURFACES } from "./surfaces.ts";
import { CLAM_TABS, TABS } from "./tabs.ts";
import { TEXTAREA } from "./textarea.ts";
import { ALT_TREE_PARTS, TREE_PARTS } from "./tree.ts";

// biome-ignore format: one entry a line
export const BUILT_IN_ELEMENTS: Readonly<Record<string, Elements>> = {
  default: {
    "": NULL_ELEMENT,
    image: IMAGE,
    label: LABEL,
    text: TEXT,
    ...SURFACES,
    ...CONTROLS,
    textarea: TEXTAREA,
    ...TABS,
    ...SASHES,
    ...TREE_PARTS,
  },
  classic: {
    ...CLASSIC,
    ...CLASSIC_SASHES,
  },
  alt: {
    ...ALT,
    ...ALT_TREE_PARTS,
  },
  clam: {
    ...CLAM,
    ...CLAM_TABS,
    ...CLAM_GRIPS,
  },
};
