import { readFileSync } from "node:fs";
import { expect } from "chai";
import { startApplication } from "../../support/application.js";
import { cropped, rowsOf, spansOf } from "../../support/pictures.js";
import { useWorkspace } from "../../support/shell.js";
import { describeOnX, eventually } from "../../support/xvfb.js";

const CANVAS = "pack [canvas .c -width 100 -height 60 -background white -highlightthickness 0]";

describe("a dense screen", () => {
  const workspace = useWorkspace();

  function paint(scale, script) {
    const { app, run, stop } = startApplication({ scale });
    run(script);
    const rows = rowsOf(app);
    stop();
    return rows;
  }

  it("doubles the pixel sizes of an old script", () => {
    const rows = paint(2, "pack [frame .f -width 30 -height 10 -background red] -padx 7");
    expect([rows.length, rows[0].length]).to.eql([20, 88]);
    expect(spansOf(rows, (color) => color === "ff0000")).to.eql([[14, 74]]);
  });

  it("draws text with the detail of a font of twice the size", () => {
    const letter = (scale, size) => paint(scale, `${CANVAS}; .c create text 30 30 -text g -font {serif -${size}}`);
    expect(cropped(letter(2, 14))).to.eql(cropped(letter(1, 28)));
  });

  it("draws slopes in steps of the screen's own pixels", () => {
    const rows = cropped(paint(2, `${CANVAS}; .c create polygon 10 10 10 30 30 30 -fill black`));
    const widths = rows.map((row) => row.filter((color) => color === "000000").length);
    expect(new Set(widths).size).to.equal(rows.length);
    expect(rows.length).to.be.within(39, 40);
  });

  it("magnifies an image without blurring it", () => {
    const rows = paint(2, `${CANVAS}; image create photo p; p put {{red blue}}; .c create image 9 9 -image p`);
    expect(cropped(rows)).to.eql(Array(2).fill(["ff0000", "ff0000", "0000ff", "0000ff"]));
  });

  it("leaves no seams between neighbours at a scale that is not whole", () => {
    const rows = paint(1.25, "foreach n {1 2 3 4 5 6 7} {pack [frame .$n -width 7 -height 7 -bg red] -side left}");
    expect([rows[0].length, ...new Set(rows.flat())]).to.eql([61, "ff0000"]);
  });

  it("is asked for with --scale, which the script does not notice", async () => {
    workspace.write("script.tcl", `${CANVAS}; update; puts [winfo width .]`);
    const { stdout } = await workspace.run("tswish", ["--scale", "3", "--screenshot", "shot.png", "script.tcl"]);
    expect([stdout, readFileSync(workspace.path("shot.png")).readUInt32BE(16)]).to.eql(["100\n", 300]);
  });

  it("refuses a scale that makes no sense", async () => {
    const { status, stderr } = await workspace.run("tswish", ["--scale", "0"]);
    expect(status).to.equal(1);
    expect(stderr).to.include('bad scale "0": must be a number from 1 to 8');
  });
});

describeOnX("a dense screen on X11", ["xdotool", "xprop"], (server) => {
  async function startAt(dotsPerInch) {
    const name = "RESOURCE_MANAGER";
    await server.run("xprop", "-root", "-f", name, "8s", "-set", name, `Xft.dpi:\t${dotsPerInch}\n`);
    const app = server.wish();
    await app.ask(`${CANVAS}; wm geometry . +20+30; update`);
    return [app, () => app.ask("wm frame .").then((id) => server.run("xdotool", "getwindowgeometry", id))];
  }

  it("follows Xft.dpi with windows, the screen's size and the pointer", async () => {
    const [app, geometry] = await startAt(192);
    expect(await geometry())
      .to.include("Position: 40,60")
      .and.include("Geometry: 200x120");
    expect(await app.ask("list [winfo screenwidth .] [winfo pixels . 1i]")).to.equal("640 96");
    await app.ask("bind .c <1> {set where %x,%y}");
    await server.run("xdotool", "mousemove", 140, 100, "click", 1);
    await eventually(() => app.ask("set where"), "50,20");
  });

  it("enlarges only the fonts for a little more than the usual resolution", async () => {
    const [app, geometry] = await startAt(108);
    expect(await geometry()).to.include("Geometry: 100x60");
    expect(await app.ask("font measure {{DejaVu Sans Mono} 20} m")).to.equal("18");
  });
});
