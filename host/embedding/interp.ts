import { fileURLToPath } from "node:url";
import { command } from "../../interp/definition.ts";
import { Exit, TclError as ScriptError } from "../../interp/errors.ts";
import { atTopLevel } from "../../interp/eval/completion.ts";
import { initialize } from "../../interp/initialize.ts";
import { Interp as Interpreter } from "../../interp/interp.ts";
import type { Value } from "../../interp/values/value.ts";
import { NodeHost } from "../node/host.ts";
import { exportError, exportValue, importError, importValue } from "./conversion.ts";
import { TclError } from "./error.ts";
import type { TclInput, TclValue } from "./value.ts";

/** A command written in JavaScript. It is given the words that follow its name. */
// biome-ignore lint/suspicious/noConfusingVoidType: a command may be a function that returns nothing
export type CommandFunction = (...args: TclValue[]) => TclInput | void;

/** A Tcl interpreter. Its timers and file events run on Node's event loop. */
export class Interp {
  readonly #host = new NodeHost(fileURLToPath(new URL("..", import.meta.url)));
  readonly #interp = new Interpreter(this.#host);
  readonly #stopEvents: () => void;
  /** How many evaluations are under way. The host has to outlive them. */
  #depth = 0;

  constructor() {
    this.#interp.globals.set("tcl_interactive", 0);
    initialize(this.#interp);
    this.#stopEvents = this.#interp.loop.runInBackground((thrown) => {
      if (thrown instanceof Exit) this.dispose();
      else this.#interp.backgroundError(thrown);
    });
  }

  /** Evaluates a script, at the global level unless a command calls this. Throws a `TclError`. */
  eval(script: string): TclValue {
    this.#checkAlive();
    this.#depth++;
    try {
      return exportValue(this.#run(script));
    } catch (thrown) {
      if (thrown instanceof ScriptError) throw exportError(thrown);
      if (!(thrown instanceof Exit)) throw thrown;
      this.dispose();
      throw new TclError(`the script exited with status ${thrown.status}`, { errorCode: ["EXIT", `${thrown.status}`] });
    } finally {
      if (--this.#depth === 0 && this.#interp.isDeleted) this.#host.dispose();
    }
  }

  /** Creates or replaces a command. What the function throws becomes a Tcl error. */
  defineCommand(name: string, action: CommandFunction): void {
    this.#checkAlive();
    const definition = command(name, "?arg ...?", (_interp, args) => {
      try {
        return importValue(Reflect.apply(action, undefined, args.map(exportValue)));
      } catch (thrown) {
        throw importError(thrown);
      }
    });
    this.#interp.define(definition);
  }

  /** Closes the interpreter's channels and cancels its events, after which it keeps nothing alive. */
  dispose(): void {
    this.#stopEvents();
    this.#interp.delete();
    if (this.#depth === 0) this.#host.dispose();
  }

  #run(script: string): Value {
    try {
      return this.#interp.eval(importValue(script));
    } catch (thrown) {
      return atTopLevel(this.#interp, thrown);
    }
  }

  #checkAlive(): void {
    if (this.#interp.isDeleted)
      throw new TclError("the interpreter has been disposed of", { errorCode: ["TCL", "IDELETE"] });
  }
}
