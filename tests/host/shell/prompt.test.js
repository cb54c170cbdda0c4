// Drives the prompt through a terminal that util-linux's `script` makes.
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { expect } from "chai";
import { WebSocket } from "ws";
import { shellPath, useWorkspace } from "../../support/shell.js";
import { eventually } from "../../support/xvfb.js";

const hasTerminals = spawnSync("script", ["--version"], { encoding: "utf8" }).stdout?.includes("util-linux");

describe("the prompt", () => {
  const workspace = useWorkspace();

  before(function () {
    if (!hasTerminals) this.skip();
  });

  function inTerminal(command) {
    const line = `stty cols 100 rows 30; ${command}`;
    return workspace.launch("script", ["--quiet", "--return", "--command", line, "/dev/null"]);
  }

  /** Starts a shell, and gives a function that types keys and waits for an answer. */
  async function open(shell, options = "") {
    const session = inTerminal(`exec "${process.execPath}" "${shellPath(shell)}" ${options}`);
    await session.expectOutput("% ");
    const type = async (keys, ...answers) => {
      session.child.stdin.write(keys);
      for (const answer of answers) await session.expectOutput(answer);
    };
    return { session, type };
  }

  it("continues an incomplete command, shows results and errors, and ends at Ctrl-D", async () => {
    const { session, type } = await open("tstclsh");
    await type("expr {6 *\r", "> ");
    await type("7}\r", "42\r\n", "% ");
    await type("nonsense\r", 'invalid command name "nonsense"', "% ");
    await type("\x04");
    expect((await session.finished()).status).to.equal(0);
  });

  it("keeps its history between runs", async () => {
    const first = await open("tstclsh");
    await first.type("string reverse abc\r", "cba", "% ");
    await first.type("\x04");
    await first.session.finished();
    await (await open("tstclsh")).type("\x1b[A\r", "cba");
  });

  it("stops a runaway loop at Ctrl-C, and keeps its variables", async () => {
    const { type } = await open("tstclsh");
    await type("set kept 41; puts [string toupper go]; while 1 {catch {while 1 {}}}\r", "GO");
    await type("\x03", "interrupted", "% ");
    await type("incr kept\r", "42");
  });

  it("stops a long search at Ctrl-C", async () => {
    const { type } = await open("tstclsh");
    await type("puts [string toupper go]; regexp {(?=.*x).} [string repeat a 20000000]\r", "GO");
    await type("\x03", "interrupted", "% ");
  });

  for (const ending of ["exit 3", "exec kill -TERM [pid]; vwait forever", "after 200 {exec kill -TERM [pid] &}"]) {
    it(`restores the terminal after: ${ending}`, async () => {
      const session = inTerminal(`"${process.execPath}" "${shellPath("tstclsh")}"; stty -a`);
      await session.expectOutput("% ");
      session.child.stdin.write(`${ending}\r`);
      expect((await session.finished()).stdout).to.match(/\sicanon iexten echo\s/);
    });
  }

  it("says when the page has been closed, and goes on", async () => {
    const session = inTerminal(`BROWSER=true exec "${process.execPath}" "${shellPath("tswish")}" --web`);
    await eventually(() => session.stdout.includes("% "), true);
    const [url] = /http:\S+/.exec(session.stdout);
    const socket = new WebSocket(`${url.replace("http", "ws")}socket`, { origin: new URL(url).origin });
    await once(socket, "open");
    socket.terminate();
    await session.expectOutput(`the page was closed, and the program goes on at ${url}`);
    session.child.stdin.write("string toupper alive\r");
    await session.expectOutput("ALIVE");
  });

  it("prints an event's output above the line that is being typed", async () => {
    const { type } = await open("tstclsh");
    await type("after 10 {puts [string toupper late]}\rexpr {6 *", "LATE\r\n", "% expr {6 *");
    await type(" 7}\r", "42");
  });

  it("lets a command read the terminal", async () => {
    const { type } = await open("tstclsh");
    await type("puts [string toupper go]; string toupper [gets stdin]\r", "GO");
    await type("abc\r", "ABC", "% ");
    await type("expr {6 * 7}\r", "42");
  });

  it("completes commands, subcommands, variables and widget options, with live windows", async () => {
    const { session, type } = await open("tswish", "--headless");
    await type("set greeting hello; label .label\r", "\n.label", "% ");
    await type("lreve\t", "rse");
    await type(" [string toup\t", "per");
    await type(" $greet\t", "ing");
    await type("]\r", "HELLO", "% ");
    await type(".label cget -anc\t", "hor");
    await type("\r", "center", "% ");
    await type("after 10 {destroy .}\r");
    expect((await session.finished()).status).to.equal(0);
  });
});
