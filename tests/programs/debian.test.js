// Programs as Debian ships them, unchanged, used with the mouse and the keyboard. A background error fails the test.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "chai";
import { useLaunch } from "../support/gui.js";

describe("real programs", () => {
  const launch = useLaunch();
  let home, env;

  /** Like `it`, with the program running in an empty home. If it is missing, the test is skipped, or fails under CI. */
  function using(script, title, use, prepare) {
    it(title, async function () {
      if (!existsSync(script) && process.env.CI !== "true") this.skip();
      prepare?.();
      await use(await launch(script, { cwd: home, env }));
    });
  }

  const git = (...args) => execFileSync("git", args, { cwd: home, env: { ...process.env, ...env }, encoding: "utf8" });

  /** Writes a file of thirty numbered lines, some of which are replaced. */
  function write(changes) {
    const lines = Array.from({ length: 30 }, (_, index) => `${changes[index] ?? `line ${index}`}\n`);
    writeFileSync(join(home, "notes.txt"), lines.join(""));
  }

  function makeRepository() {
    git("init", "--quiet", "--initial-branch=main");
    git("config", "user.name", "Tester");
    git("config", "user.email", "tester@example.invalid");
    for (const [subject, changes] of Object.entries({ Start: {}, Translate: { 2: "größer" }, Restore: {} })) {
      write(changes);
      git("add", "notes.txt");
      git("commit", "--quiet", "--message", subject);
    }
  }

  beforeEach(() => {
    home = mkdtempSync(join(tmpdir(), "tswish-"));
    env = { HOME: home, XDG_CONFIG_HOME: join(home, ".config"), GIT_CONFIG_NOSYSTEM: "1", LC_ALL: "C.UTF-8" };
  });
  afterEach(() => rmSync(home, { recursive: true, force: true }));

  using(
    "/usr/bin/gitk",
    "gitk shows the diff of the selected commit, and its preferences",
    async (app) => {
      await app.waitUntil(`[string match "*+line 2*" [$ctext get 1.0 end]]`);
      await app.find({ text: "Translate" }).click();
      await app.waitUntil(`[string match "*+größer*line 5*" [$ctext get 1.0 end]]`);
      expect(String(await app.eval("$ctext get 1.0 end"))).to.include(
        "@@ -1,6 +1,6 @@\n line 0\n line 1\n-line 2\n+größer\n line 3\n line 4\n line 5\n",
      );
      expect(String(await app.eval("set sha1string"))).to.equal(git("rev-parse", "HEAD~").trim());

      await app.find({ text: "Edit" }).click();
      await app.find({ text: "Preferences" }).click();
      expect(await app.find({ label: "Tab spacing" }).text()).to.equal("8");
    },
    makeRepository,
  );

  using(
    "/usr/lib/git-core/git-gui",
    "git gui stages a hunk and commits it",
    async (app) => {
      await app.waitUntil(`[string match "*+late*" [$ui_diff get 1.0 end]] && !$diff_active`);
      await app.find(String(await app.eval("set ui_diff"))).click({ button: 3, at: [30, 40] });
      await app.find({ text: "Stage Hunk For Commit" }).click();
      await app.waitUntil(`[string match *notes.txt* [$ui_index get 1.0 end]] && $index_lock_type eq "none"`);
      await app.find(String(await app.eval("set ui_comm"))).fill("Change the début");
      await app.find({ role: "button", text: "Commit" }).click();
      await app.waitUntil(`[string is space [$ui_comm get 1.0 end]] && $index_lock_type eq "none"`);
      expect(git("show", "--format=%s")).to.include("Change the début").and.include("+early").and.not.include("+late");
    },
    () => {
      makeRepository();
      write({ 1: "early", 25: "late" });
    },
  );

  using("/usr/bin/tkcon", "tkcon evaluates, completes and recalls commands", async (app) => {
    await app.find({ class: "Text" }).click();
    await app.type("lappend numbers [lrev");
    await app.press("Tab");
    await app.type(" {1 2}]\n");
    await app.press("Up", "Return");
    expect(await app.find({ class: "Text" }).text()).to.include("lappend numbers [lreverse {1 2}]\n{2 1} {2 1}\n");
  });

  it("BWidget's tree and dialog work", async function () {
    const app = await launch();
    if (String(await app.eval("catch {package require BWidget}")) === "1" && process.env.CI !== "true") this.skip();
    await app.eval(`pack [Tree .t] [Button .b -text Ask -command {set answer [MessageDlg .m -type yesno]}]
      .t insert end root fruit -text Fruit
      .t insert end fruit pear -text Pear`);
    await app.find({ text: "Fruit" }).click();
    await app.press("Right", "Down");
    await app.find({ text: "Ask" }).click();
    await app.find({ role: "button", text: "No" }).click();
    expect(String(await app.eval("list [.t selection get] $answer"))).to.equal("pear 1");
  });
});
