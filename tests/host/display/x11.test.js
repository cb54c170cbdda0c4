import { execFile } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect } from "chai";
import { describeOnX, eventually, XServer } from "../../support/xvfb.js";

const WISH = fileURLToPath(new URL("../../../bin/tswish.js", import.meta.url));

describeOnX("X11 without a window manager", ["xdotool", "xwd"], (server) => {
  it("shows the last of many frames, and repairs an uncovered window, while the script is busy", async () => {
    const [app, cover] = [server.wish(), server.wish()];
    const lastPixel = async (id) => await server.run("sh", "-c", `xwd -silent -id ${id} | tail -c 4 | head -c 3`);
    const id = await app.ask("wm frame .");
    await cover.ask("raise .; update");
    app.ask(
      "foreach c [lrepeat 99 red blue] {. configure -bg $c; update}; . configure -bg #414141; update; after 60000",
    );
    await cover.ask("wm withdraw .; update");
    await eventually(() => lastPixel(id), "AAA");
  });

  it("reports keys with their keysyms and characters", async () => {
    const app = server.wish();
    await app.ask("bind . <Key> {if {{%A} ne {{}}} {lappend keys %K [scan %A %%c]}}; set keys {}");
    await server.click(app, ".");
    await server.run("xdotool", "key", "a", "A", "ctrl+c", "Return", "Caps_Lock", "b", "1", "Caps_Lock");
    await eventually(() => app.ask("set keys"), "a 97 A 65 c 3 Return 13 B 66 1 49");
  });

  it("reports the wheel as buttons", async () => {
    const app = server.wish();
    await app.ask("bind . <Button> {lappend buttons %b}");
    await server.click(app, ".", 4);
    await server.click(app, ".", 5);
    await eventually(() => app.ask("set buttons"), "4 5");
  });

  it("hears clicks outside its windows under a global grab", async () => {
    const app = server.wish();
    await app.ask("bind . <1> {set where %X,%Y}; grab -global .");
    await server.run("xdotool", "mousemove", 700, 600, "click", 1);
    await eventually(() => app.ask("set where"), "700,600");
  });

  it("warps the pointer, and shows every kind of cursor", async () => {
    const app = server.wish();
    await app.ask("event generate . <Motion> -warp 1 -x 30 -y 40; update");
    await app.ask("foreach c {watch none {xterm red} {}} {. configure -cursor $c; update}");
    expect(await app.ask("winfo pointerxy .")).to.equal("30 40");
  });

  it("says in one line that the display was lost, and flushes its output", async () => {
    const doomed = new XServer();
    await doomed.start();
    const app = doomed.wish();
    await app.ask("fconfigure stdout -buffering full; puts kept; update");
    const exited = once(app.child, "exit");
    await doomed.stop();
    expect(await exited).to.deep.equal([1, null]);
    app.child.stdin.on("error", () => {});
    expect(await app.ask("")).to.match(/^X connection to :\d+ broken/);
    await eventually(() => app.output, "kept\n");
  });
});

describe("a display that hangs up", () => {
  it("is reported in one line", async () => {
    const listener = createServer((socket) => socket.destroy()).listen(0, "127.0.0.1");
    await once(listener, "listening");
    const env = { ...process.env, DISPLAY: `127.0.0.1:${listener.address().port - 6000}` };
    const { code, stderr } = await promisify(execFile)(process.execPath, [WISH, WISH], { env }).catch((error) => error);
    listener.close();
    expect(code).to.equal(1);
    expect(stderr).to.match(/^[^\n]*couldn't connect to display[^\n]*--headless\n$/);
  });
});

describeOnX("X11 under a window manager", ["openbox", "xdotool", "xclip"], (server) => {
  let app;
  let window;

  beforeEach(async () => {
    await once(server.spawn("openbox", "--startup", "echo ready").stdout, "data");
    app = server.wish();
    await app.ask("wm title . Prüfung; update");
    window = (await server.run("xdotool", "search", "--sync", "--onlyvisible", "--classname", "remote")).trim();
  });

  it("sets the title", async () => {
    await eventually(() => server.run("xdotool", "getwindowname", window), "Prüfung\n");
  });

  it("puts the frame where the script asks, and keeps it there", async () => {
    await app.ask("wm geometry . 300x200+50+60; update; wm withdraw .; wm deiconify .; update");
    await eventually(() => app.ask("wm geometry ."), "300x200+50+60");
    expect(Number(await app.ask("winfo rooty ."))).to.be.above(60);
  });

  it("follows the user's resizing", async () => {
    await app.ask("pack [frame .f -width 200 -height 200] -fill both -expand 1; update");
    await server.run("xdotool", "windowsize", window, 420, 310);
    await eventually(() => app.ask("winfo geometry .f"), "420x310+0+0");
  });

  it("is iconified and maximised", async () => {
    await server.run("xdotool", "windowminimize", window);
    await eventually(() => app.ask("wm state ."), "iconic");
    await app.ask("wm deiconify .; wm attributes . -zoomed 1");
    await eventually(() => app.ask("winfo width ."), "1280");
  });

  it("posts a menu outside its window, with no frame, and takes a choice from it", async () => {
    await app.ask("menu .m -tearoff 0; .m add command -label Pick -command {set picked 1}; tk_popup .m 20 30; update");
    expect(await app.ask("list [winfo rootx .m] [winfo rooty .m]")).to.equal("20 30");
    await server.click(app, ".m");
    await eventually(() => app.ask("set picked"), "1");
  });

  it("lets the script answer a request to close", async () => {
    await app.ask("wm protocol . WM_DELETE_WINDOW {set asked 1}");
    await server.run("xdotool", "windowactivate", "--sync", window, "key", "alt+F4");
    await eventually(() => app.ask("set asked"), "1");
  });

  for (const [length, repeats] of Object.entries({ short: 1, long: 400_000 })) {
    const text = "Grüße€".repeat(repeats);
    const script = `[string repeat Grüße€ ${repeats}]`;

    it(`gives a ${length} clipboard to another program`, async () => {
      await app.ask(`clipboard clear; clipboard append ${script}; update`);
      expect((await server.run("xclip", "-o", "-selection", "clipboard")) === text).to.equal(true);
    });

    it(`takes a ${length} clipboard from another program`, async () => {
      server.spawn("xclip", "-quiet", "-selection", "clipboard").stdin.end(text);
      await eventually(() => app.ask(`string equal [clipboard get -type UTF8_STRING] ${script}`), "1");
    });
  }

  it("shares an entry's selection, and loses it to another program", async () => {
    await app.ask("pack [entry .e]; .e insert 0 selected; .e selection range 0 6; update");
    expect(await server.run("xclip", "-o")).to.equal("select");
    server.spawn("xclip", "-quiet").stdin.end("theirs");
    await eventually(() => app.ask("list [.e selection present] [selection get]"), "0 theirs");
  });
});
