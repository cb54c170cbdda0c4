import { type Definition, Invocation, wrongArgs } from "../definition.ts";
import { asCompletion, TclError, withInfo } from "../errors.ts";
import { CODE_NAMES } from "../eval/completion.ts";
import { leaveWords } from "../eval/scripts.ts";
import type { Interp } from "../interp.ts";
import type { Outcome, TailSteps } from "../steps.ts";
import { globMatch } from "../text/glob.ts";
import { Dict } from "../values/dict.ts";
import { joinTails, listOf, toList, toStrings } from "../values/list.ts";
import { quoteElement } from "../values/list-syntax.ts";
import { str, type Value } from "../values/value.ts";
import { CallSite } from "./call-site.ts";
import type { Command } from "./command.ts";
import type { Namespace } from "./namespace.ts";

export interface EnsembleSettings {
  readonly map: Dict | undefined;
  readonly parameters: Value;
  readonly prefixes: boolean;
  readonly subcommands: Value;
  readonly unknown: Value;
}

export const DEFAULT_SETTINGS: EnsembleSettings = {
  map: undefined,
  parameters: "",
  prefixes: true,
  subcommands: "",
  unknown: "",
};

/** The command prefix that a subcommand stands for. */
class Target extends CallSite {
  readonly subcommand: readonly string[];
  readonly words: readonly Value[];

  constructor(subcommand: string, words: readonly Value[]) {
    super();
    this.subcommand = [subcommand];
    this.words = words;
  }
}

/** A command that passes each subcommand on to another command. */
export class Ensemble {
  readonly namespace: Namespace;
  readonly command: Command;
  settings = DEFAULT_SETTINGS;
  private parameterCount = 0;
  /** By the words that have named them, since the settings or the exports last changed. */
  private readonly targets = new Map<string, Target>();
  private revision = -1;

  constructor(namespace: Namespace, holder: Namespace, name: string, settings: EnsembleSettings) {
    this.namespace = namespace;
    this.command = namespace.interp.commands.create(holder, name, (interp, args, invokedAs) =>
      this.run(interp, args, invokedAs),
    );
    this.command.ensemble = this;
    this.command.onDelete = () => namespace.ensembles?.delete(this.command);
    namespace.ensembles ??= new Set();
    namespace.ensembles.add(this.command);
    this.configure(settings);
  }

  configure(settings: EnsembleSettings): void {
    this.settings = settings;
    this.namespace.interp.commands.alter(this.command);
    this.parameterCount = settings.parameters === "" ? 0 : toList(settings.parameters).length;
    if (this.targets.size > 0) this.targets.clear();
  }

  subcommandNames(): string[] {
    return [...new Set(this.declaredNames())].sort();
  }

  private declaredNames(): string[] {
    const { map, subcommands } = this.settings;
    const listed = toStrings(subcommands);
    if (listed.length > 0) return listed;
    if (map) return toStrings(map).filter((_word, index) => index % 2 === 0);
    const { commands, exports } = this.namespace;
    return [...commands.keys()].filter((name) => exports.some((pattern) => globMatch(pattern, name)));
  }

  private findTarget(word: string): Target | undefined {
    const { namespace, settings, targets } = this;
    if (this.revision !== namespace.revision && settings.map === undefined) targets.clear();
    this.revision = namespace.revision;
    const known = targets.get(word);
    if (known !== undefined) return known;
    const name = this.subcommandFor(word);
    if (name === undefined) return undefined;
    const mapped = settings.map?.get(name);
    const target = new Target(name, mapped === undefined ? [namespace.qualify(name)] : toList(mapped));
    targets.set(word, target);
    return target;
  }

  private subcommandFor(word: string): string | undefined {
    const { map, subcommands, prefixes } = this.settings;
    const isByMap = map !== undefined && subcommands === "";
    if (isByMap ? map.get(word) !== undefined : this.declaredNames().includes(word)) return word;
    const matches = prefixes ? this.subcommandNames().filter((name) => name.startsWith(word)) : [];
    return matches.length === 1 ? matches[0] : undefined;
  }

  private run(interp: Interp, args: readonly Value[], name: Value, mayAsk = true): Outcome {
    if (args.length <= this.parameterCount) {
      throw wrongArgs(name, [
        ...toStrings(this.settings.parameters).map((each) => quoteElement(each, false)),
        "subcommand",
        "?arg ...?",
      ]);
    }
    const word = str(args[this.parameterCount]);
    const target = this.findTarget(word);
    if (target) return this.pass(interp, target, args, name);
    if (mayAsk && toList(this.settings.unknown).length > 0) return this.askHandler(interp, args, name);
    throw this.unknownSubcommand(word);
  }

  private pass(interp: Interp, target: Target, args: readonly Value[], name: Value): Outcome {
    const { words } = target;
    interp.fuel--;
    const count = this.parameterCount;
    const command = target.resolve(interp, words[0], this.namespace);
    const consumed = count === 0 ? target.subcommand : [...args.slice(0, count), ...target.subcommand];
    const inserted = words.length - 1 + count;
    const rest =
      count === 0
        ? joinTails(words, 1, args, 1)
        : [...words.slice(1), ...args.slice(0, count), ...args.slice(count + 1)];
    return command.run(interp, rest, new Invocation(str(words[0]), name, consumed, inserted));
  }

  private *askHandler(interp: Interp, args: readonly Value[], name: Value): TailSteps {
    const words = [...toList(this.settings.unknown), this.command.fullName, ...args];
    let answer: Value;
    try {
      answer = yield interp.call(words);
    } catch (thrown) {
      throw handlerFailure(leaveWords(interp, thrown, listOf(words)), words);
    }
    if (this.command.isDeleted) {
      throw new TclError("unknown subcommand handler deleted its ensemble", "TCL ENSEMBLE UNKNOWN_DELETED");
    }
    let prefix: readonly Value[];
    try {
      prefix = toList(answer);
    } catch (thrown) {
      throw withInfo(thrown, "while parsing result of ensemble unknown subcommand handler");
    }
    if (prefix.length === 0) return this.run(interp, args, name, false);
    return this.pass(interp, new Target(str(args[this.parameterCount]), prefix), args, name);
  }

  private unknownSubcommand(word: string): TclError {
    const names = this.subcommandNames();
    const code = ["TCL", "LOOKUP", "SUBCOMMAND", word];
    if (names.length === 0) {
      const reason = `namespace ${this.namespace.fullName} does not export any commands`;
      return new TclError(`unknown subcommand "${word}": ${reason}`, code);
    }
    const choices = names.length === 1 ? names[0] : `${names.slice(0, -1).join(", ")}, or ${names.at(-1)}`;
    const adjective = this.settings.prefixes ? "unknown or ambiguous" : "unknown";
    return new TclError(`${adjective} subcommand "${word}": must be ${choices}`, code);
  }
}

function handlerFailure(thrown: unknown, words: readonly Value[]): TclError {
  const completion = asCompletion(thrown);
  if (completion instanceof TclError) return completion.addInfo("(ensemble unknown subcommand handler)");
  const code = CODE_NAMES[completion.code] ?? completion.code;
  const error = new TclError(`unknown subcommand handler returned bad code: ${code}`, "TCL ENSEMBLE UNKNOWN_RESULT");
  return error.addInfo(`result of ensemble unknown subcommand handler: ${listOf(words)}`);
}

/** Creates the command that a definition declares. An ensemble's subcommands go to `home`. */
export function defineCommand(holder: Namespace, name: string, definition: Definition, home: string): Command {
  const command = definition.isEnsemble
    ? defineEnsemble(holder, name, definition, holder.make(home))
    : holder.interp.commands.create(holder, name, definition.run);
  command.definition = definition;
  return command;
}

function defineEnsemble(holder: Namespace, name: string, definition: Definition, home: Namespace): Command {
  const map: Value[] = [];
  for (const subcommand of definition.subcommands ?? []) {
    const { fullName } = defineCommand(home, subcommand.name, subcommand, home.qualify(subcommand.name));
    map.push(subcommand.name, fullName);
  }
  return new Ensemble(home, holder, name, {
    ...DEFAULT_SETTINGS,
    map: Dict.of(map),
    prefixes: !definition.refusesPrefixes,
  }).command;
}
