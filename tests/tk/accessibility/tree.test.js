// What a screen reader gets and does, without a browser. tests/host/browser has the rest of the way.
import { expect } from "chai";
import { startApplication } from "../../support/application.js";
import { importSources } from "../../support/sources.js";

const { Mirror } = await importSources("host/display/web/mirror.ts");

describe("the accessibility tree", () => {
  let program;
  beforeEach(() => {
    program = startApplication();
  });
  afterEach(() => program.stop());

  function nodes(mirror = new Mirror(program.app.desktop, program.display.input)) {
    const { changed } = mirror.takeChanges();
    return changed.flatMap(([id, { facts }]) => (facts ? { id, ...facts } : []));
  }

  const names = (role) => nodes().flatMap((node) => (node.role === role ? node.name : []));

  /** `meanwhile` runs after the tree was read. */
  function activate(name, meanwhile = "") {
    const mirror = new Mirror(program.app.desktop, program.display.input);
    const { id } = nodes(mirror).find((node) => node.name === name);
    program.run(meanwhile);
    mirror.act({ type: "activate", node: id });
  }

  it("names a control by its label, by a frame that it has to itself, or by its path", () => {
    program.run(`
      grid [ttk::label .l -text Town] [ttk::entry .town]
      grid [ttk::labelframe .f -text Street] - -pady 30
      pack [ttk::entry .f.e]
      grid [entry .code] [button .help -bitmap question] [button .cut -bitmap error]
      option add *cut.accessibleName "Cut out"`);
    expect([names("textbox"), names("button")]).to.eql([
      ["Town", "Street", "code"],
      ["help", "Cut out"],
    ]);
  });

  it("names the parts of the standard dialogs", () => {
    program.run("tk fontchooser show");
    expect(names("listbox")).to.eql(["Font:", "Font style:", "Size:"]);
  });

  it("takes a canvas's texts for a list when the program says so", () => {
    program.run(`
      option add *c.accessibleRole listbox
      option add *e.accessibleRole none
      pack [label .l -text Files] [canvas .c] [entry .e]
      .c create text 50 20 -text one
      .c create text 50 40 -text two -tags selected`);
    const summary = nodes().map(({ role, name, isSelected }) => `${role} ${name}${isSelected ? "!" : ""}`);
    expect(summary).to.have.members(["label Files", "listbox Files", "option one", "option two!"]);
  });

  it("leaves out the frames beneath a raised one", () => {
    program.run("foreach f {.a .b} {grid [frame $f] -row 0 -column 0 -sticky news; pack [button $f.b -text $f]}");
    expect(names("button")).to.eql([".b"]);
    program.run("raise .a");
    expect(names("button")).to.eql([".a"]);
  });

  it("presses a button that has moved or is out of view, and not the one in its place", () => {
    program.run(`
      pack [frame .f -width 100 -height 40] [button .other -text Other -command {lappend pressed other}] -fill x
      place [button .f.b -text Far -command {lappend pressed far}] -y 0`);
    activate("Far", "place .f.b -y 40");
    expect(program.run("if {![info exists pressed]} {vwait pressed}; set pressed")).to.equal("far");
  });

  it("opens a branch of a treeview with columns, and sorts by a heading", () => {
    program.run(`
      pack [ttk::treeview .t -columns size]
      .t heading size -text Size -command {set sorted size}
      .t insert {} end -id a -text Folder -values 3
      .t insert a end -text File -values 1`);
    for (const name of ["Folder", "Folder", "Size"]) {
      activate(name);
      program.run("");
    }
    expect([names("row").slice(1), program.run("set sorted")]).to.eql([["Folder 3", "File 1"], "size"]);
  });

  it("gives the checks of a CheckList, and places among siblings out of view", () => {
    program.run(`
      package require Tix
      pack [tixCheckList .c -options {hlist.height 3}]
      for {set n 1} {$n <= 50} {incr n} {.c subwidget hlist add $n -text "Item $n"; .c setstatus $n off}
      .c subwidget hlist hide entry 1
      update
      .c subwidget hlist yview 20`);
    const item = () => nodes().find(({ name }) => name === "Item 20");
    expect(item()).to.include({ checked: false, position: 19, count: 49 });
    activate("Item 20");
    expect([program.run(".c getselection"), item().checked]).to.eql(["20", true]);
  });
});
