/** Finding the files that match a `glob` pattern. */
import { TclError } from "../errors.ts";
import type { FileType } from "../host.ts";
import { explained, failureName } from "../system/posix.ts";
import { globMatch } from "../text/glob.ts";
import type { Files } from "./access.ts";

/** A match has any of the types, if some are given, and all of the properties. */
export interface Filter {
  readonly types: readonly FileType[];
  readonly properties: readonly ("read" | "write" | "execute" | "readonly" | "hidden")[];
}

function unbalanced(side: "open" | "close"): TclError {
  return new TclError(`unmatched ${side}-brace in file name`, "TCL OPERATION GLOB BALANCE");
}

/** The patterns that `{a,b}` stands for. */
export function expandBraces(pattern: string): string[] {
  const cuts: number[] = [];
  let depth = 0;
  for (let at = 0; at < pattern.length; at++) {
    const character = pattern[at];
    if (character === "\\") at++;
    else if ((character === "{" && ++depth === 1) || (character === "," && depth === 1)) cuts.push(at);
    else if (character === "}" && --depth <= 0) {
      if (depth < 0) throw unbalanced("close");
      const choices = cuts.map((cut, index) => pattern.slice(cut + 1, cuts[index + 1] ?? at));
      return choices.flatMap((choice) => expandBraces(pattern.slice(0, cuts[0]) + choice + pattern.slice(at + 1)));
    }
  }
  if (depth > 0) throw unbalanced("open");
  return [pattern];
}

function unescaped(pattern: string): string {
  return pattern.replace(/\\(.)/gs, "$1");
}

export class Search {
  private readonly files: Files;
  private readonly filter: Filter;

  constructor(files: Files, filter: Filter) {
    this.files = files;
    this.filter = filter;
  }

  /** The matches of a pattern without braces, in a directory or else from the pattern's own root. */
  find(pattern: string, directory?: string): string[] {
    const root = directory === undefined ? this.files.syntax.root(pattern) : "";
    const names = pattern.slice(root.length).split(/\\?\//);
    const wantsDirectories = names.length > 1 && names.at(-1) === "";
    let paths = [directory ?? (root[0] === "~" ? this.files.native(unescaped(root)) : root)];
    const steps = names.filter((name) => name !== "");
    steps.forEach((step, index) => {
      paths = paths.flatMap((path) => this.entries(path, step, index === steps.length - 1));
    });
    const matches = paths.map((path) => path || ".").filter((path) => this.passes(this.files.native(path)));
    if (!wantsDirectories) return matches;
    const directories = matches.filter((path) => this.files.isDirectory(this.files.native(path)));
    return directories.map((path) => this.files.syntax.child(path, ""));
  }

  private entries(directory: string, pattern: string, isLast: boolean): string[] {
    const { syntax } = this.files;
    const pathOf = (name: string): string => (directory === "" ? syntax.protect(name) : syntax.child(directory, name));
    if (!/[*?[]/.test(pattern.replace(/\\./gs, ""))) return [pathOf(unescaped(pattern))];
    const wantsHidden = /^\\?\./.test(pattern) || (isLast && this.filter.properties.includes("hidden"));
    const names = this.list(directory).filter((name) => (name[0] === ".") === wantsHidden);
    return names.filter((name) => globMatch(pattern, name, syntax.isWindows)).map(pathOf);
  }

  private list(directory: string): string[] {
    const path = this.files.native(directory) || ".";
    if (!this.files.isDirectory(path)) return [];
    try {
      return [".", ".."].concat(this.files.system.list(path));
    } catch (thrown) {
      if (failureName(thrown) === "ENOENT") return [];
      throw explained(`couldn't read directory "${directory}"`, thrown);
    }
  }

  private passes(path: string): boolean {
    const { files } = this;
    const { types, properties } = this.filter;
    const own = files.find(path, false);
    if (!own) return false;
    const status = own.type === "link" ? files.find(path) : own;
    if (types.length > 0 && !types.some((type) => type === own.type || type === status?.type)) return false;
    return properties.every((property) => {
      if (property === "hidden") return path[path.lastIndexOf("/") + 1] === ".";
      if (property === "readonly") return status !== undefined && (status.mode & 0o222) === 0;
      return files.system.allows(path, property);
    });
  }
}
