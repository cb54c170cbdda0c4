import { choose } from "../../interp/choice.ts";
import { command, type Definition, group, wrongArgs } from "../../interp/definition.ts";
import { TclError } from "../../interp/errors.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { App } from "../app.ts";
import { DEFAULT_ATTRIBUTES, describe, withOptions } from "./description.ts";
import { Fonts } from "./registry.ts";

const METRICS = ["-ascent", "-descent", "-linespace", "-fixed"] as const;
const ACTUAL = "font ?-displayof window? ?option? ?--? ?char?";
const FAMILIES = "?-displayof window?";
const MEASURE = "font ?-displayof window? text";
const METRICS_USAGE = "font ?-displayof window? ?option?";

/** The words after a leading `-displayof window`, if there is one. */
function afterDisplayOf(app: App, words: readonly Value[]): Value[] {
  const first = str(words[0] ?? "");
  if (first.length < 2 || !"-displayof".startsWith(first)) return [...words];
  if (words.length < 2) throw new TclError('value for "-displayof" missing', "TK NO_VALUE DISPLAYOF");
  app.window(words[1]);
  return words.slice(2);
}

function singleCharacter(value: Value): number {
  const characters = [...str(value)];
  if (characters.length === 1) return characters[0].codePointAt(0) as number;
  const shown = characters.length > 40 ? `${characters.slice(0, 37).join("")}...` : str(value);
  throw new TclError(`expected a single character but got "${shown}"`, "TK VALUE FONT_SAMPLE");
}

export const FONT_COMMAND: Definition<App> = group<App>("font", { text: "option ?arg?", min: 1 }, [
  command("actual", ACTUAL, (app, [description, ...rest], name) => {
    const words = afterDisplayOf(app, rest);
    const option = /^-(?!-)/.test(str(words[0] ?? "")) ? words.shift() : undefined;
    if (str(words[0] ?? "") === "--") words.shift();
    if (words.length > 1) throw wrongArgs(name, ACTUAL);
    const codePoint = words.length > 0 ? singleCharacter(words[0]) : undefined;
    const fonts = app.state(Fonts);
    return describe(fonts.actual(fonts.get(description), codePoint), option);
  }),

  command("configure", "fontname ?-option value ...?", (app, [name, ...options]) => {
    const fonts = app.state(Fonts);
    const attributes = fonts.attributesOf(str(name));
    if (options.length < 2) return describe(attributes, options[0]);
    return fonts.define(str(name), withOptions(attributes, options));
  }),

  command("create", "?fontname? ?-option value ...?", (app, args) => {
    const fonts = app.state(Fonts);
    const isNamed = args.length > 0 && !str(args[0]).startsWith("-");
    const attributes = withOptions(DEFAULT_ATTRIBUTES, args.slice(isNamed ? 1 : 0));
    let serial = 1;
    while (!isNamed && fonts.has(`font${serial}`)) serial++;
    const name = isNamed ? str(args[0]) : `font${serial}`;
    if (fonts.has(name)) throw new TclError(`named font "${name}" already exists`, "TK FONT EXISTS");
    fonts.define(name, attributes);
    return name;
  }),

  command("delete", "fontname ?fontname ...?", (app, names) => {
    for (const name of names) app.state(Fonts).delete(str(name));
  }),

  command("families", FAMILIES, (app, args, name) => {
    if (afterDisplayOf(app, args).length > 0) throw wrongArgs(name, FAMILIES);
    return app.display.typesetter.families();
  }),

  command("measure", MEASURE, (app, [description, ...rest], name) => {
    const words = rest.length > 1 ? afterDisplayOf(app, rest) : rest;
    if (words.length !== 1) throw wrongArgs(name, MEASURE);
    return app.state(Fonts).get(description).measure(str(words[0]));
  }),

  command("metrics", METRICS_USAGE, (app, [description, ...rest], name) => {
    const words = afterDisplayOf(app, rest);
    if (words.length > 1) throw wrongArgs(name, METRICS_USAGE);
    const font = app.state(Fonts).get(description);
    const values = [font.ascent, font.descent, font.linespace, Number(font.face.isFixed)];
    if (words.length === 0) return METRICS.flatMap((metric, index) => [metric, values[index]]);
    return values[METRICS.indexOf(choose(words[0], METRICS, "metric"))];
  }),

  command("names", "", (app) => app.state(Fonts).names()),
]);
