import { expect } from "chai";
import { startApplication } from "../../support/application.js";

describe("the pointer's cursor", () => {
  it("is that of the window under it", () => {
    const { app, display, run, stop } = startApplication();
    const shapeAt = (x) => {
      display.input.moveTo({ x, y: 10 });
      run("");
      return app.root.wm.surface.cursor?.shape;
    };
    run("wm geometry . 200x100+0+0; place [frame .a -cursor hand2] -width 100 -height 100");
    expect([10, 150].map(shapeAt)).to.eql(["hand2", undefined]);
    stop();
  });
});
