/**
 * A listbox's elements, and what is attached to them by index. The elements are a Tcl list while a
 * `-listvariable` shares them, and otherwise an array that is edited in place. No text is measured until somebody needs the greatest width.
 */
import { type List, listOf } from "../../../interp/values/list.ts";
import { str, type Value } from "../../../interp/values/value.ts";
import type { Font } from "../../fonts/font.ts";
import type { ItemOptions } from "./options.ts";

export class Items {
  private elements: List | Value[] = [];
  selected = new Set<number>();
  styles = new Map<number, ItemOptions>();
  private widest: { readonly font: Font; width: number } | undefined;

  get list(): List {
    if (Array.isArray(this.elements)) this.elements = listOf(this.elements);
    return this.elements;
  }

  get count(): number {
    return this.elements.length;
  }

  textAt(index: number): string {
    return str(this.elements.at(index) as Value);
  }

  /** From `first` up to but not including `end`. */
  slice(first: number, end: number): readonly Value[] {
    return this.elements.slice(first, end);
  }

  selectedIndices(): number[] {
    return [...this.selected].sort((a, b) => a - b);
  }

  /** Both ends are included, and must be in range. */
  select(first: number, last: number, isSelected: boolean): void {
    const { selected } = this;
    if (isSelected) for (let index = first; index <= last; index++) selected.add(index);
    else if (last - first < selected.size) for (let index = first; index <= last; index++) selected.delete(index);
    else for (const index of selected) if (index >= first && index <= last) selected.delete(index);
  }

  insert(index: number, elements: readonly Value[]): void {
    const { widest, count } = this;
    if (widest) widest.width = Math.max(widest.width, greatestWidth(widest.font, elements));
    if (index === count) {
      for (const element of elements) this.append(element);
      return;
    }
    if (elements.length === 1) this.editable().splice(index, 0, elements[0]);
    else this.elements = this.slice(0, index).concat(elements, this.slice(index, count));
    this.renumber((old) => (old < index ? old : old + elements.length));
  }

  /** Deletes from `first` up to but not including `end`. */
  delete(first: number, end: number): void {
    const { widest } = this;
    const isMost = end - first > this.count / 2;
    if (widest && (isMost || greatestWidth(widest.font, this.slice(first, end)) === widest.width)) this.forgetWidths();
    this.editable().splice(first, end - first);
    this.renumber((old) => (old < first ? old : old < end ? undefined : old - (end - first)));
  }

  /** Takes other elements. Selection and styles stay with their indices. */
  replace(list: List): void {
    const isShorter = list.length < this.count;
    this.elements = list;
    this.forgetWidths();
    if (isShorter) this.renumber((old) => (old < list.length ? old : undefined));
  }

  width(font: Font): number {
    if (this.widest?.font !== font) this.widest = { font, width: greatestWidth(font, this.slice(0, this.count)) };
    return this.widest.width;
  }

  forgetWidths(): void {
    this.widest = undefined;
  }

  private append(element: Value): void {
    if (Array.isArray(this.elements)) this.elements.push(element);
    else this.elements = this.elements.appended(element);
  }

  private editable(): Value[] {
    if (!Array.isArray(this.elements)) this.elements = this.elements.slice(0, this.count);
    return this.elements;
  }

  private renumber(moved: (index: number) => number | undefined): void {
    const { selected, styles } = this;
    if (selected.size === 0 && styles.size === 0) return;
    this.selected = new Set();
    this.styles = new Map();
    for (const old of selected) {
      const index = moved(old);
      if (index !== undefined) this.selected.add(index);
    }
    for (const [old, style] of styles) {
      const index = moved(old);
      if (index !== undefined) this.styles.set(index, style);
    }
  }
}

function greatestWidth(font: Font, elements: readonly Value[]): number {
  return elements.reduce<number>((width, element) => Math.max(width, font.measure(str(element))), 0);
}
