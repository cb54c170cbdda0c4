import { setTimeout as pause } from "node:timers/promises";
import { expect } from "chai";
import { Tk } from "tswish/tk";
import { startProgram, thrownBy, useInterps } from "../../support/embedding.js";
import { useWorkspace } from "../../support/shell.js";
import { describeOnX } from "../../support/xvfb.js";

/** A program whose window is closed from a timer of JavaScript's, and which must then end by itself. */
const liveProgram = (options) => `import { Interp } from "tswish"; import { Tk } from "tswish/tk";
  const interp = new Interp();
  const tk = new Tk(interp, ${JSON.stringify(options)});
  interp.watchVariable("mapped", () => setTimeout(() => interp.eval("destroy ."), 1));
  interp.eval("pack [label .l]; bind .l <Map> {set mapped 1}");
  await tk.closed;
  console.log("closed");`;

describe("Tk in an embedded interpreter", () => {
  const create = useInterps();
  const workspace = useWorkspace();
  let interp, tk, errors;

  const run = (script) => String(interp.eval(script));
  const pixels = (...points) => {
    interp.call("image", "create", "photo", "shot", "-data", tk.screenshot());
    return points.map((point) => String(interp.call("shot", "get", ...point)));
  };

  beforeEach(() => {
    interp = create();
    tk = new Tk(interp, { display: "headless" });
    errors = [];
    interp.defineCommand("bgerror", (message) => void errors.push(String(message)));
  });

  it("lays out its windows between calls", async () => {
    run("pack [frame .f -width 30 -height 20]");
    while (run("winfo ismapped .f") === "0") await pause(1);
    expect(run("winfo geometry .f")).to.equal("30x20+0+0");
  });

  it("lets JavaScript answer a dialog under evalAsync", async () => {
    const answer = interp.evalAsync("tk_messageBox -type yesno");
    while (run("grab current") === "") await pause(1);
    run("[grab current].no invoke");
    expect(String(await answer)).to.equal("no");
  });

  it("shares no window with another interpreter, and offers itself to children", () => {
    const other = create();
    new Tk(other, { display: "headless" });
    run("frame .f");
    expect(String(other.eval("winfo children ."))).to.equal("");
    expect(run("[interp create] eval {package require Tk; winfo exists .}")).to.equal("1");
  });

  it("offers Tix", () => {
    expect(run("package require Tix; winfo class [tixComboBox .c]")).to.equal("TixComboBox");
  });

  it("offers the testing package, which cannot stop the time of a limit", () => {
    const script = "package require tswish::testing; pack [button .b -command {incr n}]; testing click .b; set n";
    expect(run(script)).to.equal("1");
    const limited = create({ limits: { milliseconds: 60_000 } });
    new Tk(limited, { display: "headless" });
    expect(() => limited.eval("package require tswish::testing; testing clock freeze")).to.throw("cannot be frozen");
  });

  it("does not lose class bindings when a limit stops their loading", () => {
    const script = "llength [bind Text]";
    interp.call("interp", "create", "child");
    run("child eval {package require Tk}; child limit commands -value [expr {[child eval info cmdcount] + 20}]");
    expect(() => interp.call("child", "eval", script)).to.throw("limit exceeded");
    run("child limit commands -value {}");
    expect(String(interp.call("child", "eval", script))).to.equal(run(script));
  });

  it("refuses bad options, a second Tk, and X11 for a sandbox", () => {
    expect(() => new Tk(create(), { display: "paper" })).to.throw(TypeError);
    expect(() => new Tk(create(), { canvas: "linen" })).to.throw(TypeError);
    expect(() => new Tk(create(), { scale: 0 })).to.throw(RangeError);
    expect(() => new Tk(interp)).to.throw("has Tk already");
    expect(() => new Tk(create({ sandbox: true }), { display: "x11" })).to.throw("a sandbox cannot use X11");
  });

  it("serves a page", async () => {
    const { url } = new Tk(create(), { display: "web" });
    expect(url).to.match(/^http:\/\/127\.0\.0\.1:/);
    expect((await fetch(url)).status).to.equal(200);
  });

  for (const display of ["headless", "web"]) {
    it(`lets the process end with the main window, on the ${display} display`, async () => {
      const ending = await startProgram(workspace, liveProgram({ display })).finished();
      expect(ending).to.eql({ status: 0, stdout: "closed\n", stderr: "" });
    });
  }

  describe("a widget", () => {
    const swatch = (hooks) =>
      tk.defineWidget({
        name: "swatch",
        className: "Swatch",
        options: {
          fill: { type: "color", default: "red" },
          size: { type: "pixels", default: 20 },
          shape: { type: ["round", "square"], default: "square" },
          font: { type: "font", default: "TkFixedFont" },
        },
        measure: ({ options }) => ({ width: options.size, height: options.size }),
        paint: ({ options }, painter) => painter.fillRectangle(options.fill, { x: -9, y: -9, width: 99, height: 99 }),
        ...hooks,
      });

    it("is painted within its border, and again when it is configured", () => {
      swatch();
      run("pack [swatch .s -bd 3 -bg white]");
      expect(pixels([1, 1], [3, 3])).to.eql(["255 255 255", "255 0 0"]);
      run(".s configure -fill blue -size 30");
      expect(pixels([32, 32])).to.eql(["0 0 255"]);
      expect(run("winfo geometry .s")).to.equal("36x36+0+0");
    });

    it("has options like a built-in one's", () => {
      swatch();
      expect(run("option add *Swatch.fill green; swatch .s -sh r; .s configure -fill")).to.equal(
        "-fill fill Fill red green",
      );
      expect(() => run(".s configure -size 5 -shape x")).to.throw('bad shape "x": must be round or square');
      expect(run("list [.s cget -size] [.s cget -shape] [winfo class .s]")).to.equal("20 round Swatch");
    });

    it("keeps its own state, and hears of its end", () => {
      const ended = [];
      swatch({
        state: () => ({ count: 0 }),
        subcommands: { bump: { usage: "", run: ({ state }) => ++state.count } },
        destroyed: ({ path }) => ended.push(path),
      });
      expect(run("swatch .a; swatch .b; list [.a bump] [.a bump] [.b bump]")).to.equal("1 2 1");
      expect(() => run(".a bump 1")).to.throw('wrong # args: should be ".a bump"');
      expect(() => run(".a x")).to.throw('bad option "x": must be bump, cget, or configure');
      run("destroy .b");
      expect(ended).to.eql([".b"]);
    });

    it("follows a named font", () => {
      swatch({ measure: ({ options }) => ({ width: options.font.measure("abc"), height: 1 }) });
      run("font create f -family {DejaVu Sans Mono} -size -12; swatch .s -font f; font configure f -size -24; update");
      expect(run("winfo reqwidth .s")).to.equal(run("font measure f abc"));
    });

    it("reports what its painting throws in the background", () => {
      swatch({ paint: (_, painter) => painter.fillPolygon("red", [0, 0, Number.NaN, 1]) });
      run("pack [swatch .s]; update");
      expect(errors).to.include("NaN is not a number of pixels");
    });

    it("is not created if a hook throws", () => {
      const cause = new Error("no");
      swatch({
        configured() {
          throw cause;
        },
      });
      expect(thrownBy(() => run("swatch .s")).cause).to.equal(cause);
      expect(run("winfo exists .s")).to.equal("0");
    });
  });

  describe("a geometry manager", () => {
    beforeEach(() => {
      tk.defineGeometryManager({
        name: "stack",
        options: { indent: { type: "pixels", default: 0 } },
        measure: (content) => ({ width: 80, height: content.reduce((sum, { height }) => sum + height, 0) }),
        arrange: (content, { width, height }) =>
          content.map(({ options: { indent } }, row) => {
            const share = height / content.length;
            return { x: indent, y: row * share, width: width - indent, height: share };
          }),
      });
      run("stack [frame .a -height 10] [frame .b -height 30]; stack configure .b -indent 5; update");
    });

    it("sizes the container and places the content", () => {
      expect(run("lmap w {.a .b} {winfo geometry $w}")).to.equal("80x20+0+0 75x20+5+20");
      expect(run("list [stack content .] [stack info .b]")).to.equal("{.a .b} {-indent 5}");
    });

    it("lets go of windows that are forgotten, taken over or destroyed", () => {
      expect(run("stack [frame .c]; stack forget .a; place .b -x 0; destroy .c; stack content .")).to.equal("");
      expect(run("update; winfo ismapped .a")).to.equal("0");
    });

    it("does not share a container with pack", () => {
      expect(() => run("pack [frame .c]")).to.throw("already has slaves managed by stack");
    });
  });

  describe("a canvas item", () => {
    const bounds = ({ coordinates: [x, y] }) => ({ x, y, width: 10, height: 10 });

    beforeEach(() => {
      tk.defineCanvasItem({
        name: "tile",
        points: 1,
        options: { fill: { type: "color", default: "red" } },
        bounds,
        paint: (item, painter) => painter.fillRectangle(item.options.fill, bounds(item)),
      });
      run("pack [canvas .c -bg white]; .c create tile 10 10 -tags t");
    });

    it("is painted, moved and found", () => {
      expect(pixels([12, 12], [42, 12])).to.eql(["255 0 0", "255 255 255"]);
      run(".c move t 30 0; .c itemconfigure t -fill blue");
      expect(pixels([12, 12], [42, 12])).to.eql(["255 255 255", "0 0 255"]);
      expect(run("list [.c type t] [.c find overlapping 41 11 42 12] [.c find overlapping 0 0 20 20]")).to.equal(
        "tile 1 {}",
      );
    });

    it("is printed", () => {
      expect(run("update; .c postscript")).to.include("1.000 0.000 0.000 setrgbcolor");
    });

    it("checks its coordinates", () => {
      expect(() => run(".c create tile 1 2 3 4")).to.throw("wrong # coordinates: expected 2, got 4");
    });
  });
});

describeOnX("embedded Tk on X11", [], (server) => {
  const workspace = useWorkspace();

  it("is live, and lets the process end with the main window", async () => {
    const ending = await startProgram(
      workspace,
      liveProgram({ display: "x11", displayName: server.env.DISPLAY }),
    ).finished();
    expect(ending).to.eql({ status: 0, stdout: "closed\n", stderr: "" });
  });
});
