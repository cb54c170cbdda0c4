/** `namespace ensemble`. */
import { choose } from "../choice.ts";
import { command, type Definition, group, wrongArgs } from "../definition.ts";
import { TclError } from "../errors.ts";
import type { Interp } from "../interp.ts";
import { DEFAULT_SETTINGS, Ensemble, type EnsembleSettings } from "../namespaces/ensemble.ts";
import { isAbsolute, type Namespace, tailOf } from "../namespaces/namespace.ts";
import { type Dict, toDict } from "../values/dict.ts";
import { asList, listOf, toList } from "../values/list.ts";
import { toBoolean } from "../values/number.ts";
import { str, type Value } from "../values/value.ts";

const SETTINGS = ["-parameters", "-prefixes", "-subcommands", "-unknown"] as const;
const CREATE_OPTIONS = ["-command", "-map", ...SETTINGS] as const;
const CONFIGURE_OPTIONS = ["-map", "-namespace", ...SETTINGS] as const;

/** The map with each target's name qualified. */
function parseMap(value: Value, namespace: Namespace): Dict | undefined {
  let map = toDict(value);
  const pairs = map.pairs();
  for (let at = 1; at < pairs.length; at += 2) {
    const words = toList(pairs[at]);
    if (words.length === 0) {
      throw new TclError("ensemble subcommand implementations must be non-empty lists", "TCL ENSEMBLE EMPTY_TARGET");
    }
    const name = str(words[0]);
    if (!isAbsolute(name)) map = map.with(pairs[at - 1], listOf(words.with(0, namespace.qualify(name))));
  }
  return pairs.length === 0 ? undefined : map;
}

function withSetting(settings: EnsembleSettings, option: string, value: Value, namespace: Namespace): EnsembleSettings {
  const listFor = (name: string, old: Value): Value => (option !== name ? old : asList(value).length > 0 ? value : "");
  return {
    map: option === "-map" ? parseMap(value, namespace) : settings.map,
    parameters: listFor("-parameters", settings.parameters),
    prefixes: option === "-prefixes" ? toBoolean(value) : settings.prefixes,
    subcommands: listFor("-subcommands", settings.subcommands),
    unknown: listFor("-unknown", settings.unknown),
  };
}

function settingOf({ settings, namespace }: Ensemble, option: (typeof CONFIGURE_OPTIONS)[number]): Value {
  const { map, parameters, prefixes, subcommands, unknown } = settings;
  return {
    "-map": map ?? "",
    "-namespace": namespace.fullName,
    "-parameters": parameters,
    "-prefixes": Number(prefixes),
    "-subcommands": subcommands,
    "-unknown": unknown,
  }[option];
}

function create(interp: Interp, args: readonly Value[], invokedAs: Value): string {
  const { namespace } = interp.frame;
  if (namespace.isDeleted) throw new TclError("tried to manipulate ensemble of deleted namespace", "TCL ENSEMBLE DEAD");
  if (args.length % 2 !== 0) throw wrongArgs(invokedAs, "?option value ...?");
  let name = namespace.fullName;
  let settings = DEFAULT_SETTINGS;
  for (let at = 0; at < args.length; at += 2) {
    const option = choose(args[at], CREATE_OPTIONS);
    if (option === "-command") name = str(args[at + 1]);
    else settings = withSetting(settings, option, args[at + 1], namespace);
  }
  return new Ensemble(namespace, namespace.makeHolderOf(name), tailOf(name), settings).command.fullName;
}

const CONFIGURE = "cmdname ?-option value ...? ?arg ...?";

function configure(interp: Interp, [name, ...args]: readonly Value[], invokedAs: Value): Value {
  if (args.length > 1 && args.length % 2 !== 0) throw wrongArgs(invokedAs, CONFIGURE);
  const found = interp.findCommand(name)?.origin;
  if (found === undefined) throw new TclError(`unknown command "${str(name)}"`, ["TCL", "LOOKUP", "COMMAND", name]);
  const { ensemble } = found;
  if (ensemble === undefined)
    throw new TclError(`"${str(name)}" is not an ensemble command`, ["TCL", "LOOKUP", "ENSEMBLE", name]);
  if (args.length === 0) return listOf(CONFIGURE_OPTIONS.flatMap((option) => [option, settingOf(ensemble, option)]));
  if (args.length === 1) return settingOf(ensemble, choose(args[0], CONFIGURE_OPTIONS));
  let { settings } = ensemble;
  for (let at = 0; at < args.length; at += 2) {
    const option = choose(args[at], CONFIGURE_OPTIONS);
    if (option === "-namespace") throw new TclError("option -namespace is read-only", "TCL ENSEMBLE READ_ONLY");
    settings = withSetting(settings, option, args[at + 1], interp.frame.namespace);
  }
  ensemble.configure(settings);
  return "";
}

export const ENSEMBLE_COMMAND: Definition = group(
  "ensemble",
  "subcommand ?arg ...?",
  [
    command("configure", CONFIGURE, configure),
    command("create", "?option value ...?", create),
    command("exists", "cmdname", (interp, [name]) => interp.findCommand(name)?.origin.ensemble !== undefined),
  ],
  "subcommand",
);
