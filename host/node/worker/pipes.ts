/**
 * Makes pipes, which Node has no call for.
 *
 * On Linux a pipe is a FIFO that is unlinked once open, because a child can reopen one as /dev/stdout, and cannot so
 * reopen a socket. Elsewhere, or without `mkfifo`, it is a pair of local sockets.
 */
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { constants, mkdtempSync, openSync, rmSync } from "node:fs";
import { createServer, Socket } from "node:net";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";

/** A descriptor or a socket. */
export type PipeEnd = number | Socket;
export type Pipe = readonly [reader: PipeEnd, writer: PipeEnd];

/** Running `mkfifo` is the costly part, so each run makes several. */
const BATCH = 8;

function makeFifos(directory: string): Pipe[] {
  const paths = Array.from({ length: BATCH }, (_, index) => join(directory, `${index}`));
  if (process.platform !== "linux" || spawnSync("mkfifo", paths, { stdio: "ignore" }).status !== 0) return [];
  return paths.map((path) => [openSync(path, constants.O_RDONLY | constants.O_NONBLOCK), openSync(path, "w")]);
}

async function makeSocketPair(directory: string): Promise<Pipe> {
  const path = process.platform === "win32" ? `\\\\.\\pipe\\${basename(directory)}` : join(directory, "socket");
  const server = createServer({ pauseOnConnect: true }).listen(path);
  try {
    await once(server, "listening");
    const writer = new Socket().connect(path);
    const [[reader]] = await Promise.all([once(server, "connection"), once(writer, "connect")]);
    return [reader, writer];
  } finally {
    server.close();
  }
}

export class PipeMaker {
  private spare: Pipe[] = [];

  async make(): Promise<Pipe> {
    const spare = this.spare.shift();
    if (spare) return spare;
    const directory = mkdtempSync(join(tmpdir(), "tswish-"));
    try {
      this.spare = makeFifos(directory);
      return this.spare.shift() ?? (await makeSocketPair(directory));
    } finally {
      rmSync(directory, { recursive: true, force: true });
    }
  }
}
