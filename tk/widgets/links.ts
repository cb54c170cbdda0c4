/** A widget's ties to things that scripts can change behind its back: variables and images. */
import type { Value } from "../../interp/values/value.ts";
import type { ImageInstance } from "../images/image.ts";
import { Images } from "../images/registry.ts";
import type { Widget } from "../widget.ts";

/** What these ties need of a widget, whatever its options. */
export type Holder = Pick<Widget, "app" | "window" | "hold">;

/** Calls back with a global variable's value after each write, and with nothing after each unset. "" ends the watch. */
export function watchVariable(
  widget: Holder,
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

/** Sets a variable, and gives what its traces made of the value. If that fails, the widget keeps the value to itself. */
export function offerVariable(widget: Holder, name: string, value: Value): Value {
  try {
    return widget.app.interp.globals.set(name, value);
  } catch {
    return value;
  }
}

/** What a widget shows of its `-textvariable` or `-listvariable`. */
export interface Mirror {
  get(): Value;
  set(value: Value): void;
}

/** Follows a variable, and makes it again from the widget's value whenever it is unset. */
export function mirrorVariable(widget: Holder, name: string, mirror: Mirror): void {
  watchVariable(widget, "mirror", name, (value) => {
    if (value === undefined) offerVariable(widget, name, mirror.get());
    else mirror.set(value);
  });
}

/** A variable's value. One that does not exist is first set to `initial`. */
export function adoptVariable(widget: Holder, name: string, initial: Value): Value {
  const { globals } = widget.app.interp;
  return globals.find(name) ?? globals.set(name, initial);
}

/** Uses the image with a name, if it is not "", until the slot is given another. */
export function holdImage(widget: Holder, slot: unknown, name: string, changed: () => void): ImageInstance | undefined {
  const image = name === "" ? undefined : widget.app.state(Images).use(name, changed);
  widget.hold(slot, image && (() => image.release()));
  return image;
}
