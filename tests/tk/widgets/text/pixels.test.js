import { expect } from "chai";
import fc from "fast-check";
import { startApplication } from "../../../support/application.js";

// Characters are 7 pixels wide and rows 15 high, starting at the window's corner.
const TEXT = `pack [text .t -font {{DejaVu Sans Mono} -12} -width 20 -height 6 -borderwidth 0 -highlightthickness 0 \
  -padx 0 -pady 0 -insertofftime 0]`;

const STYLES = `.t configure -borderwidth 2 -padx 1 -selectborderwidth 1 -undo 1
  .t tag configure big -font {{DejaVu Sans} -22 italic} -underline 1
  .t tag configure box -background tan -relief raised -borderwidth 2
  .t tag configure hidden -elide 1
  .t tag configure margin -lmargin1 9 -lmargin2 20 -lmargincolor gold -spacing1 3 -justify center
  .t tag configure red -foreground red
  .t insert end [string repeat "some words on a line\\tthat wraps\\nshort\\n" 8]
  focus -force .t`;

const small = (max) => fc.integer({ min: -max, max });
const index = fc.tuple(fc.integer({ min: 1, max: 12 }), fc.nat(30)).map((parts) => parts.join("."));
const range = fc.tuple(index, fc.nat(60)).map(([from, length]) => `${from} ${from}+${length}c`);
const tag = fc.constantFrom("big", "box", "hidden", "margin", "red", "sel");
const words = fc.constantFrom("x", '"a b"', '"\\n"', '"\\t"', '"one\\ntwo three four five six\\n"');
const script = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part))).map((all) => all.join(" "));
const step = fc.oneof(
  script(".t insert", index, words),
  script(".t delete", range),
  script(".t tag", fc.constantFrom("add", "add", "remove"), tag, range),
  script(".t tag", fc.constantFrom("raise", "lower"), tag),
  script(".t tag configure hidden -elide", fc.nat(1)),
  script(".t", fc.constantFrom("see", "mark set insert"), index),
  script(".t", fc.constantFrom("xview", "yview", "yview"), "scroll", small(40), "pixels"),
  script(".t image create", index, "-image block"),
  script("block configure -height", fc.integer({ min: 1, max: 40 })),
  script("catch {.t edit undo}"),
  { weight: 6, arbitrary: fc.constant("update") },
);

describe("the text widget's pixels", () => {
  let app, run, stop;

  const picture = () => app.root.wm.surface.pixmap.toPicture();

  function colorAt(x, y) {
    const { data, width } = picture();
    return Buffer.from(data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3)).toString("hex");
  }

  function colorsIn(x, y, width, height) {
    return new Set(
      Array.from({ length: width * height }, (_, at) => colorAt(x + (at % width), y + Math.floor(at / width))),
    );
  }

  beforeEach(() => {
    ({ app, run, stop } = startApplication());
    run(TEXT);
  });

  afterEach(() => stop());

  it("shows characters in their tag's colour, and hidden ones not at all", () => {
    run(".t tag configure red -foreground red; .t tag configure hidden -elide 1; .t insert end █ red ██ hidden");
    expect([colorAt(3, 7), colorAt(10, 7)]).to.deep.equal(["ff0000", "ffffff"]);
  });

  it("carries a background to the edge only if the newline has it", () => {
    run('.t tag configure blue -background blue; .t insert end "  \\n  " blue');
    expect([colorAt(139, 7), colorAt(13, 22), colorAt(14, 22)]).to.deep.equal(["0000ff", "0000ff", "ffffff"]);
  });

  it("runs a border around a range, not between its rows", () => {
    run('.t tag configure box -background #808080 -relief raised -borderwidth 2; .t insert end "\\n\\n" box');
    const column = [0, 14, 15, 29].map((y) => colorAt(70, y));
    expect(column).to.deep.equal(["c0c0c0", "808080", "808080", "4d4d4d"]);
  });

  it("colours the margins", () => {
    run('.t tag configure m -lmargin1 9 -lmargincolor red -rmargin 5 -rmargincolor blue; .t insert end " " m');
    expect([8, 9, 134, 135].map((x) => colorAt(x, 7))).to.deep.equal(["ff0000", "ffffff", "ffffff", "0000ff"]);
  });

  it("underlines and strikes out in their own colours", () => {
    run('.t tag configure u -underline 1 -underlinefg red -overstrike 1 -overstrikefg blue; .t insert end " " u');
    expect([...colorsIn(3, 0, 1, 15)]).to.deep.equal(["ffffff", "0000ff", "ff0000"]);
  });

  it("stipples a background", () => {
    run('.t tag configure s -background red -bgstipple gray50; .t insert end " " s');
    expect([...colorsIn(0, 0, 2, 1)]).to.have.members(["ff0000", "ffffff"]);
  });

  it("shows the selection differently without the focus", () => {
    run('.t configure -selectbackground red -inactiveselectbackground blue; .t insert end "   " sel; focus .');
    expect(colorAt(10, 7)).to.equal("0000ff");
    run("focus -force .t");
    expect(colorAt(10, 7)).to.equal("ff0000");
  });

  it("shows the cursor as the focus and the options say", () => {
    const cursor = () => [13, 14, 17].map((x) => colorAt(x, 7) === "ff0000");
    run('.t configure -insertbackground red; .t insert end "  "; focus .');
    expect(cursor()).to.deep.equal([false, false, false]);
    run(".t configure -insertunfocussed hollow -blockcursor 1");
    expect(cursor()).to.deep.equal([true, false, false]);
    run("focus -force .t");
    expect(cursor()).to.deep.equal([true, true, true]);
    run(".t configure -blockcursor 0");
    expect(cursor()).to.deep.equal([true, true, false]);
    run(".t configure -state disabled");
    expect(cursor()).to.deep.equal([false, false, false]);
  });

  it("draws an image and follows its changes", () => {
    run("image create photo block -width 5 -height 15; .t image create end -image block -padx 2");
    run("block put green -to 0 0 5 15");
    expect([1, 2, 6, 7].map((x) => colorAt(x, 7))).to.deep.equal(["ffffff", "008000", "008000", "ffffff"]);
  });

  it("ends up, after any changes, as if it were laid out and painted anew", () => {
    const state = () => [run(".t sync; list [.t yview] [.t count -ypixels 1.0 end]"), Buffer.from(picture().data)];
    const steps = fc.array(step, { minLength: 10, maxLength: 50, size: "max" });
    const property = fc.property(fc.constantFrom("word", "char", "none"), steps, (wrap, scripts) => {
      run(`destroy .t; ${TEXT}; ${STYLES}; .t configure -wrap ${wrap}; .t debug 1`);
      run("image create photo block -width 9 -height 9; block put blue -to 0 0 9 9");
      run(scripts.join("\n"));
      const [view, pixels] = state();
      run(`.t configure -wrap ${wrap}`);
      const [freshView, freshPixels] = state();
      expect(view).to.equal(freshView);
      expect(pixels.equals(freshPixels), "the same pixels").to.equal(true);
    });
    fc.assert(property, { numRuns: Number(process.env.RUNS ?? 60), seed: 1 });
  });
});
