import { expect } from "chai";
import fc from "fast-check";
import { startApplication } from "../../support/application.js";

const PATHS = [".a", ".b", ".c", ".a.x", ".a.y", ".c.z"];
const SCENE = `wm geometry . 160x160+0+0
  foreach path {.a .b .a.x .a.y} {frame $path -borderwidth 3 -relief raised}
  canvas .c -borderwidth 2 -relief sunken -confine 0 -xscrollincrement 7 -yscrollincrement 5
  frame .c.z -background red
  for {set i -20} {$i < 20} {incr i} {.c create rectangle [expr {$i * 13}] [expr {$i * 9}] 70 60}
  place .c -x 10 -y 10 -width 120 -height 120`;

const path = fc.constantFrom(...PATHS);
const offset = fc.integer({ min: -30, max: 130 });
const length = fc.integer({ min: 1, max: 120 });
const step = fc.oneof(
  fc.tuple(path, offset, offset, length, length).map(([w, x, y, width, height]) => {
    return `place ${w} -x ${x} -y ${y} -width ${width} -height ${height}`;
  }),
  fc.tuple(fc.constantFrom("raise", "lower", "place forget"), path).map((words) => words.join(" ")),
  fc.tuple(path, fc.constantFrom("blue", "green", "tan")).map(([w, color]) => `${w} configure -background ${color}`),
  fc
    .tuple(fc.constantFrom("x", "y"), fc.integer({ min: -4, max: 4 }))
    .map(([axis, n]) => `.c ${axis}view scroll ${n} u`),
  fc.constant("update"),
);

const LIST_SCENE = `wm geometry . 160x160+0+0
  pack [scrollbar .bar] -side right -fill y
  pack [listbox .list -yscrollcommand {.bar set}] -fill both -expand 1
  for {set i 0} {$i < 40} {incr i} {.list insert end "jumping item $i of a long list"}`;

const index = fc.nat(39);
const listStep = fc.oneof(
  fc.tuple(fc.constantFrom("set", "clear"), index, index).map((words) => `.list selection ${words.join(" ")}`),
  fc
    .tuple(fc.constantFrom("x", "y"), fc.integer({ min: -4, max: 4 }))
    .map(([axis, n]) => `.list ${axis}view scroll ${n} u`),
  index.map((at) => `.list see ${at}`),
  fc.nat(2).map((width) => `.list configure -selectborderwidth ${width}; update`),
  { weight: 3, arbitrary: fc.constant("update") },
);

describe("redrawing", () => {
  let app, run, stop;

  const pixels = () => Buffer.from(app.root.wm.surface.pixmap.toPicture().data);

  beforeEach(() => {
    ({ app, run, stop } = startApplication());
  });

  afterEach(() => stop());

  function checkAgainstFullRepaint(scene, step, numRuns) {
    const property = fc.property(fc.array(step, { minLength: 10, maxLength: 40, size: "max" }), (steps) => {
      run(`destroy {*}[winfo children .]; ${scene}`);
      run(steps.join("\n"));
      const incremental = pixels();
      app.root.damage();
      run("");
      return incremental.equals(pixels());
    });
    fc.assert(property, { numRuns });
  }

  it("leaves the pixels that painting everything anew would", () => checkAgainstFullRepaint(SCENE, step, 150));

  it("does so for a listbox and its scrollbar", () => checkAgainstFullRepaint(LIST_SCENE, listStep, 60));

  it("does so for hundreds of scattered changes", () => {
    const scatter = offset.map((seed) => {
      return `for {set i 0} {$i < 300} {incr i} {.c create rectangle [lrepeat 4 [expr {$i * ${seed} % 997 / 8}]]}`;
    });
    checkAgainstFullRepaint(SCENE, fc.oneof(step, scatter), 3);
  });

  it("paints only what is damaged and not hidden", () => {
    run("foreach w {.under .over .beside} x {0 0 60} {place [frame $w] -x $x -width 50 -height 50}");
    const painted = [];
    for (const window of app.allWindows()) window.widget.paint = () => painted.push(window.path);
    run(".under configure -background red; .over configure -background blue");
    expect(painted).to.deep.equal([".over"]);
  });
});
