import type { Address, Listener, Network, Socket } from "../../interp/host.ts";
import type { Exchange } from "./streams/exchange.ts";
import { RemoteSocket } from "./streams/remote.ts";

export class NodeNetwork implements Network {
  private readonly exchange: Exchange;

  constructor(exchange: Exchange) {
    this.exchange = exchange;
  }

  connect(host: string, port: number, local: Partial<Address>): Socket {
    const socket = new RemoteSocket(this.exchange);
    this.opening(socket.id, () => this.exchange.service.call("connect", [socket.id, host, port, local]));
    return socket;
  }

  listen(host: string, port: number): Listener {
    const { exchange } = this;
    const waiting: Socket[] = [];
    const id = exchange.register((notice) => {
      if (notice.kind === "accepted") waiting.push(new RemoteSocket(exchange, notice.socket));
    });
    return {
      addresses: this.opening(id, () => exchange.service.call("listen", [id, host, port])),
      accept: () => (waiting[0]?.peer ? waiting.shift() : undefined),
      close() {
        exchange.service.call("close", [id]);
        exchange.forget(id);
        for (const socket of waiting) socket.close();
      },
    };
  }

  nameOf(address: string): string {
    return this.exchange.service.call("nameOf", [address]);
  }

  private opening<Result>(id: number, open: () => Result): Result {
    try {
      return open();
    } catch (thrown) {
      this.exchange.forget(id);
      throw thrown;
    }
  }
}
