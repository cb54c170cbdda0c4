import fs from "node:fs";
import { tmpdir } from "node:os";
import type { Account, FileSystem, OpenMode, Stream } from "../../interp/host.ts";
import { unlessFailing } from "../../interp/system/posix.ts";
import { ModuleFiles } from "./module-files.ts";
import { streamOf } from "./streams/descriptor.ts";
import type { Exchange } from "./streams/exchange.ts";

/** A path of Node's as Tcl writes it. */
export function withForwardSlashes(path: string): string {
  return process.platform === "win32" ? path.replaceAll("\\", "/") : path;
}

export class NodeFiles extends ModuleFiles implements FileSystem {
  private readonly exchange: Exchange;

  constructor(exchange: Exchange) {
    super(fs);
    this.exchange = exchange;
  }

  currentDirectory(): string {
    return withForwardSlashes(process.cwd());
  }

  changeDirectory(path: string): void {
    process.chdir(path);
  }

  temporaryDirectory(): string {
    return this.allows(tmpdir(), "write") ? withForwardSlashes(tmpdir()) : "/tmp";
  }

  protected streamOf(descriptor: number, mode: OpenMode, path: string): Stream {
    return streamOf(descriptor, mode, this.exchange, path);
  }

  override readLink(path: string): string {
    return withForwardSlashes(super.readLink(path));
  }

  accounts(kind: "user" | "group"): Account[] {
    const table = unlessFailing(() => fs.readFileSync(kind === "user" ? "/etc/passwd" : "/etc/group", "utf8")) ?? "";
    const rows = table.split("\n").map((line) => line.split(":"));
    return rows.filter((row) => row.length > 2).map((row) => ({ name: row[0], id: Number(row[2]), home: row[5] }));
  }
}
