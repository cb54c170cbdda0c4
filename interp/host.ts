/**
 * All that an interpreter needs from the platform it runs on.
 *
 * Everything here is synchronous, so that Tcl code can block anywhere. An optional member is a capability: a browser
 * or a sandbox leaves it out, and the commands that need it raise an error. A failed operation throws an object whose
 * `code` is a POSIX name such as "ENOENT", as Node's file functions do.
 */
import type * as Pako from "pako";
import type { Interp } from "./interp.ts";
import type { Value } from "./values/value.ts";

export interface Host {
  readonly clock: Clock;
  readonly scheduler: Scheduler;
  readonly platform: Platform;
  /** The folder of `files` that holds library/. */
  readonly libraryPath: string;
  readonly files?: FileSystem;
  readonly environment?: Environment;
  readonly standardStreams?: { readonly stdin?: Stream; readonly stdout?: Stream; readonly stderr?: Stream };
  readonly processes?: Processes;
  readonly network?: Network;
  /** Packages written in TypeScript, which `package require` finds in each interpreter. */
  readonly packages?: readonly HostPackage[];
  /** What the host lets its interpreters use up. Scripts cannot see or change it. */
  readonly allowance?: Allowance;
  /** Ends the process. Where this is absent or returns, `exit` throws an `Exit` instead. */
  exit?(status: number): void;
  /** Whether the user has pressed Ctrl-C since the last call. Cheap enough to poll. */
  takeInterrupt(): boolean;
  /** Whether memory is so nearly used up that the script should get an error now. Cheap enough to poll. */
  isOutOfMemory?(): boolean;
  /** A decoder for a character set, by its IANA name. It gives U+FFFD for bytes that mean nothing. */
  loadCharset?(name: string): (bytes: Uint8Array) => string;
  loadZlib?(): typeof Pako;
}

export interface HostPackage {
  readonly name: string;
  readonly version: string;
  install(interp: Interp): void;
}

/** Limits on an interpreter and its descendants together. The methods throw an uncatchable error to stop the script. */
export interface Allowance {
  /** Whether scripts must not be compiled for now, because every command has to be seen. */
  readonly needsWalker: boolean;
  /** Called before a command, and says how many more may run before the next call. */
  renew(): number;
  /** Called with the result of each command that is not compiled. */
  checkValue(value: Value): void;
  /** Called before a value of this size is made from a small one. */
  checkSize(size: number): void;
}

export interface Clock {
  /** Milliseconds since 1970, with a fraction. */
  now(): number;
  /** Milliseconds since any fixed moment, with a fraction. Never goes back. */
  monotonic(): number;
  /** Only a clock that stands still has this. A sleep calls it instead of waiting. */
  skip?(milliseconds: number): void;
  /** Makes the clock stand still, for a test. It can also set what `now` gives. */
  freeze?(now?: number): void;
  resume?(): void;
}

/** Waiting for news: anything that arrives from outside, such as input, data on a socket or an interrupt. */
export interface Scheduler {
  /** Hands the news that has arrived to its listeners. */
  poll(): void;
  /** Blocks until there is news or the time is up, then polls. It may return early. `Infinity` is allowed. */
  wait?(milliseconds: number): void;
  /** Like `wait`, but calls back from the host's own event loop, and keeps that alive. Returns a way to cancel. */
  defer(milliseconds: number, callback: () => void): () => void;
}

/** The facts of `tcl_platform`, and a few more. */
export interface Platform {
  readonly family: "unix" | "windows";
  readonly os: string;
  readonly osVersion: string;
  readonly machine: string;
  readonly user: string;
  readonly userId?: number;
  readonly hostName: string;
  readonly processId: number;
  /** What `info nameofexecutable` gives: a program that runs as a shell, or "". */
  readonly executable: string;
  /** Tcl's name for the encoding of the user's locale. */
  readonly encoding: string;
}

export interface Environment {
  names(): string[];
  get(name: string): string | undefined;
  set(name: string, value: string): void;
  delete(name: string): void;
}

export type Direction = "read" | "write";
export type SeekOrigin = "start" | "current" | "end";

/** Unbuffered bytes: an open file, a pipe, a terminal or a socket. */
export interface Stream {
  /** The number that the system knows it by, if any. */
  readonly descriptor?: number;
  readonly isTerminal?: boolean;
  /** Some bytes, about `size` at most, which are the caller's to keep. None at the end; undefined if it would block. */
  read(size: number, blocking: boolean): Uint8Array | undefined;
  /** Takes some of the bytes, without keeping the array, and says how many. Only a non-blocking write may take none. */
  write(bytes: Uint8Array, blocking: boolean): number;
  /** Whether an operation would not block. If it would, news arrives once that changes. Absent means always ready. */
  isReady?(direction: Direction): boolean;
  /** Says that nobody waits for input any more, so that none is taken from others who share the source. */
  stopReading?(): void;
  /** Moves, and returns the new position. */
  seek?(offset: number, origin: SeekOrigin): number;
  truncate?(length: number): void;
  /** Closes one direction only. */
  shutDown?(direction: Direction): void;
  close(): void;
}

export type FileType = "file" | "directory" | "link" | "characterSpecial" | "blockSpecial" | "fifo" | "socket";

/** The fields of `file stat`. Times are whole seconds. */
export interface FileStatus {
  readonly type: FileType;
  readonly dev: number;
  readonly ino: number;
  readonly mode: number;
  readonly nlink: number;
  readonly uid: number;
  readonly gid: number;
  readonly size: number;
  readonly blocks: number;
  readonly blksize: number;
  readonly atime: number;
  readonly mtime: number;
  readonly ctime: number;
}

export interface OpenMode {
  readonly read: boolean;
  readonly write: boolean;
  readonly append?: boolean;
  readonly create?: boolean;
  readonly exclusive?: boolean;
  readonly truncate?: boolean;
  readonly nonBlocking?: boolean;
  readonly noControllingTerminal?: boolean;
}

/** Paths use forward slashes, and may be relative to the current directory. */
export interface FileSystem {
  currentDirectory(): string;
  changeDirectory(path: string): void;
  temporaryDirectory(): string;
  open(path: string, mode: OpenMode, permissions: number): Stream;
  readFile(path: string): Uint8Array;
  status(path: string, followLinks: boolean): FileStatus;
  /** Whether the file exists, or this user may use it so. Never throws. */
  allows(path: string, use: "exist" | "read" | "write" | "execute"): boolean;
  list(directory: string): string[];
  makeDirectory(path: string): void;
  removeDirectory(path: string): void;
  removeFile(path: string): void;
  rename(from: string, to: string): void;
  copyFile(from: string, to: string): void;
  readLink(path: string): string;
  makeLink(path: string, target: string, kind: "symbolic" | "hard"): void;
  setPermissions(path: string, mode: number): void;
  /** -1 leaves that one as it is. */
  setOwner(path: string, user: number, group: number): void;
  setTimes(path: string, accessed: number, modified: number): void;
  accounts?(kind: "user" | "group"): readonly Account[];
}

export interface Account {
  readonly name: string;
  readonly id: number;
  readonly home?: string;
}

export interface Processes {
  pipe(): { readonly reader: Stream; readonly writer: Stream };
  /** Starts a program. Each of its three standard streams is one that this host made, or else is inherited. */
  spawn(words: readonly string[], streams: readonly (Stream | undefined)[]): ChildProcess;
}

export interface ChildProcess {
  readonly id: number;
  /** Blocks until it ends. */
  wait(): { readonly status: number } | { readonly signal: string };
  /** Gives up on `wait`. */
  detach(): void;
}

export interface Address {
  readonly address: string;
  readonly port: number;
}

export interface Socket extends Stream {
  /** Whether the attempt to connect has ended, well or badly. */
  settle(blocking: boolean): boolean;
  /** The POSIX name of what went wrong in the background, once. */
  takeError(): string | undefined;
  readonly local: Address | undefined;
  readonly peer: Address | undefined;
}

export interface Listener {
  readonly addresses: readonly Address[];
  /** A connection that is waiting, if any. News arrives with each. */
  accept(): Socket | undefined;
  close(): void;
}

export interface Network {
  /** Starts to connect. Only an unknown host name fails at once. */
  connect(host: string, port: number, local: Partial<Address>): Socket;
  listen(host: string, port: number): Listener;
  /** The name of an address, or else the address. */
  nameOf(address: string): string;
}
