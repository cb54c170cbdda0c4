/** The syntax of file names. Nothing here looks at a disk. */
import type { Platform } from "../host.ts";

export type PathType = "absolute" | "relative" | "volumerelative";

const WINDOWS_ROOT = /^(?:[a-z]:\/?|\/\/[^/]+\/+[^/]+|\/|~[^/]*)/i;

function namesIn(path: string): string[] {
  return path.split("/").filter((name) => name !== "");
}

export class PathSyntax {
  readonly isWindows: boolean;

  constructor(family: Platform["family"]) {
    this.isWindows = family === "windows";
  }

  get separator(): string {
    return this.isWindows ? "\\" : "/";
  }

  /** The leading part that makes a path other than relative: `/`, `~user`, `C:/` and the like, or "". */
  root(path: string): string {
    if (this.isWindows) return WINDOWS_ROOT.exec(this.withSlashes(path))?.[0] ?? "";
    return path[0] === "/" ? "/" : path[0] === "~" ? path.split("/", 1)[0] : "";
  }

  type(path: string): PathType {
    const root = this.root(path);
    if (root === "") return "relative";
    return this.isWindows && (root === "/" || root.endsWith(":")) ? "volumerelative" : "absolute";
  }

  /** The root, if any, and the names. A name that would pass for a root is protected by `./`. */
  split(path: string): string[] {
    const root = this.root(path);
    const parts = namesIn(this.withSlashes(path).slice(root.length)).map((name) => this.protect(name));
    return root === "" ? parts : [root, ...parts];
  }

  protect(name: string): string {
    return this.root(name) === "" ? name : `./${name}`;
  }

  join(paths: readonly string[]): string {
    let joined = "";
    for (const path of paths) {
      const root = this.root(path);
      let rest = this.withSlashes(path).slice(root.length);
      if (root !== "") joined = root;
      else if (joined !== "" && rest.startsWith("./") && this.root(rest.slice(2)) !== "") rest = rest.slice(2);
      if (rest.startsWith("/") || rest.endsWith("/") || rest.includes("//")) rest = namesIn(rest).join("/");
      if (rest !== "") joined = this.child(joined, rest);
    }
    return joined;
  }

  /** The path of a directory's entry, whatever its name looks like. */
  child(directory: string, name: string): string {
    const needsSlash = directory !== "" && !directory.endsWith("/") && !(this.isWindows && /^.:$/.test(directory));
    return needsSlash ? `${directory}/${name}` : directory + name;
  }

  directory(path: string): string {
    const parts = this.split(path);
    if (parts.length > 1) return this.join(parts.slice(0, -1));
    return this.root(path) || ".";
  }

  tail(path: string): string {
    const parts = this.split(path);
    return parts.length > (this.root(path) === "" ? 0 : 1) ? parts[parts.length - 1] : "";
  }

  extension(path: string): string {
    const dot = path.lastIndexOf(".");
    return dot > this.withSlashes(path).lastIndexOf("/") ? path.slice(dot) : "";
  }

  withSlashes(path: string): string {
    return this.isWindows ? path.replaceAll("\\", "/") : path;
  }
}
