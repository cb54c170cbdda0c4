import { expect } from "chai";
import { startApplication } from "../../support/application.js";

describe("menus under the display's pointer", () => {
  let display, run, stop;

  /** Moves to a window's corner, or to an entry's. */
  function point(path, entry) {
    const [x, y] = ["x", "y"].map((axis) => {
      const offset = entry === undefined ? 0 : run(`${path} ${axis}position ${entry}`);
      return Number(run(`winfo root${axis} ${path}`)) + Number(offset) + 5;
    });
    display.input.moveTo({ x, y });
    run("");
  }

  function button(...states) {
    for (const isDown of states) {
      display.input.setButton(1, isDown);
      run("");
    }
  }

  const awaitMapped = (path) => run(`while {![winfo ismapped ${path}]} {tkwait visibility ${path}}`);
  const outcome = () => run("list $chosen [grab current]");

  beforeEach(() => {
    ({ display, run, stop } = startApplication());
    run(`set chosen {}
      proc fill {menu} {
        [menu $menu -tearoff 0] add command -label Open -command [list set chosen $menu]
        return $menu
      }
      menu .bar -tearoff 0
      .bar add cascade -label File -menu [fill .bar.file]
      .bar add cascade -label Edit -menu [fill .bar.edit]
      .bar.edit add cascade -label More -menu [fill .bar.edit.more]
      . configure -menu .bar
      wm geometry . 300x200+100+100
      foreach {name x} {a 0 b 100} {
        place [menubutton .$name -text $name -menu .$name.menu] -x $x -y 100
        fill .$name.menu
      }`);
  });
  afterEach(() => stop());

  it("after one click, the pointer opens neighbours and cascades by itself", () => {
    point(".#bar", "File");
    button(true, false);
    point(".#bar", "Edit");
    const edit = run(".#bar entrycget Edit -menu");
    awaitMapped(edit);
    point(edit, "More");
    const more = run(`${edit} entrycget More -menu`);
    awaitMapped(more);
    point(more, "Open");
    button(true, false);
    expect(outcome()).to.equal(".bar.edit.more {}");
    expect(run(`winfo ismapped ${edit}`)).to.equal("0");
  });

  it("a drag goes from one menubutton to the next, and into its menu", () => {
    point(".a");
    button(true);
    point(".b");
    point(".b.menu", "Open");
    button(false);
    expect(outcome()).to.equal(".b.menu {}");
  });

  it("a click elsewhere chooses nothing, and gives an earlier grab back", () => {
    run("grab .");
    point(".a");
    button(true, false);
    expect(outcome()).to.equal("{} .a");
    display.input.moveTo({ x: 900, y: 900 });
    button(true, false);
    expect(outcome()).to.equal("{} .");
    expect(run("winfo ismapped .a.menu")).to.equal("0");
  });
});
