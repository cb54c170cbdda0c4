/** Who may see a served program, and how much they may say. Whoever gets in can do all that the program can. */
import { randomBytes, timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { isIP } from "node:net";
import { hostname } from "node:os";

/** Each message counts as at least this many bytes. */
const LEAST_COST = 1024;
const BURST_BYTES = 2 ** 24;
const BYTES_PER_MILLISECOND = 2048;

export class Gate {
  readonly token = randomBytes(24).toString("base64url");
  private readonly names: readonly string[];

  constructor(host: string) {
    this.names = ["localhost", host.toLowerCase(), ...(isWildcard(host) ? [hostname().toLowerCase()] : [])];
  }

  /** What follows the token in the request's path, or undefined if the request is to get nothing. */
  admit({ url = "", headers: { host = "", origin } }: IncomingMessage, needsOrigin: boolean): string | undefined {
    const [, token = "", rest] = /^\/([\w-]+)\/([^?]*)/.exec(url) ?? [];
    const hasToken = token.length === this.token.length && timingSafeEqual(Buffer.from(token), Buffer.from(this.token));
    const isOurPage = origin === undefined ? !needsOrigin : origin === `http://${host}`;
    return hasToken && isOurPage && this.isOurName(host) ? rest : undefined;
  }

  /** Another name that leads here is a site's attempt at DNS rebinding, which an address cannot be. Tunnels change ports. */
  private isOurName(host: string): boolean {
    const name = host.replace(/:\d+$/, "").replace(/^\[(.*)\]$/, "$1");
    return isIP(name) !== 0 || this.names.includes(name.toLowerCase());
  }
}

export function isWildcard(host: string): boolean {
  return host === "0.0.0.0" || host === "::";
}

/** A budget for one client's messages, far above what a person can cause. */
export class Allowance {
  private left = BURST_BYTES;
  private time = performance.now();

  /** False once the client is flooding. */
  spend(bytes: number): boolean {
    const now = performance.now();
    const refilled = Math.min(BURST_BYTES, this.left + (now - this.time) * BYTES_PER_MILLISECOND);
    this.left = refilled - Math.max(bytes, LEAST_COST);
    this.time = now;
    return this.left >= 0;
  }
}
