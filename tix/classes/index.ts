/** The commands of the class system, and the table of an application's classes and instances. */
import { command, type Definition } from "../../interp/definition.ts";
import { TclError } from "../../interp/errors.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { App } from "../../tk/app.ts";
import { defineTkCommand } from "../../tk/install.ts";
import { counted, loosely } from "../subcommands.ts";
import { type Declaration, parseDeclaration, TixClass } from "./class.ts";
import { Instance } from "./instance.ts";

const WIDGET_DEFAULT_PRIORITY = 20;

export class Classes {
  /** Whether the classes being declared are the library's own. */
  private isLoadingLibrary = false;
  /** The files of the library's classes. */
  private readonly offered = new Map<string, string>();
  /** A class may be declared before its superclass is, so it is put together on first use. */
  private readonly declared = new Map<string, { isWidget: boolean; isBuiltIn: boolean; declaration: Declaration }>();
  private readonly complete = new Map<string, TixClass>();
  private readonly prepared = new Set<TixClass>();
  private readonly instances = new Map<string, Instance>();

  constructor(private readonly app: App) {}

  /** Makes the command of a megawidget whose file in library/tix is not read yet. */
  offer(name: string, file: string): void {
    this.offered.set(name, file);
    this.defineCreator(name, true);
  }

  load(file: string): void {
    this.isLoadingLibrary = true;
    try {
      this.app.library.load(`tix/${file}.tcl`);
    } finally {
      this.isLoadingLibrary = false;
    }
  }

  /** A program may bring its own version of one of the library's classes. */
  declare(name: string, isWidget: boolean, text: Value): void {
    const declaration = parseDeclaration(text);
    if (this.declared.has(name) && this.isLoadingLibrary) return;
    if (this.declared.has(name)) throw new TclError(`Class "${name}" redefined`);
    this.declared.set(name, { isWidget, isBuiltIn: this.isLoadingLibrary, declaration });
    const summary = {
      className: name,
      ClassName: declaration.get("-classname"),
      superClass: declaration.get("-superclass"),
      isWidget: Number(isWidget),
      methods: declaration.get("-method"),
      options: declaration.get("-flag"),
      staticOptions: declaration.get("-static"),
      forceCall: declaration.get("-forcecall"),
      defaults: declaration.get("-default"),
    };
    for (const [key, value] of Object.entries(summary)) this.app.interp.globals.set(`${name}(${key})`, value ?? "");
    if (!(this.isLoadingLibrary && this.offered.has(name))) this.defineCreator(name, isWidget);
  }

  get(name: string, descendants: readonly string[] = []): TixClass {
    const known = this.complete.get(name);
    if (known) return known;
    const { interp } = this.app;
    const file = this.offered.get(name);
    if (file !== undefined && !this.declared.has(name)) this.load(file);
    if (!this.declared.has(name) && interp.findCommand("::auto_load")) interp.invokeGlobal(["auto_load", name]);
    const found = this.declared.get(name);
    if (!found || descendants.includes(name)) throw new TclError(`Superclass "${name}" not defined`);
    const above = str(found.declaration.get("-superclass") ?? "");
    const superclass = above === "" ? undefined : this.get(above, [...descendants, name]);
    const type = new TixClass(name, found.isWidget, found.declaration, superclass, found.isBuiltIn);
    this.complete.set(name, type);
    return type;
  }

  find(name: Value): Instance | undefined {
    return this.instances.get(str(name));
  }

  instance(name: Value): Instance {
    const instance = this.find(name);
    if (!instance) throw new TclError(`invalid object reference "${str(name)}"`);
    return instance;
  }

  private defineCreator(name: string, isWidget: boolean): void {
    const usage = loosely(`${isWidget ? "pathname" : "name"} ?arg? ...`, 1);
    defineTkCommand(
      this.app,
      counted(name, usage, (_app, [word, ...args]) => this.create(this.get(name), str(word), args)),
    );
  }

  private create(type: TixClass, name: string, args: readonly Value[]): string {
    if (name.includes("::")) {
      throw new TclError(
        `invalid ${type.isWidget ? "widget" : "instance"} name "${name}": may not contain substring "::"`,
      );
    }
    if (type.isWidget && this.app.findWindow(name)) throw new TclError(`window name "${name}" already exists`);
    if (type.isWidget && !name.startsWith(".")) throw new TclError(`bad window path name "${name}"`);
    if (args.length % 2 === 1) throw new TclError(`missing argument for "${str(args[args.length - 1])}"`);
    if (type.isWidget) this.find(name)?.destroy();
    this.prepare(type);
    const instance: Instance = new Instance(
      this.app,
      name,
      type,
      () => this.find(name) === instance && this.instances.delete(name),
    );
    this.instances.set(name, instance);
    instance.construct(args);
    return name;
  }

  /** A class's defaults enter the option database only with its first instance, since the newest entry wins. */
  private prepare(type: TixClass): void {
    if (!type.isWidget || this.prepared.has(type)) return;
    this.prepared.add(type);
    for (const [pattern, value = ""] of type.defaults) {
      this.app.optionDatabase.add(`*${type.className}${str(pattern ?? "")}`, str(value), WIDGET_DEFAULT_PRIORITY);
    }
    this.app.interp.invokeGlobal(["bind", type.className, "<Destroy>", "+tixDestroy %W"]);
  }
}

function declarer(name: string, isWidget: boolean): Definition<App> {
  return counted<App>(name, loosely("className {...}", 2, 2), (app, [className, text]) =>
    app.state(Classes).declare(str(className), isWidget, text),
  );
}

const METHOD_CALL = loosely("w method ...", 2);

export const CLASS_COMMANDS: readonly Definition<App>[] = [
  declarer("tixClass", false),
  declarer("tixWidgetClass", true),
  counted("tixCallMethod", METHOD_CALL, (app, [name, method, ...args]) =>
    app.state(Classes).instance(name).call(str(method), args),
  ),
  counted("tixChainMethod", METHOD_CALL, (app, [name, method, ...args]) => {
    const instance = app.state(Classes).instance(name);
    const { superclass } = app.state(Classes).get(instance.context);
    if (superclass?.implementer(app.interp, str(method))) return instance.call(str(method), args, superclass);
    const reason = superclass ? `cannot chain method "${str(method)}"` : "no superclass exists";
    throw new TclError(`${reason} for context "${instance.context}".`);
  }),
  counted("tixGetMethod", "w class method", (app, [, name, method]) => {
    const implementer = app.state(Classes).get(str(name)).implementer(app.interp, str(method));
    return implementer && `${implementer.name}:${str(method)}`;
  }),
  command("tixDestroy", "w", (app, [name]) => app.state(Classes).find(name)?.destroy()),
];
