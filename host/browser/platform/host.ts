/** What a host has in common on a page's main thread and in a worker. */
import * as pako from "pako";
import type { Clock, Environment, Host, Platform, Scheduler, Stream } from "../../../interp/host.ts";
import { HOME, LIBRARY } from "../site.ts";
import { loadCharset } from "./charsets.ts";
import { MemoryFiles } from "./memory-files.ts";

export type OutputChannel = "stdout" | "stderr";
export type Printer = (text: string, channel: OutputChannel) => void;

const NO_BYTES = (): Uint8Array => new Uint8Array(0);

function outputTo(print: Printer, channel: OutputChannel): Stream {
  const decoder = new TextDecoder();
  const write = (bytes: Uint8Array): number => {
    print(decoder.decode(bytes, { stream: true }), channel);
    return bytes.length;
  };
  return { read: NO_BYTES, write, close() {} };
}

function environmentOf(variables: Map<string, string>): Environment {
  return {
    names: () => [...variables.keys()],
    get: (name) => variables.get(name),
    set: (name, value) => variables.set(name, value),
    delete: (name) => variables.delete(name),
  };
}

export class BrowserHost implements Host {
  readonly clock: Clock = { now: () => performance.timeOrigin + performance.now(), monotonic: () => performance.now() };
  readonly platform: Platform = {
    family: "unix",
    os: "Browser",
    osVersion: "",
    machine: "js",
    user: "user",
    userId: 0,
    hostName: "localhost",
    processId: 1,
    executable: "",
    encoding: "utf-8",
  };
  readonly libraryPath = LIBRARY;
  readonly files = new MemoryFiles();
  readonly environment = environmentOf(
    new Map(Object.entries({ HOME, USER: "user", LANG: `${navigator.language.replace("-", "_")}.UTF-8` })),
  );
  readonly standardStreams: Host["standardStreams"];
  readonly loadCharset = loadCharset;

  constructor(
    readonly scheduler: Scheduler,
    print: Printer,
  ) {
    const stdin = { read: NO_BYTES, write: () => 0, close() {} };
    this.standardStreams = { stdin, stdout: outputTo(print, "stdout"), stderr: outputTo(print, "stderr") };
    for (const path of [HOME, this.files.temporaryDirectory()]) this.files.addDirectory(path);
    this.files.changeDirectory(HOME);
  }

  takeInterrupt(): boolean {
    return false;
  }

  loadZlib(): typeof pako {
    return pako;
  }
}
