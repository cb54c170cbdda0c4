import { expect } from "chai";
import { startApplication } from "../../support/application.js";

describe("what themed widgets tell a screen reader", () => {
  let app, run, stop;

  function described(script) {
    const { widget } = app.window(run(script));
    return widget.type.describe(widget);
  }

  beforeEach(() => {
    ({ app, run, stop } = startApplication());
  });
  afterEach(() => stop());

  it("a button is named by its text, or else its image", () => {
    expect(described("ttk::button .a -text Save -state disabled")).to.eql({
      role: "button",
      name: "Save",
      isDisabled: true,
    });
    expect(described("image create photo open; ttk::button .b -image {open active open}").name).to.equal("open");
    expect(described("ttk::menubutton .c -text File").hasPopup).to.equal(true);
  });

  it("a checkbutton is mixed until its variable is set, and a radiobutton merely off", () => {
    expect(described("ttk::checkbutton .a -variable v")).to.include({ role: "checkbox", checked: "mixed" });
    expect(described("ttk::radiobutton .b -variable v")).to.include({ role: "radio", checked: false });
    expect(described("set v 1; list .a").checked).to.equal(true);
  });

  it("scales and progress bars give their ranges, if they have one", () => {
    expect(described("ttk::scale .a -from 9 -to 1 -value 4").range).to.eql({ minimum: 1, maximum: 9, value: 4 });
    expect(described("ttk::progressbar .b -value 30").range).to.eql({ minimum: 0, maximum: 100, value: 30 });
    expect(described("ttk::progressbar .c -mode indeterminate").range).to.equal(undefined);
  });

  it("entries give their text, but no password", () => {
    expect(described("ttk::entry .a -show *; .a insert 0 pin; list .a").text).to.include({ value: "•••" });
    expect(described("ttk::combobox .b -state readonly")).to.include({ role: "combobox", isExpanded: false });
    expect(described("ttk::spinbox .c -to 9; .c set 4; list .c").range).to.eql({ minimum: 0, maximum: 9, value: 4 });
  });

  it("a notebook lists the tabs that are not hidden", () => {
    run("pack [ttk::notebook .n]; foreach name {a b c} {.n add [frame .n.$name] -text $name}; .n hide 0");
    const tabs = described("list .n").parts.map(({ name, isSelected }) => [name, isSelected]);
    expect(Object.fromEntries(tabs)).to.eql({ b: true, c: false });
  });

  it("a panedwindow gives the places of its sashes", () => {
    run("pack [ttk::panedwindow .p]; foreach name {a b} {.p add [frame .p.$name -height 20]}");
    expect(described("list .p").parts.map(({ range }) => range.value)).to.eql([20]);
  });

  it("a treeview is a tree, or with columns a grid, of the rows in view", () => {
    run(
      "pack [ttk::treeview .t -height 2]; .t insert {} end -id a -text A -open 1; time {.t insert a end -values 7} 9",
    );
    const tree = described("list .t");
    expect(tree.role).to.equal("tree");
    expect(tree.parts).to.have.length(2);
    expect(tree.parts[0]).to.include({ role: "treeitem", name: "A", isExpanded: true });
    expect(tree.parts[1]).to.include({ level: 2, position: 1, count: 9 });
    const grid = described(".t configure -columns x -show headings; .t heading x -text Size; list .t");
    expect(grid.role).to.equal("grid");
    expect(grid.parts.map(({ parts }) => parts[0].name)).to.eql(["Size", "", "7"]);
  });
});
