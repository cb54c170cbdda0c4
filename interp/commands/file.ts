/** `file`, `cd`, `pwd` and `source`. */
import { ChannelTable } from "../channels/table.ts";
import { choose, chooseExactly } from "../choice.ts";
import { command, type Definition, ensemble, type Reply, wrongArgs } from "../definition.ts";
import { TclError } from "../errors.ts";
import { Files } from "../files/access.ts";
import { fileAttributes } from "../files/attributes.ts";
import { deleteFile, makeDirectories, makeLink, type Transfer, transferFiles } from "../files/operations.ts";
import { sourceFile } from "../files/script.ts";
import type { Interp } from "../interp.ts";
import { attempt, unlessFailing } from "../system/posix.ts";
import { toWide } from "../values/number.ts";
import { str, type Value } from "../values/value.ts";
import { channelNames } from "./channel.ts";

/** A subcommand that takes one file name. */
function about(name: string, answer: (files: Files, path: string) => Reply): Definition {
  return command(name, "name", (interp, [path]) => answer(interp.state(Files), str(path)));
}

function question(name: string, check: (files: Files, nativePath: string) => boolean): Definition {
  return about(name, (files, path) => files.test(path, (native) => check(files, native)));
}

/** A lone `~user` has no directory or tail until it is expanded. */
function withoutLoneTilde(files: Files, path: string): string {
  return path[0] === "~" && files.syntax.split(path).length === 1 ? files.native(path) : path;
}

function timeCommand(name: "atime" | "mtime", noun: string): Definition {
  return command(name, "name ?time?", (interp, [path, time]) => {
    const files = interp.state(Files);
    if (time !== undefined) {
      const times = { ...files.status(path), [name]: Number(toWide(time)) };
      attempt(`could not set ${noun} time for file "${str(path)}"`, () =>
        files.system.setTimes(files.native(path), times.atime, times.mtime),
      );
    }
    return files.status(path)[name];
  });
}

function statusCommand(name: string, followLinks: boolean): Definition {
  return command(name, "name varName", (interp, [path, variable]) => {
    for (const [field, value] of Object.entries(interp.state(Files).status(path, followLinks))) {
      const isHuge = typeof value === "number" && !Number.isSafeInteger(value);
      interp.variables.set(`${str(variable)}(${field})`, isHuge ? BigInt(value) : value);
    }
  });
}

function parseForce(args: readonly Value[]): { isForced: boolean; names: string[] } {
  let isForced = false;
  let at = 0;
  while (at < args.length && str(args[at]).startsWith("-")) {
    if (chooseExactly(args[at++], ["-force", "--"]) === "--") break;
    isForced = true;
  }
  return { isForced, names: args.slice(at).map(str) };
}

function transferCommand(name: string, transfer: Transfer): Definition {
  const text = "?-option value ...? source ?source ...? target";
  return command(name, { text, min: 0 }, (interp, args, invokedAs) => {
    const { isForced, names } = parseForce(args);
    if (names.length < 2) throw wrongArgs(invokedAs, text);
    transferFiles(interp.state(Files), transfer, names, isForced);
  });
}

function readLink(files: Files, path: string): string {
  return attempt(`could not read link "${path}"`, () => files.system.readLink(files.native(path)));
}

function link(interp: Interp, args: readonly Value[]): Value {
  const files = interp.state(Files);
  if (args.length === 1) return readLink(files, str(args[0]));
  const isHard = args.length === 3 && choose(args[0], ["-symbolic", "-hard"]) === "-hard";
  const [name, target] = args.slice(-2).map(str);
  makeLink(files, name, target, isHard ? "hard" : "symbolic");
  return target;
}

function openTemporary(interp: Interp, [variable, template = ""]: readonly Value[]): Value {
  const files = interp.state(Files);
  const { syntax } = files;
  const text = syntax.withSlashes(str(template));
  const cut = text.lastIndexOf("/") + 1;
  const extension = syntax.extension(text);
  const prefix = text.slice(cut, text.length - extension.length) || undefined;
  const { path, stream } = attempt("can't create temporary file", () =>
    files.openTemporary(cut > 0 ? files.native(text.slice(0, cut)) : undefined, prefix, extension),
  );
  try {
    if (variable === undefined) unlessFailing(() => files.system.removeFile(path));
    else interp.variables.set(variable, path);
  } catch (thrown) {
    stream.close();
    throw thrown;
  }
  return interp.state(ChannelTable).create(stream, { read: true, write: true }).name;
}

function isOwned(interp: Interp, name: Value): boolean {
  const files = interp.state(Files);
  return files.test(name, (path) => {
    const status = files.find(path);
    return status !== undefined && status.uid === (interp.host.platform.userId ?? status.uid);
  });
}

function volumes(files: Files): string[] {
  if (!files.syntax.isWindows) return ["/"];
  return [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].map((letter) => `${letter}:/`).filter((root) => files.isDirectory(root));
}

const FILE = ensemble("file", [
  timeCommand("atime", "access"),
  command("attributes", "name ?-option value ...?", (interp, [name, ...words]) =>
    fileAttributes(interp.state(Files), name, words),
  ),
  command("channels", "?pattern?", channelNames),
  transferCommand("copy", "copying"),
  command("delete", "?-option ...? ?name ...?", (interp, args) => {
    const { isForced, names } = parseForce(args);
    for (const name of names) deleteFile(interp.state(Files), name, isForced);
  }),
  about("dirname", (files, path) => files.syntax.directory(withoutLoneTilde(files, path))),
  question("executable", (files, path) => files.system.allows(path, "execute")),
  question("exists", (files, path) => files.system.allows(path, "exist")),
  about("extension", (files, path) => files.syntax.extension(path)),
  question("isdirectory", (files, path) => files.isDirectory(path)),
  question("isfile", (files, path) => files.find(path)?.type === "file"),
  command("join", "name ?name ...?", (interp, names) => interp.state(Files).syntax.join(names.map(str))),
  command("link", "?-linktype? linkname ?target?", link),
  statusCommand("lstat", false),
  timeCommand("mtime", "modification"),
  command("mkdir", "?dir ...?", (interp, names) => {
    for (const name of names) makeDirectories(interp.state(Files), name);
  }),
  about("nativename", (files, path) => files.native(path).replaceAll("/", files.syntax.separator)),
  about("normalize", (files, path) => files.normalize(path)),
  command("owned", "name", (interp, [name]) => isOwned(interp, name)),
  about("pathtype", (files, path) => files.syntax.type(path)),
  question("readable", (files, path) => files.system.allows(path, "read")),
  about("readlink", readLink),
  transferCommand("rename", "renaming"),
  about("rootname", (files, path) => path.slice(0, path.length - files.syntax.extension(path).length)),
  command("separator", "?name?", (interp) => interp.state(Files).syntax.separator),
  about("size", (files, path) => files.status(path).size),
  about("split", (files, path) => files.syntax.split(path)),
  statusCommand("stat", true),
  about("system", (_files, path) => {
    if (path === "") throw new TclError("unrecognised path", ["TCL", "LOOKUP", "FILESYSTEM", path]);
    return "native";
  }),
  about("tail", (files, path) => files.syntax.tail(withoutLoneTilde(files, path))),
  command("tempfile", "?nameVar? ?template?", openTemporary),
  about("type", (files, path) => files.status(path, false).type),
  command("volumes", "", (interp) => volumes(interp.state(Files))),
  question("writable", (files, path) => files.system.allows(path, "write")),
]);

const SOURCE_SYNOPSIS = "?-encoding name? fileName";

export const FILE_COMMANDS: readonly Definition[] = [
  FILE,
  command("cd", "?dirName?", (interp, [name = "~"]) => {
    const files = interp.state(Files);
    attempt(`couldn't change working directory to "${str(name)}"`, () =>
      files.system.changeDirectory(files.native(name)),
    );
  }),
  command("pwd", "", (interp) => interp.state(Files).currentDirectory()),
  command("source", SOURCE_SYNOPSIS, (interp, args, name) => {
    if (args.length === 1) return sourceFile(interp, args[0]);
    if (args.length === 2) throw wrongArgs(name, SOURCE_SYNOPSIS);
    chooseExactly(args[0], ["-encoding"]);
    return sourceFile(interp, args[2], str(args[1]));
  }),
];
