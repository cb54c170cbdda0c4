/** The program's side of protocol.ts. Each request runs on a strand of its own, and is answered once the program settles. */
import { ChannelTable } from "../../interp/channels/table.ts";
import { ExitActions, exit } from "../../interp/commands/process.ts";
import { attempt } from "../../interp/errors.ts";
import { atTopLevel } from "../../interp/eval/completion.ts";
import { writeAll } from "../../interp/files/access.ts";
import type { Stream } from "../../interp/host.ts";
import type { Interp } from "../../interp/interp.ts";
import type { Steps } from "../../interp/steps.ts";
import { unlessFailing } from "../../interp/system/posix.ts";
import { str, type Value } from "../../interp/values/value.ts";
import { exportError } from "../embedding/error.ts";
import type { NodeHost } from "../node/host.ts";
import { concluding, runAside } from "./pace.ts";
import { installTesting } from "./package.ts";
import { PACKAGE, REPLIES, REQUESTS, type Reply, type Request } from "./protocol.ts";
import type { User } from "./user.ts";

const READ_SIZE = 65536;

export class Control {
  private readonly user: User;
  private readonly requests: Stream;
  private readonly replies: Stream;
  private readonly decoder = new TextDecoder();
  /** For each request under way, how many deeds had been done before it. */
  private readonly pending = new Map<number, number>();
  private unread = "";

  constructor(
    private readonly interp: Interp,
    host: NodeHost,
  ) {
    interp.invokeGlobal(["::package", "require", PACKAGE.name]);
    this.user = installTesting(interp);
    this.requests = host.openDescriptor(REQUESTS);
    this.replies = host.openDescriptor(REPLIES);
  }

  /** Runs the first request now, and the others from the event loop. */
  start(): void {
    const { interp } = this;
    while (!this.unread.includes("\n")) this.read(true);
    interp.evalGlobal(this.takeRequest().script);
    interp.state(ExitActions).pending.push(() => this.sayFarewell());
    interp.loop.addSource({ poll: () => this.poll() });
  }

  private poll(): void {
    while (this.requests.isReady?.("read") && this.read(false));
    while (this.unread.includes("\n")) {
      const request = this.takeRequest();
      this.interp.loop.queue(() => this.serve(request));
    }
  }

  /** The program does not outlive the test. */
  private read(isBlocking: boolean): boolean {
    const bytes = this.requests.read(READ_SIZE, isBlocking);
    if (bytes?.length === 0) exit(this.interp, 0);
    this.unread += this.decoder.decode(bytes, { stream: true });
    return bytes !== undefined;
  }

  private takeRequest(): Request {
    const end = this.unread.indexOf("\n");
    const request = JSON.parse(this.unread.slice(0, end));
    this.unread = this.unread.slice(end + 1);
    return request;
  }

  private serve({ id, script }: Request): void {
    this.pending.set(id, this.user.deeds);
    runAside(
      this.interp,
      concluding(this.evaluate(script), (conclusion) => this.answer(id, conclusion)),
    );
  }

  private *evaluate(script: string): Steps {
    let result: Value;
    try {
      result = yield this.interp.evaluate(script);
    } catch (thrown) {
      result = atTopLevel(this.interp, thrown);
    }
    yield this.user.pace.settle();
    return result;
  }

  private answer(id: number, conclusion: () => Value): void {
    this.pending.delete(id);
    attempt(() => this.interp.state(ChannelTable).standard("stdout")?.flush());
    try {
      this.send({ id, result: str(conclusion()) });
    } catch (thrown) {
      const { message, errorCode, errorInfo, line } = exportError(thrown);
      this.send({ id, failure: { message, errorCode, errorInfo, line } });
    }
  }

  /** A click on Quit has succeeded. A request that was still looking for its target has not. */
  private sayFarewell(): void {
    for (const [id, deeds] of this.pending)
      if (this.user.deeds > deeds) this.send({ id, result: "", endsProgram: true });
  }

  private send(reply: Reply): void {
    unlessFailing(() => writeAll(this.replies, Buffer.from(`${JSON.stringify(reply)}\n`)));
  }
}
