/** The Tcl variables that change how widgets look. They are followed here, so that painting need not read them. */
import { parseBoolean } from "../../interp/values/number.ts";
import type { App } from "../app.ts";

class Settings {
  isStrictMotif = false;
  alwaysShowsSelection = true;

  constructor({ interp: { globals } }: App) {
    const follow = (variable: string, setting: keyof Settings): void => {
      const read = (): void => {
        this[setting] = parseBoolean(globals.find(variable) ?? "") ?? this[setting];
      };
      globals.watch(variable, read);
      read();
    };
    follow("tk_strictMotif", "isStrictMotif");
    follow("::tk::AlwaysShowSelection", "alwaysShowsSelection");
  }
}

/** Whether widgets keep to Motif's look, in which nothing lights up under the pointer. */
export function isStrictMotif(app: App): boolean {
  return app.state(Settings).isStrictMotif;
}

/** Whether a selection is shown in a widget that does not have the focus. */
export function alwaysShowsSelection(app: App): boolean {
  return app.state(Settings).alwaysShowsSelection;
}
