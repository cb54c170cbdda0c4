import { expect } from "chai";
import { startApplication } from "../../support/application.js";

describe("input from the display", () => {
  let app, display, run, stop;

  const heard = () => run("set heard [join $log {, }]; set log {}; set heard");
  const point = (x, y) => {
    display.input.moveTo({ x, y });
    run("");
  };
  const click = () => {
    display.input.setButton(1, true);
    display.input.setButton(1, false);
  };

  beforeEach(() => {
    ({ app, display, run, stop } = startApplication());
    run(`wm geometry . 200x100+100+100
      place [frame .a -cursor hand2] -width 100 -height 100
      place [frame .b] -x 100 -width 100 -height 100`);
    point(110, 110);
    run(`set log {}
      bind Frame <Enter> {lappend log {enter %W %m}}
      bind Frame <Leave> {lappend log {leave %W %m}}
      bind Frame <B1-Motion> {lappend log {drag %W %x}}
      bind Frame <Button> {lappend log {press %W %x}}
      bind Frame <ButtonRelease> {lappend log {release %W}}`);
  });

  afterEach(() => stop());

  it("keeps a drag with the window where it began", () => {
    display.input.setButton(1, true);
    point(250, 110);
    display.input.setButton(1, false);
    expect(heard()).to.equal(
      "press .a 10, leave .a NotifyNormal, drag .a 150, release .a, leave .a NotifyUngrab, enter .b NotifyUngrab",
    );
  });

  it("gives clicks outside a grab to the grab window", () => {
    run("grab .b");
    click();
    run("grab release .b");
    expect(heard()).to.equal("leave .a NotifyGrab, press .b -90, release .b, enter .a NotifyUngrab");
  });

  it("lets a grab that starts during a drag follow the pointer into another toplevel", () => {
    run("wm geometry [toplevel .a.menu -class Frame] 50x50+400+100; bind .a <1> {grab -global .a}");
    display.input.setButton(1, true);
    heard();
    point(410, 110);
    display.input.setButton(1, false);
    expect(heard()).to.equal("leave .a NotifyNormal, enter .a.menu NotifyNormal, drag .a.menu 10, release .a.menu");
  });

  it("counts clicks", () => {
    run("bind Frame <Double-1> {lappend log double}");
    click();
    click();
    expect(heard()).to.equal("press .a 10, release .a, double, release .a");
  });

  it("sends keys to the focus window, wherever the pointer is", () => {
    run("focus .b; bind .b <Key> {lappend log %W%A}");
    display.input.type("hi");
    expect(heard()).to.equal(".bh, .bi");
  });

  it("shows the cursor of the window under the pointer", () => {
    const { surface } = app.root.wm;
    expect(surface.cursor.shape).to.equal("hand2");
    point(250, 110);
    expect(surface.cursor).to.equal(undefined);
  });

  it("keeps the size that the user gave", () => {
    run("toplevel .t -width 50 -height 50");
    app.window(".t").wm.surface.drag({ x: 300, y: 310, width: 80, height: 90 });
    run(".t configure -width 60");
    expect(run("wm geometry .t")).to.equal("80x90+300+310");
  });

  it("destroys a toplevel that is closed, unless a script takes over", () => {
    run("toplevel .t; toplevel .u; wm protocol .u WM_DELETE_WINDOW {lappend log asked}");
    heard();
    for (const path of [".t", ".u"]) app.window(path).wm.surface.askToClose();
    expect(run("list [winfo exists .t] [winfo exists .u] [lindex $log 0]")).to.equal("0 1 asked");
  });
});
