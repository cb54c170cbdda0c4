/** What Tab offers at the prompt: commands, subcommands, variables, widgets, their options, and files. */
import { asCompletion } from "../../interp/errors.ts";
import type { Interp } from "../../interp/interp.ts";
import { toList, toStrings } from "../../interp/values/list.ts";
import { str, type Value } from "../../interp/values/value.ts";

const TAKE_VARIABLE_NAMES = new Set(["append", "incr", "lappend", "lset", "parray", "set", "unset", "vwait"]);
const TAKE_FILE_NAMES = new Set(["cd", "exec", "file", "glob", "open", "source"]);

/** The words of the innermost command that is open at the end of the text; the last is the one being typed. */
function currentWords(text: string): string[] {
  const commands: string[][] = [[""]];
  for (const character of text) {
    const words = commands[commands.length - 1];
    if (character === "[" || character === "{") commands.push([""]);
    else if ((character === "]" || character === "}") && commands.length > 1) closeGroup(commands);
    else if (character === ";" || character === "\n") words.splice(0, words.length, "");
    else if (!/\s/.test(character)) words[words.length - 1] += character;
    else if (words.at(-1) !== "") words.push("");
  }
  return commands[commands.length - 1];
}

function closeGroup(commands: string[][]): void {
  commands.pop();
  const outer = commands[commands.length - 1];
  outer[outer.length - 1] += "{}";
}

export class Completer {
  private readonly interp: Interp;

  constructor(interp: Interp) {
    this.interp = interp;
  }

  /** The candidates, and the end of the text that each of them would replace. */
  complete(text: string): [candidates: string[], stem: string] {
    const words = currentWords(text);
    const word = words.pop() ?? "";
    const variable = /\$([\w:]*(?:\([^)]*)?)$/.exec(word)?.[1];
    const stem = variable ?? word;
    const candidates = variable === undefined ? this.candidates(words, word) : this.variables(variable);
    return [[...new Set(candidates.filter((candidate) => candidate.startsWith(stem)))].sort(), stem];
  }

  private candidates(before: readonly string[], word: string): readonly string[] {
    if (before.length === 0 || (word.startsWith(".") && this.isWidget("."))) {
      const commands = this.qualified("commands", word);
      if (commands.length > 0 || before.length === 0) return commands;
    }
    if (word.startsWith("-")) return this.options(before);
    const subcommands = this.subcommands(before);
    if (subcommands.length > 0) return subcommands;
    if (before.length === 1 && TAKE_VARIABLE_NAMES.has(before[0])) return this.variables(word);
    return TAKE_FILE_NAMES.has(before[0]) ? this.files(word) : [];
  }

  /** The commands or variables, and the namespaces, that start with a stem, qualified as it is. */
  private qualified(kind: "commands" | "vars", stem: string): string[] {
    const pattern = `${stem.replace(/[\\*?[\]]/g, "\\$&")}*`;
    const namespaces = this.ask("::namespace", "children", `::${/^(.*)::/.exec(stem)?.[1] ?? ""}`);
    const names = [...this.ask("::info", kind, pattern), ...namespaces.map((name) => `${name}::`)];
    return names
      .map((name) => (stem.startsWith("::") ? name : name.replace(/^::/, "")))
      .filter((name) => name.startsWith(stem));
  }

  private variables(stem: string): string[] {
    const array = /^(.*)\(/.exec(stem)?.[1];
    if (array === undefined) return this.qualified("vars", stem);
    return this.ask("::array", "names", array).map((key) => `${array}(${key})`);
  }

  private subcommands([name, ...chosen]: readonly string[]): readonly string[] {
    const command = this.interp.findCommand(name)?.origin;
    let declared = command?.ensemble ? undefined : command?.definition?.subcommands;
    for (const word of chosen) declared = declared?.find((each) => each.name === word)?.subcommands;
    if (declared) return declared.map((each) => each.name);
    if (chosen.length > 0) return [];
    return command?.ensemble?.subcommandNames() ?? this.ask("::info", "object", "methods", name, "-all");
  }

  private options([name]: readonly string[]): string[] {
    if (this.isWidget(name)) return this.ask(name, "configure").map((entry) => str(toList(entry)[0]));
    const definition = this.interp.findCommand(name)?.definition;
    return [...(definition?.synopsis.match(/-(?!option\b)[a-z]+/g) ?? [])];
  }

  private files(stem: string): string[] {
    const found = (...filter: string[]): string[] =>
      this.ask("::glob", "-nocomplain", ...filter, "--", `${stem.replace(/[\\*?[\]{}]/g, "\\$&")}*`);
    const directories = new Set(found("-types", "d"));
    return found().map((path) => (directories.has(path) ? `${path}/` : path));
  }

  private isWidget(name: string): boolean {
    return this.interp.findCommand("::winfo") !== undefined && this.ask("::winfo", "exists", name)[0] === "1";
  }

  /** The list that a command gives, or nothing if it fails. */
  private ask(...words: Value[]): string[] {
    try {
      return toStrings(this.interp.invokeGlobal(words));
    } catch (thrown) {
      asCompletion(thrown);
      return [];
    }
  }
}
