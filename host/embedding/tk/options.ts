/** A program's option specs, as declarations for an option table. */
import { str } from "../../../interp/values/value.ts";
import { type Declarations, GEOMETRY, type OptionType, option } from "../../../tk/options/table.ts";
import { BOOLEAN, DOUBLE, FONT, INTEGER, OPTIONAL_COLOR, oneOf, PIXELS, STRING } from "../../../tk/options/types.ts";
import { importValue, TclValue } from "../value.ts";
import type { OptionSpecs } from "./definitions.ts";
import { FontHandle } from "./painters.ts";

const TYPES: ReadonlyMap<string, OptionType<unknown>> = new Map<string, OptionType<unknown>>([
  ["string", STRING],
  ["value", { parse: TclValue.wrap }],
  ["boolean", BOOLEAN],
  ["integer", INTEGER],
  ["number", DOUBLE],
  ["pixels", PIXELS],
  ["color", { parse: (value, window) => (OPTIONAL_COLOR.parse(value, window) ? str(value) : "") }],
  ["font", { parse: (value, window) => new FontHandle(FONT.parse(value, window), str(value)) }],
]);

/** The given options and the built-in ones, in alphabetical order. */
export function declare<BuiltIn extends Declarations>(specs: OptionSpecs | undefined, builtIn: BuiltIn): BuiltIn {
  const declared = Object.entries(specs ?? {}).map(([name, spec]) => {
    if (!/^[a-z]\w*$/.test(name)) throw new TypeError(`the option "${name}" must start with a lower-case letter`);
    if (Object.hasOwn(builtIn, name)) throw new TypeError(`the option "${name}" is built in`);
    const type = typeof spec.type === "string" ? TYPES.get(spec.type) : oneOf(name, spec.type);
    if (type === undefined) throw new TypeError(`the option "${name}" has the unknown type "${spec.type}"`);
    return [name, option(type, str(importValue(spec.default)), name, GEOMETRY)] as const;
  });
  return Object.fromEntries([...declared, ...Object.entries(builtIn)].sort(([a], [b]) => (a < b ? -1 : 1))) as BuiltIn;
}
