/** An object or megawidget: making it, calling its methods, and configuring it. */
import { command, type Reply } from "../../interp/definition.ts";
import { TclError } from "../../interp/errors.ts";
import type { Interp } from "../../interp/interp.ts";
import type { Command } from "../../interp/namespaces/command.ts";
import { listOf, toList } from "../../interp/values/list.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { App } from "../../tk/app.ts";
import { checkPairs, loosely, pick, wrongCount } from "../subcommands.ts";
import type { OptionSpec, TixClass } from "./class.ts";

export class Instance {
  private readonly interp: Interp;
  private command: Command | undefined;
  private isDying = false;

  /** `forget` is called once the instance is gone. */
  constructor(
    private readonly app: App,
    readonly name: string,
    readonly type: TixClass,
    private readonly forget: () => void,
  ) {
    this.interp = app.interp;
  }

  /** The class whose method is running, from which `tixChainMethod` goes up. */
  get context(): string {
    return str(this.interp.globals.find(`${this.name}(context)`) ?? this.type.name);
  }

  /** If this fails, nothing is left of the instance. */
  construct(args: readonly Value[]): void {
    const { type, name } = this;
    this.interp.globals.unset(name);
    try {
      this.set("className", type.name);
      this.set("ClassName", type.className);
      this.set("context", type.name);
      if (type.isWidget) this.makeRoot(args);
      this.initializeOptions(args);
      const definition = command(name, loosely("option ?arg ...?", 0), (_interp, words) => this.run(words));
      this.command = this.interp.define(definition, () => this.commandDeleted());
      for (const step of type.isWidget ? ["InitWidgetRec", "ConstructWidget", "SetBindings"] : []) this.call(step, []);
      if (!type.isWidget) this.callIfDefined("Constructor", []);
      for (const flag of type.forced) this.change(type.specFor(flag), this.get(type.specFor(flag).flag));
    } catch (thrown) {
      this.isDying = true;
      this.app.findWindow(name)?.destroy();
      this.erase();
      throw thrown;
    }
  }

  destroy(): void {
    if (this.isDying) return;
    this.isDying = true;
    try {
      this.callIfDefined("Destructor", []);
    } finally {
      if (this.type.isWidget) this.app.findWindow(this.name)?.destroy();
      this.erase();
    }
  }

  /** Calls a method, looking for it from the class `from` up. */
  call(method: string, args: readonly Value[], from = this.type): Value {
    const implementer = from.implementer(this.interp, method);
    if (!implementer) throw new TclError(`cannot call method "${method}" for context "${from.name}".`);
    const { context } = this;
    this.set("context", implementer.name);
    try {
      return this.interp.invoke([`${implementer.name}:${method}`, this.name, ...args]);
    } finally {
      if (this.interp.globals.exists(`${this.name}(context)`)) this.set("context", context);
    }
  }

  private callIfDefined(method: string, args: readonly Value[]): Value | undefined {
    return this.type.implementer(this.interp, method) && this.call(method, args);
  }

  private get(key: string): Value {
    return this.interp.globals.get(`${this.name}(${key})`);
  }

  private set(key: string, value: Value): void {
    this.interp.globals.set(`${this.name}(${key})`, value);
  }

  /** The window's own command moves aside, to `name:root`. */
  private makeRoot(args: readonly Value[]): void {
    this.set("w:root", this.name);
    this.set("rootCmd", `::${this.name}:root`);
    this.call("CreateRootWidget", args);
    this.interp.invokeGlobal(["rename", this.name, `::${this.name}:root`]);
    // The class's <Destroy> binding runs the destructor. This is for a window whose binding tags lack the class.
    this.app.window(this.name).on("Destroy", () => this.app.whenIdle(() => this.destroy()));
  }

  private initializeOptions(args: readonly Value[]): void {
    const { type, app } = this;
    const lookUp = type.isWidget ? app.optionDatabase.lookUpFor(app.window(this.name)) : undefined;
    for (const spec of type.specs.values()) {
      this.set(spec.flag, this.verified(spec, lookUp?.(spec.databaseName, spec.databaseClass) ?? spec.fallback));
    }
    for (let index = 0; index < args.length; index += 2) {
      const spec = this.writable(args[index]);
      this.set(spec.flag, this.verified(spec, args[index + 1]));
    }
  }

  private writable(word: Value): OptionSpec {
    const spec = this.type.specFor(word);
    if (this.type.readOnly.includes(spec.flag))
      throw new TclError(`cannot assigned to readonly variable "${spec.flag}"`);
    return spec;
  }

  private verified({ verifier }: OptionSpec, value: Value): Value {
    return verifier === undefined ? value : this.interp.invokeGlobal([...toList(verifier), value]);
  }

  /** The config method sees the old value in the array. If it returns anything, it has stored the new one itself. */
  private change({ flag }: OptionSpec, value: Value): void {
    const result = this.callIfDefined(`config${flag}`, [value]) ?? this.callIfDefined("config", [flag, value]) ?? "";
    if (!this.isDying && str(result) === "") this.set(flag, value);
  }

  private run([word, ...args]: readonly Value[]): Reply {
    if (word === undefined) throw wrongCount(`${this.name} option ...`);
    const method = pick(word, this.type.methods);
    if (method === "configure") return this.configure(args);
    if (method !== "cget") return this.call(method, args);
    if (args.length !== 1) throw wrongCount(`${this.name} cget -flag`);
    return this.get(this.type.specFor(args[0]).flag);
  }

  private configure(args: readonly Value[]): Reply {
    const { type } = this;
    if (args.length === 0) return [...type.specs.keys(), ...type.aliases.keys()].map((flag) => this.describe(flag));
    if (args.length === 1) return this.describe(type.flagFor(args[0]));
    checkPairs(args);
    for (let index = 0; index < args.length && !this.isDying; index += 2) {
      const spec = this.writable(args[index]);
      if (type.statics.includes(spec.flag)) throw new TclError(`cannot assigned to static variable "${spec.flag}"`);
      this.change(spec, this.verified(spec, args[index + 1]));
    }
    return "";
  }

  private describe(word: string): Value {
    const { flag, databaseName, databaseClass, fallback } = this.type.specFor(word);
    return listOf(flag === word ? [flag, databaseName, databaseClass, fallback, this.get(flag)] : [word, databaseName]);
  }

  private commandDeleted(): void {
    if (this.isDying || this.interp.isDeleted) return;
    if (this.type.isWidget) this.app.findWindow(this.name)?.destroy();
    else this.forget();
  }

  private erase(): void {
    if (this.command && !this.command.isDeleted) this.interp.deleteCommand(this.command);
    this.interp.globals.unset(this.name);
    this.forget();
  }
}
