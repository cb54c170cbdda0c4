/** The descriptions that classic, themed and Tix widgets have in common. */
import type { Window } from "../window.ts";
import type { Description, Editable } from "./description.ts";

/** Something with only an image is called by the image's name, which is often a word such as "save". */
export function captionOf({ text, image }: { readonly text?: string; readonly image?: string }): string {
  return text || (image ?? "").replace(/^image\d+$|.*::/, "");
}

/** What a program says in the option database, for a widget that it has put to an unusual use. */
export function roleGivenTo(window: Window): string | undefined {
  return window.app.optionDatabase.get(window, "accessibleRole", "AccessibleRole");
}

export function describeLabel(options: { readonly text?: string; readonly image?: string }): Description | undefined {
  const name = captionOf(options);
  return name === "" ? undefined : { role: options.text ? "label" : "img", name };
}

/** A scrollbar's place, from the fractions that it is given. */
export function scrollRange(first: number, last: number): Description["range"] {
  const hidden = 1 - (last - first);
  return { minimum: 0, maximum: 100, value: hidden > 0 ? Math.round((100 * first) / hidden) : 0 };
}

export function rangeBetween(from: number, to: number, value: number): Description["range"] {
  return { minimum: Math.min(from, to), maximum: Math.max(from, to), value };
}

/** The page never learns a password. */
export function concealed(text: Editable, isSecret: boolean): Editable {
  return isSecret ? { ...text, value: "\u2022".repeat(text.value.length), isSecret } : text;
}
