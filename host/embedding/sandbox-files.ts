/**
 * The files of a sandbox: our library, which can only be read, and whatever the program hands over.
 *
 * Every path is made absolute and freed of `.` and `..` here, by its text alone, before it is known which of the two
 * it belongs to. A link can only be in the program's file system, and is followed within that.
 */
import type { FileSystem, Host, OpenMode, Stream } from "../../interp/host.ts";
import { required, systemFailure, unlessFailing } from "../../interp/system/posix.ts";
import { type FsModule, ModuleFiles, type Store } from "../node/module-files.ts";
import type { SandboxFiles } from "./options.ts";

export const SANDBOX_LIBRARY = "/.tswish";

/** What the names of the library's files are made of. Backslashes and colons would lead out of it on Windows. */
const LIBRARY_PATH = /^(\/\w[\w.-]*)*$/;

class GivenFiles extends ModuleFiles {
  protected streamOf(descriptor: number, { append }: OpenMode): Stream {
    const { fs } = this;
    const size = (): number => fs.fstatSync(descriptor).size;
    let position = 0;
    return {
      read(wanted) {
        const buffer = new Uint8Array(Math.max(Math.min(wanted, size() - position), 0));
        const length = buffer.length && fs.readSync(descriptor, buffer, 0, buffer.length, position);
        position += length;
        return buffer.subarray(0, length);
      },
      write(bytes) {
        if (append) position = size();
        const length = fs.writeSync(descriptor, bytes, 0, bytes.length, position);
        position += length;
        return length;
      },
      seek(offset, origin) {
        const target = offset + (origin === "start" ? 0 : origin === "end" ? size() : position);
        if (target < 0) throw systemFailure("EINVAL");
        position = target;
        return position;
      },
      truncate: (length) => fs.ftruncateSync(descriptor, length),
      close: () => fs.closeSync(descriptor),
    };
  }
}

function resolve(directory: string, path: string): string {
  if (path === "") throw systemFailure("ENOENT");
  const names: string[] = [];
  for (const name of (path.startsWith("/") ? path : `${directory}/${path}`).split("/")) {
    if (name === "..") names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return `/${names.join("/")}`;
}

export function sandboxFiles(host: Host, module: SandboxFiles | undefined): FileSystem {
  const given = module && new GivenFiles(module as unknown as FsModule);
  let directory = "/";

  function locate(path: string, isChanging: boolean): [files: Store, path: string] {
    const absolute = resolve(directory, path);
    if (!`${absolute}/`.startsWith(`${SANDBOX_LIBRARY}/`)) {
      if (given) return [given, absolute];
      throw systemFailure(isChanging ? "EROFS" : "ENOENT");
    }
    const inLibrary = absolute.slice(SANDBOX_LIBRARY.length);
    if (isChanging) throw systemFailure("EROFS");
    if (!LIBRARY_PATH.test(inLibrary)) throw systemFailure("ENOENT");
    return [required(host.files, "files"), host.libraryPath + inLibrary];
  }

  function at<Result>(path: string, isChanging: boolean, act: (files: Store, path: string) => Result): Result {
    return act(...locate(path, isChanging));
  }
  const changeable = (path: string): string => locate(path, true)[1];

  return {
    currentDirectory: () => directory,
    changeDirectory(path) {
      if (this.status(path, true).type !== "directory") throw systemFailure("ENOTDIR");
      directory = resolve(directory, path);
    },
    temporaryDirectory: () => (given?.allows("/tmp", "write") ? "/tmp" : "/"),
    open(path, mode, permissions) {
      const isChanging = Boolean(mode.write || mode.create || mode.truncate || mode.append);
      return at(path, isChanging, (files, found) => files.open(found, mode, permissions));
    },
    readFile: (path) => at(path, false, (files, found) => files.readFile(found)),
    status: (path, followLinks) => at(path, false, (files, found) => files.status(found, followLinks)),
    allows: (path, use) =>
      unlessFailing(() => at(path, use === "write", (files, found) => files.allows(found, use))) === true,
    list: (path) => at(path, false, (files, found) => files.list(found)),
    readLink: (path) => at(path, false, (files, found) => files.readLink(found)),
    makeDirectory: (path) => at(path, true, (files, found) => files.makeDirectory(found)),
    removeDirectory: (path) => at(path, true, (files, found) => files.removeDirectory(found)),
    removeFile: (path) => at(path, true, (files, found) => files.removeFile(found)),
    rename: (from, to) => at(to, true, (files, found) => files.rename(changeable(from), found)),
    copyFile: (from, to) => at(to, true, (files, found) => files.copyFile(changeable(from), found)),
    makeLink: (path, target, kind) =>
      at(path, true, (files, found) => files.makeLink(found, kind === "hard" ? changeable(target) : target, kind)),
    setPermissions: (path, mode) => at(path, true, (files, found) => files.setPermissions(found, mode)),
    setOwner: (path, user, group) => at(path, true, (files, found) => files.setOwner(found, user, group)),
    setTimes: (path, accessed, modified) => at(path, true, (files, found) => files.setTimes(found, accessed, modified)),
  };
}
