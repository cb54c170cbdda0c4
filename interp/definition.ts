/**
 * How commands are declared. The synopsis is data: it gives the arity check, the "wrong # args" text, and the REPL's
 * completions. The same declarations serve subcommands of widgets and other objects, with another `Self`.
 */
import { choose } from "./choice.ts";
import { TclError } from "./errors.ts";
import type { Interp } from "./interp.ts";
import type { Outcome } from "./steps.ts";
import { listOf } from "./values/list.ts";
import { quoteElement } from "./values/list-syntax.ts";
import { Obj, str, textOf, type Value } from "./values/value.ts";

/** What a handler may return. Nothing is the empty string, a boolean is 0 or 1, and an array becomes a list. */
// biome-ignore lint/suspicious/noConfusingVoidType: a handler may be a call to a void function
export type Reply = Outcome | boolean | readonly Value[] | undefined | void;

/** `args` are the words after the command's name; an absent optional one is undefined. `name` is for `wrongArgs`. */
export type Handler<Self> = (self: Self, args: readonly Value[], name: Value) => Reply;

export interface Definition<Self = Interp> {
  readonly name: string;
  readonly synopsis: string;
  readonly subcommands?: readonly Definition<Self>[];
  /** Whether the subcommands form a namespace ensemble, which scripts can inspect and extend. */
  readonly isEnsemble?: boolean;
  /** Whether an ensemble's subcommands have to be spelled out. */
  readonly refusesPrefixes?: boolean;
  run(self: Self, args: readonly Value[], name: Value): Outcome;
  /** What `run` passes on to, if it accepts so many arguments. Compiled code calls that itself. */
  handlerFor?(count: number): Handler<never> | undefined;
}

/** A synopsis, with explicit bounds where the text does not tell them or the handler checks by itself. */
export type Synopsis = string | { readonly text: string; readonly min: number; readonly max?: number };

/** In a synopsis, words between `?` are optional, and `...` allows any number more. */
function arityOf(synopsis: Synopsis): { min: number; max: number } {
  if (typeof synopsis !== "string") return { min: synopsis.min, max: synopsis.max ?? Infinity };
  let min = 0;
  let max = 0;
  let depth = 0;
  for (const word of synopsis.match(/\S+/g) ?? []) {
    const bare = word.replaceAll("?", "");
    const opened = bare === "" ? 0 : word.indexOf(bare[0]);
    depth += opened;
    if (bare.includes("...")) max = Infinity;
    if (bare !== "..." && bare !== "") {
      max++;
      if (depth === 0) min++;
    }
    depth -= word.length - bare.length - opened;
  }
  return { min, max };
}

export function outcomeOf(reply: Reply): Outcome {
  if (typeof reply === "string") return textOf(reply);
  if (typeof reply === "object") return Array.isArray(reply) ? listOf(reply) : (reply as Outcome);
  if (typeof reply === "boolean") return reply ? 1 : 0;
  return reply ?? "";
}

export function command<Self = Interp>(name: string, synopsis: Synopsis, handler: Handler<Self>): Definition<Self> {
  const { min, max } = arityOf(synopsis);
  const text = typeof synopsis === "string" ? synopsis : synopsis.text;
  return {
    name,
    synopsis: text,
    run(self, args, invokedAs) {
      if (args.length < min || args.length > max) throw wrongArgs(invokedAs, text);
      return outcomeOf(handler(self, args, invokedAs));
    },
    handlerFor: (count) => (count >= min && count <= max ? handler : undefined),
  };
}

/** A command whose first argument picks a subcommand by unique prefix: `bad option "x": must be a, b, or c`. */
export function group<Self = Interp>(
  name: string,
  synopsis: Synopsis,
  subcommands: readonly Definition<Self>[],
  noun = "option",
): Definition<Self> {
  const names = subcommands.map((subcommand) => subcommand.name);
  const byName = new Map(subcommands.map((subcommand) => [subcommand.name, subcommand]));
  const dispatcher = command<Self>(name, synopsis, (self, args, invokedAs) => {
    const subcommand = byName.get(str(args[0])) ?? subcommands[names.indexOf(choose(args[0], names, noun))];
    return subcommand.run(self, args.slice(1), new Invocation(subcommand.name, invokedAs, [subcommand.name]));
  });
  return { ...dispatcher, subcommands };
}

/** A namespace ensemble such as `string`. Its subcommands become commands in `::tcl::<name>`. */
export function ensemble(name: string, subcommands: readonly Definition[]): Definition {
  return { ...group(name, "subcommand ?arg ...?", subcommands, "subcommand"), isEnsemble: true };
}

/** The name of a command that was reached through other words, which "wrong # args" then shows instead. */
export class Invocation extends Obj {
  text: string;
  cache: unknown;
  /** The name that the caller wrote, itself perhaps an `Invocation`. */
  readonly outer: Value;
  /** The words after that name which chose the command. */
  readonly consumed: readonly Value[];
  /** How many leading arguments were supplied on the way, and so are not the caller's to give. */
  readonly inserted: number;

  constructor(target: string, outer: Value, consumed: readonly Value[], inserted = 0) {
    super();
    this.text = target;
    this.cache = undefined;
    this.outer = outer;
    this.consumed = consumed;
    this.inserted = inserted;
  }

  protected render(): string {
    return this.text;
  }
}

/** The words of a call as its caller wrote them. */
export function wordsOf(name: Value, args: readonly Value[]): Value[] {
  if (!(name instanceof Invocation)) return [name, ...args];
  return wordsOf(name.outer, [...name.consumed, ...args.slice(name.inserted)]);
}

/** The words that a caller has to write, given those that should follow `name`. */
function usageWords(name: Value, rest: readonly string[]): string[] {
  if (!(name instanceof Invocation) || name.inserted > rest.length) return [quoteElement(str(name)), ...rest];
  const consumed = name.consumed.map((word) => quoteElement(str(word), false));
  return usageWords(name.outer, [...consumed, ...rest.slice(name.inserted)]);
}

/** `name` is a handler's third argument. Give the synopsis as words where leading ones may have been inserted. */
export function wrongArgs(name: Value, synopsis: string | readonly string[]): TclError {
  const rest = typeof synopsis === "string" ? (synopsis.match(/\S+/g) ?? []) : synopsis;
  return new TclError(`wrong # args: should be "${usageWords(name, rest).join(" ")}"`, "TCL WRONGARGS");
}

/** `wrongArgs` for a command with two forms. */
export function wrongArgsEither(name: Value, first: string, second: string): TclError {
  const error = wrongArgs(name, first);
  error.message += wrongArgs(name, second).message.replace(/^[^"]*/, " or ");
  return error;
}
