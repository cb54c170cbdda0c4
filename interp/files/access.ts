/** The host's file system, as Tcl names its files. */
import { OVERWRITE } from "../channels/mode.ts";
import { joinBytes } from "../encodings/encoding.ts";
import { TclError } from "../errors.ts";
import type { FileStatus, FileSystem, Host, OpenMode, Stream } from "../host.ts";
import type { Interp } from "../interp.ts";
import { attempt, failureName, required, unlessFailing } from "../system/posix.ts";
import { str, type Value } from "../values/value.ts";
import { PathSyntax } from "./path.ts";

const MAX_LINKS = 40;
const NAME_LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

export class Files {
  readonly syntax: PathSyntax;
  private readonly host: Host;

  constructor(interp: Interp) {
    this.host = interp.host;
    this.syntax = new PathSyntax(interp.host.platform.family);
  }

  get system(): FileSystem {
    return required(this.host.files, "files");
  }

  /** The path to give the host: with `~` expanded, and no slash at the end. */
  native(name: Value): string {
    const path = str(name);
    if (path[0] !== "~") return this.syntax.join([path]);
    const root = this.syntax.root(path);
    return this.syntax.join([this.home(root.slice(1)) + path.slice(root.length)]);
  }

  home(user: string): string {
    const { environment, files } = this.host;
    if (user === "") {
      const home = environment?.get("HOME") ?? (this.syntax.isWindows ? environment?.get("USERPROFILE") : undefined);
      if (home !== undefined) return home;
      throw new TclError("couldn't find HOME environment variable to expand path", "TCL VALUE PATH HOMELESS");
    }
    const home = files?.accounts?.("user").find((account) => account.name === user)?.home;
    if (home === undefined) throw new TclError(`user "${user}" doesn't exist`, "TCL VALUE PATH NOUSER");
    return home;
  }

  /** Runs a test on a file, which is false where there are no files or `~` cannot be expanded. */
  test(name: Value, check: (path: string) => boolean): boolean {
    try {
      return check(this.native(name));
    } catch (thrown) {
      if (thrown instanceof TclError) return false;
      throw thrown;
    }
  }

  status(name: Value, followLinks = true): FileStatus {
    return attempt(`could not read "${str(name)}"`, () => this.system.status(this.native(name), followLinks));
  }

  /** The status of a native path, if it has one. */
  find(path: string, followLinks = true): FileStatus | undefined {
    // Asking first spares the host an exception for each missing file.
    if (followLinks && !this.system.allows(path, "exist")) return undefined;
    return unlessFailing(() => this.system.status(path, followLinks));
  }

  isDirectory(path: string): boolean {
    return this.find(path)?.type === "directory";
  }

  /** An absolute path without `.`, `..` or links, though its last name may be a link. */
  normalize(name: Value): string {
    if (str(name) === "") return "";
    const { syntax } = this;
    const pending = syntax.split(syntax.join([this.currentDirectory(), this.native(name)])).reverse();
    let path = "";
    let linksLeft = MAX_LINKS;
    for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
      const next = part === "." ? path : part === ".." ? syntax.directory(path) : syntax.join([path, part]);
      const isLink = pending.length > 0 && linksLeft > 0 && this.host.files && this.find(next, false)?.type === "link";
      if (isLink) {
        linksLeft--;
        pending.push(...syntax.split(this.system.readLink(next).replace(/^~/, "./~")).reverse());
      } else {
        path = next;
      }
    }
    return path;
  }

  currentDirectory(): string {
    return attempt("error getting working directory name", () => this.host.files?.currentDirectory() ?? "/");
  }

  /** Opens a file; `context` starts the message for a failure. */
  open(name: Value, mode: OpenMode, permissions = 0o666, context = `couldn't open "${str(name)}"`): Stream {
    const path = this.native(name);
    if (path.includes("\0")) throw new TclError(`${context}: filename is invalid on this platform`);
    return attempt(context, () => this.system.open(path, mode, permissions));
  }

  /** Creates a file that only this user may read, under a new name. */
  openTemporary(directory?: string, prefix = "tcl", extension = ""): { path: string; stream: Stream } {
    const mode = { read: true, write: true, create: true, exclusive: true };
    for (;;) {
      const letters = Array.from({ length: 6 }, () => NAME_LETTERS[Math.floor(Math.random() * NAME_LETTERS.length)]);
      const name = `${prefix}_${letters.join("")}${extension}`;
      const path = this.syntax.child(directory ?? this.system.temporaryDirectory(), name);
      try {
        return { path, stream: this.system.open(path, mode, 0o600) };
      } catch (thrown) {
        if (failureName(thrown) !== "EEXIST") throw thrown;
      }
    }
  }
}

export function writeAll(stream: Stream, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length; ) done += stream.write(bytes.subarray(done), true);
}

export function readAll(stream: Stream): Uint8Array {
  const chunks: Uint8Array[] = [];
  for (let chunk = stream.read(1 << 16, true); chunk?.length; chunk = stream.read(1 << 16, true)) chunks.push(chunk);
  return joinBytes(chunks);
}

/** A whole file's bytes; `context` starts the message for a failure. */
export function readFile(interp: Interp, name: Value, context = `couldn't open "${str(name)}"`): Uint8Array {
  const files = interp.state(Files);
  return attempt(context, () => files.system.readFile(files.native(name)));
}

export function writeFile(interp: Interp, name: Value, bytes: Uint8Array): void {
  const stream = interp.state(Files).open(name, OVERWRITE);
  attempt(`error writing "${str(name)}"`, () => {
    try {
      writeAll(stream, bytes);
    } finally {
      stream.close();
    }
  });
}
