/** Making, copying, renaming and deleting files and whole directories, with stock's rules and messages. */
import { TclError } from "../errors.ts";
import type { FileStatus, FileSystem } from "../host.ts";
import { attempt, explained, failureName, posixCode, posixError, systemFailure } from "../system/posix.ts";
import { str, type Value } from "../values/value.ts";
import type { Files } from "./access.ts";

export type Transfer = "copying" | "renaming";

export function makeDirectories(files: Files, name: Value): void {
  const { syntax } = files;
  if (str(name) === "") throw posixError(`can't create directory ""`, "ENOENT");
  let path = "";
  for (const part of syntax.split(str(name))) {
    path = syntax.join([path, part]);
    const native = files.native(path);
    if (files.isDirectory(native)) continue;
    try {
      files.system.makeDirectory(native);
    } catch (thrown) {
      // Another process may have made it meanwhile.
      if (!files.isDirectory(native)) throw explained(`can't create directory "${path}"`, thrown);
    }
  }
}

function removeTree(system: FileSystem, path: string): void {
  attempt(`error deleting "${path}"`, () => {
    const { type, mode } = system.status(path, false);
    if (type !== "directory") return system.removeFile(path);
    if ((mode & 0o700) !== 0o700) system.setPermissions(path, mode | 0o700);
    for (const name of system.list(path)) removeTree(system, `${path}/${name}`);
    system.removeDirectory(path);
  });
}

export function deleteFile(files: Files, name: Value, isForced: boolean): void {
  const { system } = files;
  const path = files.native(name);
  const context = `error deleting "${str(name)}"`;
  try {
    if (system.status(path, false).type === "directory") system.removeDirectory(path);
    else system.removeFile(path);
  } catch (thrown) {
    const failure = failureName(thrown);
    if (failure === "ENOENT") return;
    if (failure !== "ENOTEMPTY" && failure !== "EEXIST") throw explained(context, thrown);
    if (!isForced) throw new TclError(`${context}: directory not empty`, posixCode("EEXIST"));
    removeTree(system, path);
  }
}

function copyTree(system: FileSystem, from: string, to: string, status: FileStatus): void {
  if (status.type === "link") {
    system.makeLink(to, system.readLink(from), "symbolic");
    return;
  }
  if (status.type === "directory") {
    const names = system.list(from);
    system.makeDirectory(to);
    for (const name of names)
      copyTree(system, `${from}/${name}`, `${to}/${name}`, system.status(`${from}/${name}`, false));
  } else if (status.type === "file") {
    system.copyFile(from, to);
  } else {
    throw systemFailure("ENOTSUP");
  }
  system.setPermissions(to, status.mode & 0o7777);
  system.setTimes(to, status.atime, status.mtime);
}

function checkOverwrite(source: string, from: FileStatus, target: string, to: FileStatus): void {
  if (from.type === "directory" && to.type !== "directory") {
    throw new TclError(`can't overwrite file "${target}" with directory "${source}"`);
  }
  if (from.type !== "directory" && to.type === "directory") {
    throw new TclError(`can't overwrite directory "${target}" with file "${source}"`);
  }
}

/** Renames within a file system, and says whether that was possible. */
function tryRename(system: FileSystem, from: string, to: string): boolean {
  try {
    system.rename(from, to);
    return true;
  } catch (thrown) {
    if (failureName(thrown) === "EXDEV") return false;
    throw failureName(thrown) === "ENOTEMPTY" ? systemFailure("EEXIST") : thrown;
  }
}

function transferOne(files: Files, transfer: Transfer, source: string, target: string, isForced: boolean): void {
  const { system } = files;
  const [from, to] = [files.native(source), files.native(target)];
  const context = `error ${transfer} "${source}"${source === target ? "" : ` to "${target}"`}`;
  const status = attempt(`error ${transfer} "${source}"`, () => system.status(from, false));
  const existing = files.find(to, false);
  if (existing && !isForced) throw posixError(context, "EEXIST");
  if (existing && status.ino !== 0 && existing.ino === status.ino && existing.dev === status.dev) return;
  if (existing) checkOverwrite(source, status, target, existing);
  if (status.type === "directory" && files.normalize(to).startsWith(files.syntax.child(files.normalize(from), ""))) {
    const verb = transfer === "renaming" ? "rename a volume or move" : "copy";
    throw new TclError(`${context}: trying to ${verb} a directory into itself`);
  }
  attempt(context, () => {
    if (transfer === "renaming" && tryRename(system, from, to)) return;
    // An old file goes only once it is clear that the new one can be read.
    if (status.type === "file" && !system.allows(from, "read")) throw systemFailure("EACCES");
    if (existing && existing.type !== "directory") system.removeFile(to);
    copyTree(system, from, to, status);
    if (transfer === "renaming") removeTree(system, from);
  });
}

/** `file copy` and `file rename`: the last name is the new one, or a directory for all the others. */
export function transferFiles(files: Files, transfer: Transfer, names: readonly string[], isForced: boolean): void {
  const { syntax } = files;
  const sources = names.slice(0, -1);
  const target = names[names.length - 1];
  if (!files.isDirectory(files.native(target))) {
    const message = `error ${transfer}: target "${target}" is not a directory`;
    if (sources.length > 1) throw new TclError(message, posixCode("ENOTDIR"));
    transferOne(files, transfer, sources[0], target, isForced);
    return;
  }
  for (const source of sources) {
    transferOne(files, transfer, source, syntax.join([target, syntax.tail(files.native(source))]), isForced);
  }
}

export function makeLink(files: Files, name: string, target: string, kind: "symbolic" | "hard"): void {
  const { syntax } = files;
  const context = `could not create new link "${name}"`;
  const [path, contents] = [files.native(name), files.native(target)];
  const directory = syntax.directory(path);
  if (files.find(path, false)) throw new TclError(`${context}: that path already exists`, posixCode("EEXIST"));
  if (!files.find(directory)) throw posixError(context, "ENOENT");
  if (!files.find(kind === "hard" ? contents : syntax.join([directory, contents]))) {
    throw new TclError(`${context}: target "${target}" doesn't exist`, posixCode("ENOENT"));
  }
  attempt(`${context} pointing to "${target}"`, () => files.system.makeLink(path, contents, kind));
}
