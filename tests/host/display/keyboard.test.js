// Keys are pressed by their X keycodes, as on a real keyboard, so that the layout decides what they mean.
import { describeOnX, eventually } from "../../support/xvfb.js";

// biome-ignore format: a table
const KEYS = {
  equal: 21, q: 24, e: 26, o: 32, bracket: 34, a: 38, s: 39, grave: 49, c: 54, v: 55, shift: 50,
  control: 37, space: 65, altgr: 108, menu: 135,
};

describeOnX("keyboards on X11", ["xdotool", "setxkbmap"], (server) => {
  let app;

  const layout = (...args) => server.run("setxkbmap", "-option", "", "-variant", "", "-layout", ...args);
  const shows = (text) => eventually(() => app.ask(".e get"), text);

  /** Keys are named for what they are on an American keyboard. */
  function press(strokes) {
    const steps = strokes.split(" ").flatMap((stroke) => {
      const codes = stroke.split("+").map((name) => KEYS[name]);
      return [...codes.flatMap((code) => ["keydown", code]), ...codes.reverse().flatMap((code) => ["keyup", code])];
    });
    return server.run("xdotool", ...steps);
  }

  beforeEach(async () => {
    app = server.wish();
    await app.ask("pack [entry .e]; update");
    await server.click(app, ".e");
    await eventually(() => app.ask("focus"), ".e");
  });

  it("types with dead keys and AltGr", async () => {
    await layout("de");
    await press("equal e grave shift+a shift+equal a grave space altgr+q altgr+e bracket");
    await shows("éÂà^@€ü");
  });

  it("types with Compose, and drops a sequence that means nothing", async () => {
    await layout("us", "-option", "compose:menu");
    await press("menu o c menu s s menu q menu equal e a");
    await shows("©ß€a");
  });

  it("types Russian, Greek and Hebrew, and follows a change of layout", async () => {
    await layout("ru");
    await press("a shift+a");
    await shows("фФ");
    await layout("gr");
    await press("a");
    await shows("фФα");
    await layout("il");
    await press("a");
    await shows("фФαש");
  });

  it("takes a character from a key that is changed for a moment, while the script is busy", async () => {
    await layout("us");
    await app.ask("after idle {after 1500}");
    await server.run("xdotool", "type", "--delay", 1000, "Ж");
    await shows("Ж");
  });

  it("switches between layouts, and keeps the shortcuts in a non-Latin one", async () => {
    await layout("us,ru", "-option", "grp:switch");
    await app.ask("clipboard clear; clipboard append !");
    await press("a altgr+a altgr+control+v a");
    await shows("aф!a");
  });
});
