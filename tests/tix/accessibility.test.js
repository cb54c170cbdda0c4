import { expect } from "chai";
import { startApplication } from "../support/application.js";

describe("what Tix tells a screen reader", () => {
  let app, run, stop;

  const description = (path) => {
    const { widget } = app.window(path);
    return widget.type.describe(widget);
  };
  const facts = ({ parts }, ...names) => parts.map((part) => names.map((name) => part[name]));

  beforeEach(() => {
    ({ app, run, stop } = startApplication());
    run("package require Tix");
  });
  afterEach(() => stop());

  it("makes a tree of an HList's rows in view", () => {
    run(`pack [tixHList .h -columns 2 -height 4 -selectmode extended]
      foreach path {a a.x b b.y} {.h add $path -text $path}
      for {set row 0} {$row < 1000} {incr row} {.h add $row}
      .h item create a 1 -text more; .h hide entry b.y; .h selection set a.x; .h anchor set b`);
    const tree = description(".h");
    expect(tree).to.include({ role: "tree", isMultiselectable: true });
    expect(tree.parts.length).to.be.below(6);
    expect(facts(tree, "name", "level", "isExpanded", "isSelected", "isActive").slice(0, 3)).to.deep.equal([
      ["a, more", 1, true, false, false],
      ["a.x", 2, undefined, true, false],
      ["b", 1, false, false, true],
    ]);
  });

  it("makes a list of a TList", () => {
    run("pack [tixTList .t]; .t insert end -text one; .t insert end -text two -state disabled; .t selection set 0");
    expect(facts(description(".t"), "role", "name", "isSelected", "isDisabled", "position")).to.deep.equal([
      ["option", "one", true, false, 1],
      ["option", "two", false, true, 2],
    ]);
  });

  it("makes headings of a Grid's top margin", () => {
    run(`pack [tixGrid .g -width 1 -height 2 -leftmargin 0]
      .g set 0 0 -text Name; .g set 0 1 -text Ada; .g anchor set 0 1`);
    expect(description(".g").parts.map((row) => facts(row, "role", "name", "isActive"))).to.deep.equal([
      [["columnheader", "Name", false]],
      [["gridcell", "Ada", true]],
    ]);
  });

  it("gives a NoteBook's tabs places that a click finds", () => {
    run("pack [tixNoteBook .n]; .n add a -label First; .n add b -label Second");
    const tabs = description(".n.nbframe");
    expect(facts(tabs, "role", "name", "isSelected")).to.deep.equal([
      ["tab", "First", true],
      ["tab", "Second", false],
    ]);
    const { x, width, height } = tabs.parts[1].area;
    expect(run(`.n.nbframe identify ${x + (width >> 1)} ${height >> 1}`)).to.equal("b");
  });
});
