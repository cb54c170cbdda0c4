// Runs the shells as a user would, in a folder that is removed afterwards.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const shellPath = (name) => fileURLToPath(new URL(`../../bin/${name}.js`, import.meta.url));

/** A running program, whose output is collected. */
class Session {
  stdout = "";
  stderr = "";

  constructor(command, args, options) {
    this.child = spawn(command, args, options);
    this.closed = once(this.child, "close");
    for (const name of ["stdout", "stderr"]) {
      this.child[name].setEncoding("utf8").on("data", (text) => {
        this[name] += text;
      });
    }
  }

  /** Waits until the output holds a text, and forgets all up to its end. */
  async expectOutput(text) {
    while (!this.stdout.includes(text)) {
      const ended = this.closed.then(() => Promise.reject(new Error(`no "${text}" in: ${this.stdout}${this.stderr}`)));
      await Promise.race([once(this.child.stdout, "data"), ended]);
    }
    this.stdout = this.stdout.slice(this.stdout.indexOf(text) + text.length);
  }

  async finished() {
    const [status, signal] = await this.closed;
    return { status: status ?? signal, stdout: this.stdout, stderr: this.stderr };
  }
}

/** Call inside `describe`: each test gets an empty folder, which is also the home folder of what it starts. */
export function useWorkspace() {
  const sessions = [];
  const workspace = {
    path: (name) => join(workspace.folder, name),
    write: (name, contents) => writeFileSync(workspace.path(name), contents),
    launch(command, args) {
      const env = { ...process.env, HOME: workspace.folder, LC_ALL: "C.UTF-8", DISPLAY: "", TERM: "xterm" };
      sessions.push(new Session(command, args, { cwd: workspace.folder, env }));
      return sessions.at(-1);
    },
    start: (shell, args) => workspace.launch(process.execPath, [shellPath(shell), ...args]),
    run(shell, args, input = "") {
      const session = workspace.start(shell, args);
      session.child.stdin.end(input);
      return session.finished();
    },
    runScript(shell, script, ...args) {
      workspace.write("script.tcl", script);
      return workspace.run(shell, [...(shell === "tswish" ? ["--headless"] : []), "script.tcl", ...args]);
    },
  };
  beforeEach(() => {
    workspace.folder = mkdtempSync(join(tmpdir(), "tswish-test-"));
  });
  afterEach(() => {
    for (const { child } of sessions.splice(0)) child.kill("SIGKILL");
    rmSync(workspace.folder, { recursive: true, force: true });
  });
  return workspace;
}
