import type { ChildProcess, Processes, Stream } from "../../interp/host.ts";
import { systemFailure } from "../../interp/system/posix.ts";
import type { Exchange } from "./streams/exchange.ts";
import { type Inheritable, RemoteStream } from "./streams/remote.ts";

export class NodeProcesses implements Processes {
  private readonly exchange: Exchange;

  constructor(exchange: Exchange) {
    this.exchange = exchange;
  }

  pipe(): { reader: Stream; writer: Stream } {
    const [reader, writer] = [new RemoteStream(this.exchange), new RemoteStream(this.exchange)];
    [reader.descriptor, writer.descriptor] = this.exchange.service.call("pipe", [reader.id, writer.id]);
    return { reader, writer };
  }

  spawn(words: readonly string[], streams: readonly (Stream | undefined)[]): ChildProcess {
    if (words[0] === "") throw systemFailure("ENOENT");
    const { exchange } = this;
    const childStreams = streams.map((stream, index) => (stream as Inheritable | undefined)?.forChild() ?? index);
    let ending: ReturnType<ChildProcess["wait"]> | undefined;
    const id = exchange.register((notice) => {
      if (notice.kind === "exited") ending = notice.ending;
    });
    const detach = (): void => exchange.forget(id);
    const wait = (): ReturnType<ChildProcess["wait"]> => {
      while (!ending) exchange.awaitNews();
      return ending;
    };
    try {
      return { id: exchange.service.call("spawn", [id, words, childStreams, { ...process.env }]), wait, detach };
    } catch (thrown) {
      detach();
      throw thrown;
    }
  }
}
