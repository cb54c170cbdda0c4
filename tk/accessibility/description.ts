/** What a widget tells a screen reader about itself, through the `describe` hook of its declaration. The terms are ARIA's. */
import type { Rectangle } from "../paint/geometry.ts";

/** "label" is plain text, which also names a control beside it. */
// biome-ignore format: a table
export type Role =
  | "button" | "checkbox" | "columnheader" | "combobox" | "grid" | "gridcell" | "group" | "img" | "label" | "listbox"
  | "menu" | "menubar" | "menuitem" | "menuitemcheckbox" | "menuitemradio" | "option" | "progressbar" | "radio" | "row"
  | "scrollbar" | "separator" | "slider" | "spinbutton" | "tab" | "tablist" | "textbox" | "tree" | "treegrid"
  | "treeitem";

/** The content of something that is typed into. Offsets count UTF-16 units. */
export interface Editable {
  readonly value: string;
  /** The selection, or twice the insertion cursor. */
  readonly start: number;
  readonly end: number;
  readonly isMultiline?: boolean;
  readonly isReadOnly?: boolean;
  /** The value is then only a mask. */
  readonly isSecret?: boolean;
}

export interface Facts {
  readonly role: Role;
  /** Left out for a control that has no caption of its own, and is named by a label near it. */
  readonly name?: string;
  readonly text?: Editable;
  readonly range?: { readonly minimum: number; readonly maximum: number; readonly value: number };
  readonly orientation?: "horizontal" | "vertical";
  readonly checked?: boolean | "mixed";
  readonly isDisabled?: boolean;
  readonly isSelected?: boolean;
  readonly isExpanded?: boolean;
  readonly hasPopup?: boolean;
  readonly isMultiselectable?: boolean;
  /** In a tree, the depth from 1. */
  readonly level?: number;
  /** The place, from 1, among `count` siblings, of which only those in view are described. */
  readonly position?: number;
  readonly count?: number;
}

export interface Description extends Facts {
  /** The rows, entries or tabs that are in view. */
  readonly parts?: readonly Part[];
  /** Selects part of `text.value`, or with equal offsets only moves the insertion cursor. */
  select?(start: number, end: number): void;
}

export interface Part extends Description {
  /** Tells it from its siblings, from one description to the next. */
  readonly key: string | number;
  /** In the widget's coordinates. A click in the middle of it operates the part. */
  readonly area: Rectangle;
  /** Where to click instead: the indicator of a branch that is already active, which opens or closes it. */
  readonly handle?: Rectangle;
  /** Whether it is the one that keys act on. */
  readonly isActive?: boolean;
}
