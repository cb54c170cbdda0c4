import { expect } from "chai";
import { startApplication } from "../../support/application.js";
import { rowsOf } from "../../support/pictures.js";

// biome-ignore format: a table
const MARKS = {
  "d9d9d9": ".", "dcdad5": ",", "ffffff": "W", "000000": "#", "828282": "d", "ff0000": "r",
  "0000ff": "b", "c3c3c3": "t", "4a6984": "S", "ececec": "a", "757575": "e", "8e8e8e": "f",
  "414141": "g", "888888": "h", "aaaaaa": "i", "9e9a91": "j", "eeebe7": "k", "cfcdc8": "l",
  "bab5ab": "m", "999999": "n", "e6e6e6": "o", "a5b4c2": "p", "2c3f4f": "q",
};

// The pictures are stock's.
describe("the themed widgets' pixels", () => {
  let app, run, stop;

  /** `script` makes the widget .w. */
  const show = (theme, script, geometry = "") =>
    run(`ttk::style theme use ${theme}; update; ${script}; place .w -x 0 ${geometry}`);

  function expectPicture(picture) {
    const { width, height } = app.window(".w");
    const marks = (row) =>
      row
        .slice(0, width)
        .map((color) => MARKS[color] ?? "?")
        .join("");
    expect(rowsOf(app).slice(0, height).map(marks)).to.eql(picture.trim().split(/\s+/));
  }

  beforeEach(() => {
    ({ app, run, stop } = startApplication());
    run(`image create photo dot -width 2 -height 2
      dot put red -to 0 0 2 2
      image create photo tile -width 4 -height 3
      tile put {{red blue white red} {blue white black blue} {red blue white red}}`);
  });
  afterEach(() => stop());

  for (const theme of ["default", "alt", "clam", "classic"]) {
    it(`${theme}: what slides leaves no trace`, () => {
      run(`ttk::style theme use ${theme}
        pack [ttk::scrollbar .a -orient horizontal] [ttk::scale .b -variable v] [ttk::progressbar .c -maximum 1 -variable v] -fill x`);
      for (const value of [0.5, 0.9, 0.02, 0.6, 0]) {
        run(`set v ${value}; .a set $v [expr {$v + 0.1}]`);
        const patched = rowsOf(app);
        run("foreach w {.a .b .c} {$w state user1; $w state !user1}");
        expect(patched).to.eql(rowsOf(app));
      }
    });
  }

  it("default: a pressed button sinks with its image, inside a dotted focus ring", () => {
    show("default", "ttk::button .w -image dot -padding 1; .w state {pressed focus}");
    expectPicture(`
      ddddddddd
      d##.#.#.W
      d......#W
      d#......W
      d...rr.#W
      d#..rr..W
      d......#W
      d#.#.#..W
      dWWWWWWWW`);
  });

  it("default: an empty anchor in a style centres", () => {
    show(
      "default",
      "ttk::style configure Toolbutton -anchor {} -padding 0; ttk::button .w -image dot -style Toolbutton",
      "-width 8",
    );
    expectPicture(`
      ........
      ...rr...
      ...rr...
      ........`);
  });

  it("default: a disabled image is greyed", () => {
    show("default", "ttk::label .w -image dot -state disabled", "-width 4 -height 4");
    expectPicture(`
      ....
      ..r.
      .r..
      ....`);
  });

  it("default: a selected radiobutton is a filled diamond", () => {
    show("default", "ttk::radiobutton .w -image dot; .w state {!alternate selected}", "-width 15");
    expectPicture(`
      ...............
      ...............
      ...............
      ...............
      ....dd.........
      ...dSSd........
      ..dSSSSd.......
      .WSSSSSSW......
      ..WSSSSW.......
      ...WSSW........
      ....WW.........
      ...............
      ...............
      ...............
      ...............
      ...............
      ...............
      ...............
      ...............`);
  });

  it("default: the arrow under the pointer lights up alone", () => {
    show(
      "default",
      "ttk::scrollbar .w -orient horizontal; .w set 0 0.5; place .w -width 34; update; event generate .w <Motion> -x 4 -y 6",
      "-width 34 -height 15",
    );
    expectPicture(`
      eeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeee
      eWWWWWWWWWWWWWWWWWWWWWtWWWWWWWWWWW
      eWaaaaaaaafW.........dtW........dW
      eWaaaaaaaafW.........dtW........dW
      eWaaaaa#aafW.........dtW..#.....dW
      eWaaaa##aafW.........dtW..##....dW
      eWaaa###aafW.........dtW..###...dW
      eWaa####aafW.........dtW..####..dW
      eWaaa###aafW.........dtW..###...dW
      eWaaaa##aafW.........dtW..##....dW
      eWaaaaa#aafW.........dtW..#.....dW
      eWaaaaaaaafW.........dtW........dW
      eWaaaaaaaafW.........dtW........dW
      eWfffffffffWddddddddddtWdddddddddW
      eWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW`);
  });

  it("default: a sizegrip has three ridges", () => {
    show("default", "ttk::sizegrip .w");
    expectPicture(`
      ..............W
      .............Wd
      ............Wdd
      ...........Wdd.
      ..........Wdd..
      .........Wdd..W
      ........Wdd..Wd
      .......Wdd..Wdd
      ......Wdd..Wdd.
      .....Wdd..Wdd..
      ....Wdd..Wdd..W
      ...Wdd..Wdd..Wd
      ..Wdd..Wdd..Wdd
      .Wdd..Wdd..Wdd.
      Wdd..Wdd..Wdd..`);
  });

  it("default: an image element repeats its middle and edges", () => {
    show(
      "default",
      "ttk::style element create tiled image tile -border 1; ttk::style layout Tiled tiled; ttk::frame .w -style Tiled",
      "-width 9 -height 5",
    );
    expectPicture(`
      rbWbWbWbr
      bW#W#W#Wb
      bW#W#W#Wb
      bW#W#W#Wb
      rbWbWbWbr`);
  });

  it("alt: a default button has a ring and a border of four shades", () => {
    show("alt", "ttk::button .w -image dot -default active -padding 0");
    expectPicture(`
      ggggggggggg
      gWWWWWWWWgg
      gW......dgg
      gW......dgg
      gW..rr..dgg
      gW..rr..dgg
      gW......dgg
      gW......dgg
      gWdddddddgg
      ggggggggggg
      ggggggggggg`);
  });

  it("alt: a selected checkbutton has a tick", () => {
    show("alt", "ttk::checkbutton .w -image dot -padding 0; .w state selected", "-width 13");
    expectPicture(`
      .............
      .............
      hhhhhhhhhhhhi
      hgggggggggg.i
      hgiiiiiiiii.i
      hgiiiiiii#i.i
      hgiiiiii##i.i
      hgi#iii###i.i
      hgi##i###ii.i
      hgi#####iii.i
      hgii###iiii.i
      hgiii#iiiii.i
      hgiiiiiiiii.i
      h...........i
      iiiiiiiiiiiii
      .............
      .............`);
  });

  it("alt: a scale runs in a groove", () => {
    show("alt", "ttk::scale .w -length 20 -value 1");
    expectPicture(`
      ...........WWWWWWWWg
      ...........W......dg
      ...........W......dg
      ...........W......dg
      ...........W......dg
      ...........W......dg
      ...........W......dg
      eeeeeeeeeeeW......dg
      ettttttttttW......dg
      ettttttttttW......dg
      eWWWWWWWWWWW......dg
      ...........W......dg
      ...........W......dg
      ...........W......dg
      ...........W......dg
      ...........W......dg
      ...........W......dg
      ...........Wdddddddg
      ...........ggggggggg`);
  });

  it("clam: a button's outline has no corners", () => {
    show("clam", "ttk::button .w -image dot -padding 0");
    expectPicture(`
      ,jjjjjj,
      jkkkkklj
      jk,,,,lj
      jk,rr,lj
      jk,rr,lj
      jk,,,,lj
      jllllllj
      ,jjjjjj,`);
  });

  it("clam: a selected checkbutton has a cross", () => {
    show("clam", "ttk::checkbutton .w -image dot -padding 0; .w state {!alternate selected}", "-width 15");
    expectPicture(`
      ,,,,,,,,,,,,,,,
      ,jjjjjjjjjjj,,,
      ,jWWWWWWWWWl,,,
      ,jW##WWW##Wl,,,
      ,jW###W###Wl,,,
      ,jWW#####WWl,,,
      ,jWWW###WWWl,,,
      ,jWW#####WWl,,,
      ,jW###W###Wl,,,
      ,jW##WWW##Wl,,,
      ,jWWWWWWWWWl,,,
      ,jllllllllll,,,`);
  });

  it("clam: a progressbar is a raised bar in a trough", () => {
    show("clam", "ttk::progressbar .w -value 60 -length 20", "-height 10");
    expectPicture(`
      jjjjjjjjjjjjjjjjjjjj
      jmmmmmmmmmmmmmmmmmmj
      jmmjjjjjjmmmmmmmmmmj
      jmjkkkkkljmmmmmmmmmj
      jmjk,,,,ljmmmmmmmmmj
      jmjk,,,,ljmmmmmmmmmj
      jmjlllllljmmmmmmmmmj
      jmmjjjjjjmmmmmmmmmmj
      jmmmmmmmmmmmmmmmmmmj
      jjjjjjjjjjjjjjjjjjjj`);
  });

  it("classic: a focused default button has two rings", () => {
    show("classic", "ttk::button .w -image dot -default active -padding 0; .w state focus");
    expectPicture(`
      ###################
      #.................#
      #.................#
      #..ddddddddddddd..#
      #..d...........W..#
      #..d...........W..#
      #..d..WWWWWWW..W..#
      #..d..WWWWWWd..W..#
      #..d..WWrr.dd..W..#
      #..d..WWrr.dd..W..#
      #..d..WW...dd..W..#
      #..d..WWddddd..W..#
      #..d..Wdddddd..W..#
      #..d...........W..#
      #..d...........W..#
      #..dWWWWWWWWWWWW..#
      #.................#
      #.................#
      ###################`);
  });

  it("classic: a scrollbar's arrows are bevelled triangles", () => {
    show("classic", "ttk::scrollbar .w -orient horizontal; .w set 0 0.5", "-width 44");
    expectPicture(`
      eeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeee
      eeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeW
      eetttttttttttttttWWWWWWWWWWtttttttttttttttWW
      eetttttttttttttWWWWWWWWWWWdWWWttttttttttttWW
      eetttttttttttWWWdWW......ddWWWWWttttttttttWW
      eetttttttttWWWWddWW......ddWWWWWWWttttttttWW
      eetttttttWWWW..ddWW......ddWW...WWWWttttttWW
      eetttttWWWW....ddWW......ddWW.....WWWWttttWW
      eetttWWWW......ddWW......ddWW.......WWWWttWW
      eedddd.........ddWW......ddWW.........ddddWW
      eettdddd.......ddWW......ddWW........ddddtWW
      eettttdddd.....ddWW......ddWW......ddddtttWW
      eettttttdddd...ddWW......ddWW....ddddtttttWW
      eettttttttdddd.ddWW......ddWW..ddddtttttttWW
      eettttttttttdddddWW......ddWWddddtttttttttWW
      eettttttttttttdddWWddddddddWWddtttttttttttWW
      eettttttttttttttdWdddddddddWdtttttttttttttWW
      eeWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW
      eWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW`);
  });

  it("default: the selected tab joins its page", () => {
    show(
      "default",
      `ttk::style configure TNotebook -mintabwidth 0; ttk::style configure TNotebook.Tab -padding 0; ttk::style map TNotebook.Tab -padding {}
      ttk::notebook .w; foreach page {a b} {.w add [frame .w.$page -bg blue -height 1] -image dot}`,
    );
    expectPicture(`
      ..Wd....We....
      .W..d..Wtte...
      W.rr.dWtrrte..
      W.rr.dWtrrte..
      W....dWtttte..
      W....dWWWWWWWW
      Wbbbbbbbbbbbbd
      Wddddddddddddd`);
  });

  it("clam: tabs share their sides", () => {
    show(
      "clam",
      `ttk::style configure TNotebook -mintabwidth 0; ttk::style configure TNotebook.Tab -padding 0; ttk::style map TNotebook.Tab -padding {}
      ttk::notebook .w; foreach page {a b} {.w add [frame .w.$page -bg blue -height 1] -image dot}`,
    );
    expectPicture(`
      ,jjjjjjj,jjjjjj,,,,,
      jkkkkkkkjllllllj,,,,
      jk,,,,,,jlmmmmmj,,,,
      jk,rr,,,jlmrrmmj,,,,
      jk,rr,,,jlmrrmmj,,,,
      jk,,,,,,jlmmmmmj,,,,
      jk,,,,,,jjjjjjjjjjj,
      jk,,,,,,,kkkkkkkkklj
      jkbbbbbbbbbbbbbbbblj
      jllllllllllllllllllj
      ,jjjjjjjjjjjjjjjjjj,`);
  });

  it("clam: a sash has a grip", () => {
    show("clam", "ttk::panedwindow .w; foreach pane {a b} {.w add [frame .w.$pane -bg blue -width 24 -height 1]}");
    expectPicture(`
      bbbbbbbbbbbbbbbbbbbbbbbb
      ,,,,,,,,,,,,,,,,,,,,,,,,
      ,,jkjkjkjkjkjkjkjkjkjk,,
      ,,jkjkjkjkjkjkjkjkjkjk,,
      ,,jkjkjkjkjkjkjkjkjkjk,,
      ,,jkjkjkjkjkjkjkjkjkjk,,
      ,,,,,,,,,,,,,,,,,,,,,,,,
      bbbbbbbbbbbbbbbbbbbbbbbb`);
  });

  it("classic: a sash has a groove and a handle", () => {
    show("classic", "ttk::panedwindow .w; foreach pane {a b} {.w add [frame .w.$pane -bg blue -width 24 -height 1]}");
    expectPicture(`
      bbbbbbbbbbbbbbbbbbbbbbbb
      ........................
      ........................
      ........WWWWWWWW........
      ........W......d........
      ........W......d........
      ddddddddW......ddddddddd
      WWWWWWWWW......dWWWWWWWW
      ........W......d........
      ........W......d........
      ........Wddddddd........
      ........................
      ........................
      bbbbbbbbbbbbbbbbbbbbbbbb`);
  });

  it("default: an open item that is selected has a white triangle", () => {
    show(
      "default",
      `ttk::style configure Treeview -rowheight 16
      ttk::treeview .w -show tree -height 1; .w column #0 -width 24; .w insert [.w insert {} end -image dot -open 1] end; .w selection set I001`,
    );
    expectPicture(`
      nnnnnnnnnnnnnnnnnnnnnnnnnn
      nSSSSSSSSSSSSSSSSSSSSSSSSo
      nSSSSSSSSSSSSSSSSSSSSSSSSo
      nSSSSSSSSSSSSSSSSSSSSSSSSo
      nSSSSSSSSSSSSSSSSSSSSSSSSo
      nSSSSSSSSSSSSSSSSSSSSSSSSo
      nSSSSSSSSSSSSSSSSSSSSSSSSo
      nSSSSSSSSSSSSSSSSSSSSSSSSo
      nSSSSSSSSSSSSSSSSSSrrSSSSo
      nSSWWWWWWWWWWWSSSSSrrSSSSo
      nSSSWSSSSSSSWSSSSSSSSSSSSo
      nSSSSWSSSSSWSSSSSSSSSSSSSo
      nSSSSSWSSSWSSSSSSSSSSSSSSo
      nSSSSSSWSWSSSSSSSSSSSSSSSo
      nSSSSSSSWSSSSSSSSSSSSSSSSo
      nSSSSSSSSSSSSSSSSSSSSSSSSo
      nSSSSSSSSSSSSSSSSSSSSSSSSo
      nooooooooooooooooooooooooo`);
  });

  it("alt: a closed item has a plus", () => {
    show(
      "alt",
      `ttk::style configure Treeview -rowheight 16
      ttk::treeview .w -show tree -height 1; .w column #0 -width 24; .w insert [.w insert {} end -image dot -open 0] end; .w selection set {}`,
    );
    expectPicture(`
      nnnnnnnnnnnnnnnnnnnnnnnnnnnW
      ngggggggggggggggggggggggggoW
      ngWWWWWWWWWWWWWWWWWWWWWWWWoW
      ngWWWWWWWWWWWWWWWWWWWWWWWWoW
      ngWWWWWWWWWWWWWWWWWWWWWWWWoW
      ngWW#########WWWWWWWWWWWWWoW
      ngWW#WWWWWWW#WWWWWWWWWWWWWoW
      ngWW#WWW#WWW#WWWWWWWWWWWWWoW
      ngWW#WWW#WWW#WWWWWWWWWWWWWoW
      ngWW#W#####W#WWWWrrWWWWWWWoW
      ngWW#WWW#WWW#WWWWrrWWWWWWWoW
      ngWW#WWW#WWW#WWWWWWWWWWWWWoW
      ngWW#WWWWWWW#WWWWWWWWWWWWWoW
      ngWW#########WWWWWWWWWWWWWoW
      ngWWWWWWWWWWWWWWWWWWWWWWWWoW
      ngWWWWWWWWWWWWWWWWWWWWWWWWoW
      ngWWWWWWWWWWWWWWWWWWWWWWWWoW
      ngWWWWWWWWWWWWWWWWWWWWWWWWoW
      nooooooooooooooooooooooooooW
      WWWWWWWWWWWWWWWWWWWWWWWWWWWW`);
  });

  it("default: an entry's selection is raised", () => {
    show("default", "ttk::entry .w -font {{DejaVu Sans Mono} -6} -width 3; .w insert 0 {   }; .w selection range 1 2");
    expectPicture(`
      nnnnnnnnnnnnnnnn
      nWWWWppppppWWWWo
      nWWWWpSSSSqWWWWo
      nWWWWpSSSSqWWWWo
      nWWWWpSSSSqWWWWo
      nWWWWpSSSSqWWWWo
      nWWWWpSSSSqWWWWo
      nWWWWpSSSSqWWWWo
      nWWWWpSSSSqWWWWo
      nWWWWpSSSSqWWWWo
      nWWWWpqqqqqWWWWo
      nooooooooooooooo`);
  });
});
