/** A widget's ties to things that scripts can change behind its back: variables and images. */
import type { Value } from "../../interp/values/value.ts";
import type { ImageInstance } from "../images/image.ts";
import { Images } from "../images/registry.ts";
import type { Widget } from "../widget.ts";

/** Calls back with a global variable's value after each write, and with nothing after each unset. "" ends the watch. */
export function watchVariable(
  widget: Widget,
  slot: unknown,
  name: string,
  changed: (value: Value | undefined) => void,
): void {
  const { globals } = widget.app.interp;
  const listener = (operation: "write" | "unset"): void => {
    if (!widget.window.isDestroyed) changed(operation === "write" ? (globals.find(name) ?? "") : undefined);
  };
  widget.hold(slot, name === "" ? undefined : globals.watch(name, listener));
}

/** Sets a variable for which nobody could be told of a failure, such as one whose namespace is being deleted. */
export function restoreVariable(widget: Widget, name: string, value: Value): void {
  try {
    widget.app.interp.globals.set(name, value);
  } catch {
    // The widget keeps the value by itself.
  }
}

/** What a widget shows of its `-textvariable` or `-listvariable`. */
export interface Mirror {
  get(): Value;
  set(value: Value): void;
}

/** Follows a variable, and makes it again from the widget's value whenever it is unset. */
export function mirrorVariable(widget: Widget, name: string, mirror: Mirror): void {
  watchVariable(widget, "mirror", name, (value) => {
    if (value === undefined) restoreVariable(widget, name, mirror.get());
    else mirror.set(value);
  });
}

/** A variable's value. One that does not exist is first set to `initial`. */
export function adoptVariable(widget: Widget, name: string, initial: Value): Value {
  const { globals } = widget.app.interp;
  return globals.find(name) ?? globals.set(name, initial);
}

/** Uses the image with a name, if it is not "", until the slot is given another. */
export function holdImage(widget: Widget, slot: unknown, name: string, changed: () => void): ImageInstance | undefined {
  const image = name === "" ? undefined : widget.app.state(Images).use(name, changed);
  widget.hold(slot, image && (() => image.release()));
  return image;
}
