import type { Rectangle } from "../../../tk/paint/geometry.ts";
import type { PageMessage } from "../../display/web/protocol.ts";

export type Send = (message: PageMessage) => void;

export function addElement<Tag extends keyof HTMLElementTagNameMap>(parent: ParentNode, tag: Tag, className: string) {
  const element = document.createElement(tag);
  element.className = className;
  parent.append(element);
  return element;
}

export function place({ style }: HTMLElement, { x, y, width, height }: Rectangle): void {
  Object.assign(style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
}

/** Leaves an attribute alone if it is right, since a screen reader may announce even a change to the same value. */
export function setAttribute(element: Element, name: string, value: string | number | boolean | undefined): void {
  if (value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}

export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}
