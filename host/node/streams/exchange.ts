/** The interpreter's side of the worker's stream service: calls go out, and notices come back to their owners. */
import type { Bridge, Link } from "../worker/bridge.ts";
import type { AddressedNotice, Notice, StreamService } from "../worker/stream-service.ts";

export class Exchange {
  /** Blocks until there is news; throws if the user interrupts. */
  readonly awaitNews: () => void;
  private readonly bridge: Bridge;
  private readonly owners = new Map<number, (notice: Notice) => void>();
  private link: Link<StreamService> | undefined;
  private serial = 0;

  constructor(bridge: Bridge, awaitNews: () => void) {
    this.bridge = bridge;
    this.awaitNews = awaitNews;
  }

  /** Whether the worker runs already, so that using it costs little. */
  get isWarm(): boolean {
    return this.bridge.isStarted;
  }

  get service(): Link<StreamService> {
    this.link ??= this.bridge.open("streams", ({ id, notice }: AddressedNotice) => this.owners.get(id)?.(notice));
    return this.link;
  }

  register(owner: (notice: Notice) => void, id = ++this.serial): number {
    this.owners.set(id, owner);
    return id;
  }

  forget(id: number): void {
    this.owners.delete(id);
  }
}
