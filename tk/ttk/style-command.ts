/** `ttk::style`. */
import { choose } from "../../interp/choice.ts";
import { command, type Definition, group, type Reply, wrongArgs } from "../../interp/definition.ts";
import { TclError } from "../../interp/errors.ts";
import { toList } from "../../interp/values/list.ts";
import { keep, str, type Value } from "../../interp/values/value.ts";
import { inHashOrder } from "../../interp/variables/hash-order.ts";
import type { App } from "../app.ts";
import type { Element } from "./element.ts";
import { createImageElement } from "./elements/image.ts";
import { parseStateMap, parseStateSpec } from "./state.ts";
import { formatTemplate, parseTemplate } from "./template.ts";
import type { Style } from "./theme.ts";
import { Themes } from "./themes.ts";

const SETTINGS = { text: "style ?-option ?value...??", min: 1 };

/** `configure` and `map`, which list, show or set the entries of one of a style's tables. */
function settingsCommand<Entry>(
  name: string,
  tableOf: (style: Style) => Map<string, Entry>,
  parse: (value: Value) => Entry,
  format: (entry: Entry) => Value,
): Definition<App> {
  return command<App>(name, SETTINGS, (app, [styleName, ...args], invokedAs): Reply => {
    const themes = app.state(Themes);
    const table = tableOf(themes.current.style(str(styleName)));
    const show = (option: string): Value => (table.has(option) ? format(table.get(option) as Entry) : "");
    if (args.length === 0) return inHashOrder(table.keys()).flatMap((option) => [option, show(option)]);
    if (args.length === 1) return show(str(args[0]));
    if (args.length % 2 !== 0) throw wrongArgs(invokedAs, SETTINGS.text);
    themes.changed();
    for (let index = 0; index < args.length; index += 2) table.set(str(args[index]), parse(args[index + 1]));
  });
}

const CONFIGURE = settingsCommand("configure", (style) => style.defaults, keep, keep);

const MAP = settingsCommand(
  "map",
  (style) => style.maps,
  (spec) => ({ spec: keep(spec), map: parseStateMap(toList(spec)) }),
  ({ spec }) => spec,
);

const LOOKUP = command<App>("lookup", "style -option ?state? ?default?", (app, [name, option, state, fallback]) => {
  const style = app.state(Themes).current.style(str(name));
  return style.lookUp(str(option), parseStateSpec(state ?? "").on) ?? fallback;
});

const LAYOUT = command<App>("layout", "name ?spec?", (app, [name, spec]) => {
  const themes = app.state(Themes);
  if (spec === undefined) return formatTemplate(themes.current.template(str(name)));
  const template = parseTemplate(spec);
  if (template.length === 0) throw new TclError("");
  themes.current.style(str(name)).template = template;
  themes.changed();
});

const CREATE_THEME = command<App>("create", "name ?-option value ...?", (app, [name, ...args], invokedAs) => {
  if (args.length % 2 !== 0) throw wrongArgs(invokedAs, "name ?-option value ...?");
  const themes = app.state(Themes);
  let [parent, settings]: (Value | undefined)[] = [];
  for (let index = 0; index < args.length; index += 2) {
    if (choose(args[index], ["-parent", "-settings"]) === "-parent") parent = args[index + 1];
    else settings = args[index + 1];
  }
  const theme = themes.create(str(name), themes.get(str(parent ?? "default")));
  return themes.within(theme, () => app.interp.eval(settings ?? ""));
});

const THEME_COMMANDS = [
  CREATE_THEME,
  command<App>("names", { text: "", min: 0 }, (app) => inHashOrder(app.state(Themes).names)),
  command<App>("settings", "theme script", (app, [name, script]) => {
    const themes = app.state(Themes);
    return themes.within(themes.get(str(name)), () => app.interp.eval(script));
  }),
  command<App>("use", "?theme?", (app, [name]) => {
    const themes = app.state(Themes);
    return name === undefined ? themes.current.name : themes.use(str(name));
  }),
];

/** The kinds of element that scripts can make, from the name and the words after the kind. */
const FACTORIES = new Map<string, (app: App, name: string, args: readonly Value[]) => Element>([
  ["image", (app, _name, args) => createImageElement(app, args)],
  [
    "from",
    (app, name, args) => {
      if (args.length < 1 || args.length > 2) {
        throw new TclError('wrong # args: should be "theme ?element?"', "TCL WRONGARGS");
      }
      const theme = app.state(Themes).get(str(args[0]));
      return theme.element(str(args[1] ?? name))[1];
    },
  ],
]);

const CREATE_ELEMENT = command<App>("create", "name type ?-option value ...?", (app, [word, kind, ...args]) => {
  const name = str(word);
  const factory = FACTORIES.get(str(kind));
  if (!factory) throw new TclError(`No such element type ${str(kind)}`, ["TTK", "LOOKUP", "ELEMENT_TYPE", kind]);
  const themes = app.state(Themes);
  const { elements } = themes.current;
  if (elements.has(name)) throw new TclError(`Duplicate element ${name}`, "TTK REGISTER_ELEMENT DUPE");
  elements.set(name, factory(app, name, args));
  themes.epoch++;
  return str(kind) === "image" ? name : "";
});

const ELEMENT_COMMANDS = [
  CREATE_ELEMENT,
  command<App>("names", "", (app) => inHashOrder(app.state(Themes).current.elements.keys())),
  command<App>("options", "element", (app, [name]) => {
    const [, { options }] = app.state(Themes).current.element(str(name));
    return Object.keys(options).map((option) => `-${option}`);
  }),
];

const commands = (name: string, subcommands: readonly Definition<App>[]): Definition<App> =>
  group(name, "option ?arg ...?", subcommands, "command");

export const STYLE = commands("::ttk::style", [
  CONFIGURE,
  MAP,
  LOOKUP,
  LAYOUT,
  commands("theme", THEME_COMMANDS),
  commands("element", ELEMENT_COMMANDS),
]);
