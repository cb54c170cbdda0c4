import { command, type Definition, group } from "../../interp/definition.ts";
import { TclError } from "../../interp/errors.ts";
import { str } from "../../interp/values/value.ts";
import type { App } from "../app.ts";
import { Images } from "./registry.ts";

export const IMAGE_COMMAND: Definition<App> = group<App>("image", { text: "option ?args?", min: 1 }, [
  command("create", "type ?name? ?-option value ...?", (app, [typeName, ...rest]) => {
    const images = app.state(Images);
    const type = images.types.get(str(typeName));
    if (!type)
      throw new TclError(`image type "${str(typeName)}" doesn't exist`, ["TK", "LOOKUP", "IMAGE_TYPE", typeName]);
    const isNamed = rest.length > 0 && !str(rest[0]).startsWith("-");
    const name = isNamed ? str(rest[0]) : images.unusedName();
    const replaced = app.interp.findCommand(name);
    if (replaced && replaced === app.root.widget?.command) {
      throw new TclError("images may not be named the same as the main window", "TK IMAGE SMASH_MAIN");
    }
    images.create(type, name, rest.slice(isNamed ? 1 : 0));
    return name;
  }),
  command("delete", "?name ...?", (app, names) => {
    for (const name of names) app.state(Images).delete(name);
  }),
  command("height", "name", (app, [name]) => app.state(Images).get(name).model.height),
  command("inuse", "name", (app, [name]) => app.state(Images).isInUse(name)),
  command("names", "", (app) => app.state(Images).names()),
  command("type", "name", (app, [name]) => app.state(Images).get(name).type.name),
  command("types", "", (app) => [...app.state(Images).types.keys()]),
  command("width", "name", (app, [name]) => app.state(Images).get(name).model.width),
]);
