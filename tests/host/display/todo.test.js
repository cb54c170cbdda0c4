import { fileURLToPath } from "node:url";
import { describeOnX, eventually } from "../../support/xvfb.js";

const EXAMPLE = fileURLToPath(new URL("../../../examples/todo.tcl", import.meta.url));

describeOnX("the to-do example on X11", ["xdotool"], (server) => {
  it("takes typing, a click on a button and a choice from a menu", async () => {
    const app = server.wish(EXAMPLE);
    await server.click(app, ".new.title");
    await eventually(() => app.ask("focus"), ".new.title");
    await server.run("xdotool", "type", "Buy [2] $Apples!");
    await server.click(app, ".new.add");
    await eventually(() => app.ask(".body.list size"), "4");

    await server.run("xdotool", "mousemove", 15, 12, "click", 1);
    const menu = "[.#bar entrycget File -menu]";
    await eventually(() => app.ask(`winfo ismapped ${menu}`), "1");
    const top = Number(await app.ask(`expr {[winfo rooty ${menu}] + [${menu} yposition Print]}`));
    await server.run("xdotool", "mousemove", 30, top + 8, "click", 1);

    const list = "[x] Install tswish\n[ ] Run an old wish script on it\n[ ] Water the plants\n[ ] Buy [2] $Apples!\n";
    await eventually(() => app.output, list);
  });
});
