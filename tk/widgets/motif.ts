import { parseBoolean } from "../../interp/values/number.ts";
import type { App } from "../app.ts";

const VARIABLE = "tk_strictMotif";

/** Follows `tk_strictMotif`, so that painting need not read a variable. */
class MotifSetting {
  isStrict = false;

  constructor(app: App) {
    const { globals } = app.interp;
    const read = (): void => {
      this.isStrict = parseBoolean(globals.find(VARIABLE) ?? 0) ?? false;
    };
    globals.watch(VARIABLE, read);
    read();
  }
}

/** Whether widgets keep to Motif's look, in which nothing lights up under the pointer. */
export function isStrictMotif(app: App): boolean {
  return app.state(MotifSetting).isStrict;
}
