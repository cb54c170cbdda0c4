/** The options that Tk takes out of `argv` as it starts. */
import { Family } from "../interp/children/family.ts";
import { TclError } from "../interp/errors.ts";
import type { Interp } from "../interp/interp.ts";
import { listOf, toList } from "../interp/values/list.ts";
import { str, type Value } from "../interp/values/value.ts";

const DESCRIPTIONS = {
  "-sync": "Use synchronous mode for display server",
  "-colormap": "Colormap for main window",
  "-display": "Display to use",
  "-geometry": "Initial geometry for window",
  "-name": "Name to use for application",
  "-visual": "Visual for main window",
  "-use": "Id of window in which to embed application",
  "--": "Marks the end of the options",
  "-help": "Print summary of command-line options and abort",
};

type Name = keyof typeof DESCRIPTIONS;
export type StartupOptions = Partial<Record<Name, string>>;

function optionFor(word: string): Name | undefined {
  const matches = (Object.keys(DESCRIPTIONS) as Name[]).filter((name) => word.length > 1 && name.startsWith(word));
  return matches.length === 1 ? matches[0] : undefined;
}

function usage(): TclError {
  const lines = Object.entries(DESCRIPTIONS).map(([name, text]) => ` ${`${name}:`.padEnd(11)}${text}`);
  return new TclError(["Command-specific options:", ...lines].join("\n"));
}

/** Tk's options, and the words that are left for the script. */
function parseStartupOptions(words: readonly Value[]): [StartupOptions, Value[]] {
  const options: StartupOptions = {};
  const rest: Value[] = [];
  for (let index = 0; index < words.length; index++) {
    const name = optionFor(str(words[index]));
    if (name === "--") return [options, rest.concat(words.slice(index + 1))];
    if (name === "-help") throw usage();
    if (name === undefined) rest.push(words[index]);
    else if (name === "-sync") options[name] = "";
    else if (index + 1 < words.length) options[name] = str(words[++index]);
    else throw new TclError(`"${str(words[index])}" option requires an additional argument`, "TCL ARGUMENT MISSING");
  }
  return [options, rest];
}

/** A safe interpreter gets its options from its nearest trusted ancestor, which may also refuse it Tk. */
function askParent(interp: Interp): Value {
  const path: string[] = [];
  let trusted: Interp | undefined = interp;
  for (; trusted?.isSafe; trusted = trusted.parent) path.unshift(trusted.state(Family).name);
  if (trusted === undefined) throw new TclError("no controlling parent interpreter", "TK SAFE NO_MASTER");
  return trusted.invokeGlobal(["::safe::TkInit", listOf(path)]);
}

export function takeStartupOptions(interp: Interp): StartupOptions {
  const words = interp.isSafe ? askParent(interp) : interp.globals.find("argv");
  if (words === undefined) return {};
  const [options, rest] = parseStartupOptions(toList(words));
  interp.globals.set("argv", listOf(rest));
  interp.globals.set("argc", rest.length);
  return options;
}
