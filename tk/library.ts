/**
 * Tk's script files. Stock reads all its class bindings at start-up. Here such a file is only offered, and is read
 * just before anything could tell the difference: a widget or binding of its class is used, or one of its procedures
 * is called, replaced or listed.
 */
import { asCompletion, TclError, withInfo } from "../interp/errors.ts";
import { latin1Text } from "../interp/values/bytes.ts";
import type { App } from "./app.ts";

export class Library {
  /** The offered files that have not been read, by their names within library/. */
  private readonly offered = new Set<string>();
  private readonly loaded = new Set<string>();
  private readonly byTag = new Map<string, string>();
  /** The offered files by the last parts of the names of their procedures. Made on first need. */
  private byProcedure: Map<string, string[]> | undefined;

  constructor(private readonly app: App) {}

  /** `tag` is the binding tag that the file has bindings for. */
  offer(file: string, tag?: string): void {
    if (this.loaded.has(file)) return;
    this.offered.add(file);
    this.byProcedure = undefined;
    if (tag !== undefined) this.byTag.set(tag, file);
  }

  /** Has the offered files searched for the commands that are missing in a namespace, if their names fit `names`. */
  watch(namespace: string, names: RegExp): void {
    this.app.interp.global.make(namespace).beforeCommandAccess = (name) => {
      if (this.offered.size === 0 || this.app.isFinished || (name !== undefined && !names.test(name))) return;
      for (const file of name === undefined ? [...this.offered] : (this.index().get(name) ?? [])) this.load(file);
    };
  }

  loadForTag(tag: string): void {
    const file = this.byTag.get(tag);
    if (file !== undefined) this.load(file);
  }

  /** Evaluates a file, unless that has been done. */
  load(file: string): void {
    if (this.loaded.has(file)) return;
    this.loaded.add(file);
    this.offered.delete(file);
    try {
      this.source(file);
    } catch (thrown) {
      // A limit or Ctrl-C has cut it short, through no fault of the file's.
      if (thrown instanceof TclError && thrown.uncatchable) {
        this.loaded.delete(file);
        this.offer(file);
      }
      throw thrown;
    }
  }

  /** Evaluates a file at the global level, even in an interpreter that may not read files. The files are ASCII. */
  source(file: string): void {
    try {
      this.app.interp.evalGlobal(this.read(file));
    } catch (thrown) {
      const completion = asCompletion(thrown);
      throw completion instanceof TclError
        ? withInfo(completion, `(file "${file}" line ${completion.line})`)
        : completion;
    }
  }

  private read(file: string): string {
    const { files, libraryPath } = this.app.interp.host;
    const path = `${libraryPath}/${file}`;
    if (files?.allows(path, "read")) return latin1Text(files.readFile(path));
    throw new TclError(`can't find "${path}", which is part of tswish`, ["TK", "LOOKUP", "LIBRARY", file]);
  }

  private index(): Map<string, string[]> {
    if (this.byProcedure) return this.byProcedure;
    const index = new Map<string, string[]>();
    for (const file of this.offered) {
      for (const [, name] of this.read(file).matchAll(/^ *proc (?:\S*::)?(\w+) /gm)) {
        index.set(name, [...(index.get(name) ?? []), file]);
      }
    }
    this.byProcedure = index;
    return index;
  }
}
