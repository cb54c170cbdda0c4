/** TclOO. Start at model.ts for the data, and at chains.ts for the order in which methods run. */
import type { Interp } from "../interp.ts";
import { Dict } from "../values/dict.ts";
import { COPY } from "./copy.ts";
import { DEFINING_COMMANDS, UNKNOWN_DEFINITION } from "./define.ts";
import { INFO_CLASS, INFO_OBJECT } from "./info.ts";
import { METHOD_COMMANDS } from "./method-commands.ts";
import { defineRootMethods } from "./root-methods.ts";
import { createSlots } from "./slots.ts";
import { ObjectSystem } from "./system.ts";

const VERSION = "1.1.0";

export function installObjectSystem(interp: Interp): void {
  const { global } = interp;
  for (const definition of [...DEFINING_COMMANDS, ...METHOD_COMMANDS, COPY, INFO_CLASS, INFO_OBJECT]) {
    interp.define(definition);
  }
  global.make("oo").exports = ["[a-z]*"];
  for (const name of ["oo::define", "oo::objdefine"]) global.make(name).unknownHandler = UNKNOWN_DEFINITION;
  for (const name of ["oo::version", "oo::patchlevel"]) interp.globals.set(name, VERSION);
  const system = interp.state(ObjectSystem);
  defineRootMethods(system);
  createSlots(system);
  extendInfo(interp);
}

function extendInfo(interp: Interp): void {
  const info = interp.findCommand("::info")?.ensemble;
  const map = info?.settings.map ?? Dict.of([]);
  info?.configure({ ...info.settings, map: map.with("object", INFO_OBJECT.name).with("class", INFO_CLASS.name) });
}
