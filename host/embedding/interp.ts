import { ensemble } from "../../interp/definition.ts";
import { sourceFile } from "../../interp/files/script.ts";
import { offerPackage } from "../../interp/initialize.ts";
import { listOf } from "../../interp/values/list.ts";
import type { Value } from "../../interp/values/value.ts";
import { type Command, definitionOf } from "./commands.ts";
import { outward } from "./error.ts";
import type { EvalOptions, InterpOptions } from "./options.ts";
import { createHost } from "./platform.ts";
import { Session } from "./session.ts";
import { importValue, type TclInput, TclValue } from "./value.ts";

/**
 * A Tcl interpreter. Its timers and file events run on JavaScript's event loop.
 *
 * Scripts run, and variables are found, at the global level; or in the caller's frame while a command is running.
 */
export class Interp {
  readonly #session: Session;

  constructor(options: InterpOptions = {}) {
    this.#session = new Session(createHost(), options);
  }

  /** @internal */
  static sessionOf(interp: Interp): Session {
    return interp.#session;
  }

  /** Evaluates a script. Throws a `TclError`. */
  eval(script: string | TclValue): TclValue {
    const value = importValue(script);
    return TclValue.wrap(this.#session.run((interp) => interp.eval(value)));
  }

  /** Evaluates a script at the global level. While it waits for a promise, a variable or a time, JavaScript runs. */
  async evalAsync(script: string | TclValue, options: EvalOptions = {}): Promise<TclValue> {
    return TclValue.wrap(await this.#session.runAsync(importValue(script), options.signal));
  }

  /** Evaluates a file, as `source` does. */
  evalFile(path: string): TclValue {
    return TclValue.wrap(this.#session.run((interp) => interp.finish(sourceFile(interp, path))));
  }

  /** Calls a command. Each argument is one word, and none is read as code. */
  call(command: string | TclValue, ...args: TclInput[]): TclValue {
    const words = listOf([command, ...args].map((word) => importValue(word)));
    return TclValue.wrap(this.#session.run((interp) => interp.eval(words)));
  }

  /** Creates or replaces a command. What the function throws becomes a Tcl error. */
  defineCommand(name: string, command: Command): void {
    const definition = definitionOf(name, command);
    this.#session.enter((interp) => interp.define(definition));
  }

  /** Creates or replaces a command whose first argument picks a subcommand, as with `string`. */
  defineEnsemble(name: string, subcommands: Readonly<Record<string, Command>>): void {
    const definitions = Object.entries(subcommands).map(([word, subcommand]) => definitionOf(word, subcommand));
    const fullName = `::${name.replace(/^::/, "")}`;
    this.#session.enter((interp) => interp.define(ensemble(fullName, definitions)));
  }

  /** Offers a package to `package require`, which then evaluates the script or calls the function. */
  definePackage(name: string, version: string, load: string | (() => void)): void {
    this.#session.enter((interp) => {
      const install = (): unknown => (typeof load === "string" ? interp.evalGlobal(load) : outward(load));
      offerPackage(interp, { name, version, install });
    });
  }

  /** The value of a variable or an element such as `a(b)`, if it has one. */
  getVariable(name: string): TclValue | undefined {
    return wrapIfAny(this.#session.enter((interp) => interp.variables.find(name)));
  }

  setVariable(name: string, value: TclInput): void {
    const imported = importValue(value);
    this.#session.enter((interp) => interp.variables.set(name, imported));
  }

  unsetVariable(name: string): void {
    this.#session.enter((interp) => interp.variables.unset(name));
  }

  /** Calls back whenever a global variable or element is set or unset, until the returned function is called. */
  watchVariable(name: string, listener: (value: TclValue | undefined) => void): () => void {
    return this.#session.enter(({ globals }) =>
      globals.watch(name, () => outward(() => listener(wrapIfAny(globals.lookUp(name)?.peek())))),
    );
  }

  /** Closes the interpreter's channels and windows and cancels its events, after which it keeps nothing alive. */
  dispose(): void {
    this.#session.dispose();
  }
}

function wrapIfAny(value: Value | undefined): TclValue | undefined {
  return value === undefined ? undefined : TclValue.wrap(value);
}
