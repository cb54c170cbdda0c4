// Whatever scripts are mixed, what is shown and what the mouse finds must agree.
import { expect } from "chai";
import fc from "fast-check";
import { startApplication } from "../../support/application.js";

const CLUSTERS = [
  ..."ab 1(.\t\n",
  " ",
  "\u05d0",
  "\u05d1\u05bc",
  "\u0628",
  "\u0644\u064e",
  "\u0661",
  "日",
  "。",
  "e\u0301",
];
const EMOJI = ["\u{1f44d}\u{1f3fd}", "\u{1f469}\u200d\u{1f52c}"];
const clusters = fc.array(fc.constantFrom(...CLUSTERS, ...EMOJI), { minLength: 1, maxLength: 25, size: "max" });
const startsOf = (parts) => parts.map((_, index) => parts.slice(0, index).join("").length);

describe("mixed scripts", () => {
  let run, stop;

  before(() => ({ run, stop } = startApplication()));
  after(() => stop());

  /** `box` and `hit` are scripts, for the index `$at` and for the point `$x`, `$y`. */
  function expectAgreement(parts, box, hit) {
    for (const [index, start] of startsOf(parts).entries()) {
      if (/\s/.test(parts[index])) continue;
      const [x, y, width, height] = run(`set at ${start}; ${box}`).split(" ").map(Number);
      expect(width, `the width at ${start}`).to.be.above(0);
      expect(Number(run(`set x ${x + (width >> 1)}; set y ${y + (height >> 1)}; ${hit}`))).to.equal(start);
    }
  }

  it("are found where a text widget shows them", () => {
    run("pack [text .t -height 30]; .t tag configure big -font {serif 15}");
    const wrap = fc.constantFrom("word", "char");
    const property = fc.property(
      clusters,
      wrap,
      fc.integer({ min: 5, max: 20 }),
      fc.nat(25),
      (parts, mode, width, cut) => {
        const [plain, big] = [parts.slice(0, cut).join(""), parts.slice(cut).join("")];
        run(`.t configure -wrap ${mode} -width ${width}; .t replace 1.0 end {${plain}} {} {${big}} big`);
        run(`set text {${plain}${big}}`);
        const box = ".t bbox 1.0+[llength [split [string range $text 0 $at-1] {}]]c";
        expectAgreement(parts, box, "string length [.t get 1.0 @$x,$y]");
      },
    );
    fc.assert(property, { numRuns: 100 });
  });

  it("are found where an entry shows them", () => {
    run("pack [entry .e -width 90]");
    const property = fc.property(clusters, (all) => {
      const parts = all.filter((cluster) => !/[\t\n]/.test(cluster));
      run(`.e delete 0 end; .e insert 0 {${parts.join("")}}`);
      expectAgreement(parts, ".e bbox $at", ".e index @$x");
    });
    fc.assert(property, { numRuns: 100 });
  });
});
