// The server of --web, with clients that are not browsers.
import { once } from "node:events";
import { get } from "node:http";
import { expect } from "chai";
import { WebSocket } from "ws";
import { connect, HELLO, startServed } from "../../support/served.js";
import { useWorkspace } from "../../support/shell.js";
import { eventually } from "../../support/xvfb.js";

async function fetchPage(url, headers = {}) {
  const [response] = await once(get(url, { headers }), "response");
  return { status: response.statusCode, body: Buffer.concat(await response.toArray()).toString() };
}

describe("the web server", () => {
  const workspace = useWorkspace();

  /** `ask` evaluates a line in the program, and waits until that is done. */
  async function start(flags = ["--web"]) {
    const { session, url } = await startServed(workspace, flags);
    const ask = (line) => {
      session.child.stdin.write(`${line}; puts done; flush stdout\n`);
      return session.expectOutput("done");
    };
    await ask("pack [frame .f -width 300 -height 200]; place [frame .f.dot -width 8 -height 8] -x 16 -y 16; update");
    return { session, url, ask };
  }

  async function watch(url) {
    const client = await connect(url);
    client.send(HELLO);
    await eventually(() => client.updates[0]?.scene.windows[0].bounds.width, 300);
    return client;
  }

  it("is the default without a display, on loopback", async () => {
    const { session } = await start([]);
    expect(session.stderr).to.match(/^tswish: there is no X display, so .* http:\/\/127\.0\.0\.1:\d+\/[\w-]{32}\/\n$/);
  });

  it("brings the windows that opened before it into the first page", async () => {
    const { url, ask } = await start();
    await ask("wm geometry . +900+700; update");
    const { x, y } = (await watch(url)).updates[0].scene.windows[0].bounds;
    expect([x + 300, y + 200]).to.eql([HELLO.width - 1, HELLO.height - 1]);
  });

  it("gives nothing without the token, to a foreign Origin, or under a foreign name", async () => {
    const { url } = await start();
    const { origin, port } = new URL(url);
    const wrongToken = `${origin}/${"A".repeat(32)}/`;
    const foreignHost = { host: `example.test:${port}` };
    const requests = [[origin], [`${origin}/served.js`], [wrongToken], [url, { origin: "null" }], [url, foreignHost]];
    for (const request of requests) expect(await fetchPage(...request)).to.eql({ status: 403, body: "" });
    const connections = [
      [`${origin}/`],
      [wrongToken],
      [url, {}],
      [url, { origin: "http://example.test" }],
      [url, { origin: `http://${foreignHost.host}`, headers: foreignHost }],
    ];
    for (const args of connections) expect(await connect(...args).catch(String)).to.include("403");
    expect((await fetchPage(url)).body).to.include("served.js");
    await watch(url);
  });

  it("drops a malformed, oversized or flooding client, and lives on", async () => {
    const { url, ask, session } = await start();
    const flood = Array(40_000).fill(JSON.stringify({ type: "shown", serial: 0 }));
    const bad = ["{", "null", '{"type":"constructor"}', '{"type":"move","x":"1"}', Buffer.from("{}"), " ".repeat(9e6)];
    for (const messages of [...bad.map((message) => [message]), flood]) {
      const { socket } = await watch(url);
      for (const message of messages) socket.send(message);
      await eventually(() => socket.readyState, WebSocket.CLOSED);
    }
    const client = await watch(url);
    client.send({ type: "viewport", width: -5, height: 1e15, scale: 1e-9 });
    client.send({ type: "key", key: "constructor", code: "Numpad", modifiers: -1, isDown: true });
    client.send({ type: "select", node: "nothing", start: -1, end: -2 });
    await watch(url);
    await ask("update");
    expect(session.stderr).to.match(/^[^\n]*\n$/);
  });

  it("sends only damage, and queues nothing for a client that is behind", async () => {
    const { url, ask } = await start();
    const { updates, send } = await watch(url);
    await ask("for {set i 1} {$i < 200} {incr i} {.f.dot configure -background [format #%06x $i]; update}");
    await eventually(() => updates.length, 4);
    send({ type: "shown", serial: updates.at(-1).serial });
    await eventually(() => updates.length, 5);
    expect(updates.at(-1).patches).to.have.length(1);
    expect(updates.at(-1).patches[0]).to.include({ x: 16, y: 16, width: 8, height: 8 });
  });

  it("lives on in silence when the browser closes, even in a drag or while it is asked for the clipboard", async () => {
    const { url, ask, session } = await start();
    await ask(
      "bind .f <ButtonRelease> {puts released}; bind .f <3> {catch {clipboard get} problem}; wm geometry . +0+0",
    );
    const { socket, send, updates } = await watch(url);
    send({ type: "button", x: 100, y: 100, modifiers: 0, button: 1, isDown: true });
    send({ type: "button", x: 100, y: 100, modifiers: 0, button: 3, isDown: true });
    await eventually(() => updates.some(({ type }) => type === "readClipboard"), true);
    socket.terminate();
    await session.expectOutput("released");
    session.child.stdin.end("puts $::problem; .f configure -background red; bell; update; exit\n");
    const { status, stdout, stderr } = await session.finished();
    expect(stdout).to.include("CLIPBOARD selection doesn't exist");
    expect([status, stderr.split("\n").length]).to.eql([0, 2]);
  });

  it("takes the port that is asked for, or says in one line why not", async () => {
    const { port } = new URL((await start()).url);
    const { status, stderr } = await workspace.run("tswish", ["--port", port]);
    expect(status).to.equal(1);
    expect(stderr).to.match(
      new RegExp(`^tswish: couldn't listen on 127.0.0.1 port ${port}: address already in use .*\n$`),
    );
    expect((await workspace.run("tswish", ["--port", "65536"])).stderr).to.include('bad port "65536"');
    expect((await workspace.run("tswish", ["--host", ""])).stderr).to.include('bad host ""');
  });
});
