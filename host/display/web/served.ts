/** The connection to a page over the network, from the interpreter's thread. */
import type * as ChildProcess from "node:child_process";
import { TclError } from "../../../interp/errors.ts";
import { errorMessage, failureName } from "../../../interp/system/posix.ts";
import type { NodeHost } from "../../node/host.ts";
import type { Link } from "../../node/worker/bridge.ts";
import type { PageLink, PageMessage } from "./protocol.ts";
import type { WebNews, WebService } from "./service.ts";

export class ServedLink implements PageLink {
  readonly url: string;
  /** Called when the page has been closed. */
  onDeserted: (() => void) | undefined;
  private readonly service: Link<WebService>;
  private listener: ((message: PageMessage) => void) | undefined;

  /** Port 0 is any that is free. Throws a `TclError` of one line if the address cannot be had. */
  constructor(
    private readonly host: NodeHost,
    address: string,
    port: number,
  ) {
    this.service = host.bridge.open<WebService, WebNews>("web", (news) =>
      news === "deserted" ? this.onDeserted?.() : this.listener?.(news),
    );
    try {
      this.url = this.service.call("listen", [address, port, `${host.root}/dist/browser/`]);
    } catch (thrown) {
      const name = failureName(thrown);
      const reason = name?.startsWith("EADDR") || name === "EACCES" ? errorMessage(name) : (thrown as Error).message;
      const message = `couldn't listen on ${address}${port ? ` port ${port}` : ""}: ${reason}`;
      throw new TclError(`${message} (choose another --host or --port)`, "TK NO_DISPLAY");
    }
  }

  listen(listener: (message: PageMessage) => void): void {
    this.listener = listener;
  }

  receive(): void {
    this.host.bridge.receive();
  }

  send(packet: Uint8Array<ArrayBuffer>): void {
    this.service.post("send", [packet], [packet.buffer]);
  }

  close(): void {
    this.service.post("close", []);
    this.service.close();
  }

  /** Asks the system to show the page. Where it cannot, the user still has the URL. */
  openBrowser(): void {
    const { spawn } = this.host.require("node:child_process") as typeof ChildProcess;
    const openers: Partial<Record<string, string[]>> = {
      darwin: ["open"],
      win32: ["rundll32", "url.dll,FileProtocolHandler"],
    };
    const { BROWSER, DISPLAY, WAYLAND_DISPLAY } = process.env;
    // Without a desktop, xdg-open would start a text browser.
    const fallback = DISPLAY || WAYLAND_DISPLAY ? ["xdg-open"] : [];
    const [program, ...args] = BROWSER ? [BROWSER] : (openers[process.platform] ?? fallback);
    if (program === undefined) return;
    spawn(program, [...args, this.url], { stdio: "ignore", detached: true })
      .on("error", () => {})
      .unref();
  }
}
