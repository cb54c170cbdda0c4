/**
 * A class of Tix's object system. Its methods are ordinary procedures named `class:method`, and an instance is a
 * global array with a command of the same name. Programs reach into both, so all state of an instance lives there.
 */
import { TclError } from "../../interp/errors.ts";
import type { Interp } from "../../interp/interp.ts";
import { toList, toStrings } from "../../interp/values/list.ts";
import { str, type Value } from "../../interp/values/value.ts";

export interface OptionSpec {
  readonly flag: string;
  readonly databaseName: string;
  readonly databaseClass: string;
  readonly fallback: Value;
  /** A command that checks a new value, and returns it in its proper form. */
  readonly verifier: Value | undefined;
}

const KEYS = [
  "-alias",
  "-classname",
  "-configspec",
  "-default",
  "-flag",
  "-forcecall",
  "-method",
  "-readonly",
  "-static",
  "-superclass",
  "-virtual",
] as const;

export type Declaration = ReadonlyMap<(typeof KEYS)[number], Value>;

/** A declaration may have comments, on lines of their own. */
export function parseDeclaration(text: Value): Declaration {
  const words = toList(str(text).replace(/^[ \t]*#.*$/gm, ""));
  if (words.length % 2 === 1) throw new TclError(`value for "${str(words[words.length - 1])}" missing`);
  const declaration = new Map<(typeof KEYS)[number], Value>();
  for (let index = 0; index < words.length; index += 2) {
    const key = KEYS.find((each) => each === str(words[index]));
    if (!key) throw new TclError(`unknown parsePtr->option "${str(words[index])}"`);
    declaration.set(key, words[index + 1]);
  }
  return declaration;
}

function parseSpec(spec: Value, isWidget: boolean): OptionSpec {
  const words = toList(spec);
  const [flag, name, className, fallback, verifier] = isWidget ? words : [words[0], "", "", ...words.slice(1)];
  if (fallback === undefined || words.length > (isWidget ? 5 : 3))
    throw new TclError(`Wrong number of elements in config spec list "${str(spec)}"`);
  return { flag: str(flag), databaseName: str(name), databaseClass: str(className), fallback, verifier };
}

export class TixClass {
  /** The name in the option database and in bindings. */
  readonly className: string;
  /** All of these include what is inherited, after the class's own. */
  readonly specs = new Map<string, OptionSpec>();
  readonly aliases = new Map<string, string>();
  readonly methods: string[];
  readonly statics: string[];
  readonly readOnly: string[];
  /** The options whose config methods run when an instance has been made. */
  readonly forced: string[];
  /** Patterns and values for the option database, the inherited ones first. */
  readonly defaults: (readonly Value[])[];
  /** The methods for which auto-loading has been tried. The library's classes need none. */
  private readonly sought: Set<string> | undefined;

  constructor(
    readonly name: string,
    readonly isWidget: boolean,
    declaration: Declaration,
    readonly superclass: TixClass | undefined,
    isBuiltIn: boolean,
  ) {
    const list = (key: (typeof KEYS)[number]) => toList(declaration.get(key) ?? "");
    const merged = (own: readonly Value[], inherited: readonly string[] = []) => [
      ...new Set([...own.map(str), ...inherited]),
    ];
    this.className = str(declaration.get("-classname") ?? "");
    this.methods = merged(list("-method"), superclass?.methods);
    this.statics = merged(list("-static"), superclass?.statics);
    this.readOnly = merged(list("-readonly"), superclass?.readOnly);
    this.forced = merged(list("-forcecall"), superclass?.forced);
    this.defaults = [...(superclass?.defaults ?? []), ...list("-default").map(toList)];
    this.sought = isBuiltIn ? undefined : new Set();
    for (const spec of [
      ...list("-configspec").map((each) => parseSpec(each, isWidget)),
      ...(superclass?.specs.values() ?? []),
    ]) {
      if (!this.specs.has(spec.flag)) this.specs.set(spec.flag, spec);
    }
    for (const [alias, flag] of [...(superclass?.aliases ?? []), ...list("-alias").map(toStrings)])
      this.aliases.set(alias, flag);
  }

  /** The nearest class, from this one up, that has a procedure for a method. */
  implementer(interp: Interp, method: string): TixClass | undefined {
    const name = `${this.name}:${method}`;
    if (!interp.findCommand(`::${name}`) && this.sought && !this.sought.has(method)) {
      this.sought.add(method);
      if (interp.findCommand("::auto_load")) interp.invokeGlobal(["auto_load", name]);
    }
    return interp.findCommand(`::${name}`) ? this : this.superclass?.implementer(interp, method);
  }

  /** The option or alias that a word abbreviates. */
  flagFor(word: Value): string {
    const text = str(word);
    if (this.specs.has(text) || this.aliases.has(text)) return text;
    const matches = [...this.specs.keys(), ...this.aliases.keys()].filter((flag) => flag.startsWith(text));
    const targets = new Set(matches.map((flag) => this.aliases.get(flag) ?? flag));
    if (targets.size !== 1) throw new TclError(`${targets.size > 1 ? "ambiguous" : "unknown"} option "${text}"`);
    return matches[0];
  }

  specFor(word: Value): OptionSpec {
    const flag = this.flagFor(word);
    const spec = this.specs.get(this.aliases.get(flag) ?? flag);
    if (!spec) throw new TclError(`unknown option "${str(word)}"`);
    return spec;
  }
}
