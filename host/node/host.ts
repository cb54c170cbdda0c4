import { createRequire } from "node:module";
import type * as Iconv from "iconv-lite";
import type * as Pako from "pako";
import { interruption } from "../../interp/events/loop.ts";
import type { Host, Platform, Scheduler, Stream } from "../../interp/host.ts";
import { NodeClock } from "./clock.ts";
import { NodeFiles, withForwardSlashes } from "./files.ts";
import { NodeNetwork } from "./network.ts";
import { nodePlatform, PROCESS_ENVIRONMENT } from "./platform.ts";
import { NodeProcesses } from "./processes.ts";
import { streamOf } from "./streams/descriptor.ts";
import { Exchange } from "./streams/exchange.ts";
import { StandardStream } from "./streams/standard.ts";
import { Bridge } from "./worker/bridge.ts";

/** A host with all that Node offers. It is a guest in its process: it neither ends it nor handles its signals. */
export class NodeHost implements Host {
  /** The package's folder. */
  readonly root: string;
  readonly libraryPath: string;
  /** Loads one of the package's dependencies. */
  readonly require: NodeJS.Require;
  readonly bridge: Bridge;
  readonly scheduler: Scheduler;
  readonly platform: Platform;
  readonly clock = new NodeClock();
  readonly environment = PROCESS_ENVIRONMENT;
  readonly files: NodeFiles;
  readonly processes: NodeProcesses;
  readonly network: NodeNetwork;
  readonly standardStreams: Record<"stdin" | "stdout" | "stderr", StandardStream>;
  private readonly exchange: Exchange;

  /** `shell` is the command that this process is, if it is one of ours. */
  constructor(root: string, shell?: string) {
    this.root = withForwardSlashes(root).replace(/\/$/, "");
    this.libraryPath = `${this.root}/library`;
    this.require = createRequire(`${this.root}/package.json`);
    this.platform = nodePlatform(`${this.root}/bin/${shell ?? "tstclsh"}.js`);
    this.bridge = new Bridge(`${this.root}/dist/worker.js`);
    this.scheduler = {
      poll: () => this.bridge.poll(),
      wait: (milliseconds) => this.wait(milliseconds),
      defer: (milliseconds, callback) => this.bridge.defer(milliseconds, callback),
    };
    const exchange = new Exchange(this.bridge, () => {
      this.wait(Infinity);
      if (this.takeInterrupt()) throw interruption();
    });
    this.exchange = exchange;
    this.files = new NodeFiles(exchange);
    this.processes = new NodeProcesses(exchange);
    this.network = new NodeNetwork(exchange);
    const [stdin, stdout, stderr] = [0, 1, 2].map(
      (number) => new StandardStream(number, exchange, shell !== undefined),
    );
    this.standardStreams = { stdin, stdout, stderr };
  }

  exit?(status: number): void;
  /** Sends what is buffered, before an end that does not go through the `exit` command. */
  finishOutput?(): void;

  takeInterrupt(): boolean {
    return false;
  }

  /** A pipe that the process was started with. */
  openDescriptor(descriptor: number): Stream {
    return streamOf(descriptor, { read: true, write: true }, this.exchange);
  }

  loadCharset(name: string): (bytes: Uint8Array) => string {
    const iconv: typeof Iconv = this.require("iconv-lite");
    return (bytes) => iconv.decode(Buffer.from(bytes), name);
  }

  loadZlib(): typeof Pako {
    return this.require("pako");
  }

  dispose(): void {
    this.bridge.dispose();
  }

  protected wait(milliseconds: number): void {
    this.bridge.wait(milliseconds);
  }
}
