import type { Value } from "../../interp/values/value.ts";
import type { App } from "../app.ts";
import { Images } from "../images/registry.ts";
import { parseImageSpec } from "./state.ts";

/** Checks an `-image` value, and uses all its images until the returned function is called. */
export function useImages(app: App, spec: Value | undefined, changed: () => void): (() => void) | undefined {
  if (spec === undefined) return undefined;
  const images = app.state(Images);
  const names = parseImageSpec(spec).map(({ item }) => item);
  // The usual image is written first, so it is the first to be missed.
  for (const name of [...names.slice(-1), ...names]) images.get(name);
  const instances = names.map((name) => images.use(name, changed));
  return () => {
    for (const instance of instances) instance.release();
  };
}
