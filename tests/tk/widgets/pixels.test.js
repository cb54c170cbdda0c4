import { expect } from "chai";
import { startApplication } from "../../support/application.js";

const MARKS = new Map([
  ["d9d9d9", "."],
  ["ffffff", "W"],
  ["828282", "d"],
  ["000000", "#"],
  ["ff0000", "r"],
  ["0000ff", "b"],
  ["b3b3b3", "t"],
  ["c3c3c3", "s"],
  ["ececec", "a"],
]);

describe("the classic widgets' pixels", () => {
  let app, run, stop;

  /** Rows of marks for part of a toplevel, with spaces between them. */
  function marks(x, y, width, height = 1, path = ".") {
    const picture = app.window(path).wm.surface.pixmap.toPicture();
    const mark = (across, down) => {
      const start = 4 * (down * picture.width + across);
      return MARKS.get(Buffer.from(picture.data.subarray(start, start + 3)).toString("hex")) ?? "?";
    };
    const row = (down) => Array.from({ length: width }, (_, index) => mark(x + index, down)).join("");
    return Array.from({ length: height }, (_, index) => row(y + index)).join(" ");
  }

  const show = (widget, geometry = "") => run(`place [${widget}] -x 0 ${geometry}`);

  beforeEach(() => {
    ({ app, run, stop } = startApplication());
    run(`option add *font {{DejaVu Sans Mono} -12}
      option add *highlightThickness 0
      image create photo dot -width 2 -height 2
      dot put red -to 0 0 2 2`);
  });
  afterEach(() => stop());

  it("a label anchors its image inside its border, and greys it when disabled", () => {
    show("label .l -image dot -anchor se -relief sunken", "-width 6 -height 5");
    expect(marks(1, 1, 5, 4)).to.equal("....W ..rrW ..rrW WWWWW");
    run(".l configure -state disabled");
    expect(marks(3, 2, 2, 2)).to.be.oneOf(["r. .r", ".r r."]);
  });

  it("a message draws its text in its foreground", () => {
    show("message .m -text \\u2588 -foreground red -padx 0 -pady 0");
    expect(marks(4, 8, 1)).to.equal("r");
  });

  it("a button lights up, and its image sinks with it", () => {
    show("button .b -image dot");
    expect(marks(0, 2, 6)).to.equal("W.rr.d");
    run(".b configure -state active -relief sunken");
    expect(marks(1, 2, 4, 2)).to.equal("aaaa aarr");
  });

  it("a checkbutton shows a tick, an empty box, or a muted tick", () => {
    show("checkbutton .c -variable v -foreground red -disabledforeground blue");
    const rows = ["1", "0", "{}"].map((value) => run(`set v ${value}`) + marks(7, 10, 11));
    expect(rows).to.deep.equal(["1dWrrrrrWWWW", "0dWWWWWWWWWW", "d.bbbbb...W"]);
  });

  it("a radiobutton shows a dot, or without an indicator its select colour", () => {
    show("radiobutton .r -variable v -value 1 -selectcolor blue");
    run(".r select");
    expect(marks(8, 9, 10)).to.equal("dbb####bbW");
    run(".r configure -indicatoron 0");
    expect(marks(1, 1, 1)).to.equal("b");
  });

  it("an option menu has a raised bar", () => {
    show("menubutton .m -indicatoron 1 -padx 0 -pady 0");
    expect(marks(6, 8, 17)).to.equal(".WW...........dd.");
  });

  it("an entry shows its selection, and its cursor while it has the focus", () => {
    show("entry .e -insertofftime 0");
    run(".e insert 0 {   }; .e selection range 1 2; .e icursor 3");
    expect(marks(8, 9, 17)).to.equal("WsssssssWWWWWWWWW");
    run("focus -force .e");
    expect(marks(8, 9, 17)).to.equal("WsssssssWWWWWW##W");
    run("set tk::AlwaysShowSelection 0; focus .");
    expect(marks(8, 9, 17)).to.equal("WWWWWWWWWWWWWWWWW");
  });

  it("a spinbox has two arrows", () => {
    show("spinbox .s -width 1");
    expect(marks(12, 3, 7, 3)).to.equal("...#... ..###.. .#####.");
    expect(marks(12, 11, 7, 3)).to.equal(".#####. ..###.. ...#...");
  });

  it("a listbox colours its rows, and dots the active one", () => {
    show("listbox .l");
    run(".l insert end {} {} {}; .l selection set 0; .l itemconfigure 1 -background red; .l activate 2");
    expect([8, 24, 40].map((y) => marks(20, y, 1))).to.deep.equal(["s", "r", "W"]);
    run("focus -force .l");
    expect(marks(1, 33, 4)).to.equal("#W#W");
  });

  it("a scrollbar's slider follows the view", () => {
    show("scrollbar .s", "-width 13 -height 127");
    run(".s set 0.25 0.5");
    expect([marks(6, 37, 1, 3), marks(6, 61, 1, 3)]).to.deep.equal(["t W .", ". d t"]);
  });

  it("a scale's slider has a groove at its value", () => {
    show("scale .s -orient horizontal -length 132 -showvalue 0");
    run(".s set 50");
    expect([marks(51, 9, 4), marks(65, 9, 4)]).to.deep.equal(["tWW.", ".dW."]);
  });

  it("a menu shows its active entry, its separators and its ticks", () => {
    run(`menu .m -tearoff 0
      .m add checkbutton -variable on -selectcolor red
      .m add separator
      .m post 300 300`);
    expect([marks(10, 12, 5, 1, ".m"), marks(9, 27, 1, 2, ".m")]).to.deep.equal([".....", "d W"]);
    run("set on 1; .m activate 0");
    expect(marks(9, 12, 7, 1, ".m")).to.equal("arrrrra");
  });
});
