// What the world's scripts look like in each kind of widget.
import { spawnSync } from "node:child_process";
import { expect } from "chai";
import { startApplication } from "../../support/application.js";
import { channelsOf, cropped, rowsOf, spansOf } from "../../support/pictures.js";

const FONT = "{{DejaVu Sans} -24}";
const BARE = "-background white -borderwidth 0 -highlightthickness 0";
const EDITABLE = `-font ${FONT} ${BARE} -insertofftime 0 -insertbackground red -selectbackground blue -selectborderwidth 0`;

/** Scripts that show `$text` in black on white, as `.w`. */
const WIDGETS = {
  label: `label .w -font ${FONT} ${BARE} -text $text`,
  listbox: `listbox .w -font ${FONT} ${BARE}; .w insert end $text`,
  entry: `entry .w ${EDITABLE}; .w insert 0 $text`,
  text: `text .w ${EDITABLE} -padx 0; .w tag configure left -justify left; .w insert end $text left`,
  canvas: `canvas .w ${EDITABLE.replace(`-font ${FONT}`, "")}; .w create text 0 0 -anchor nw -font ${FONT} -text $text`,
  "ttk::label": `ttk::label .w -font ${FONT} -background white -text $text`,
  "ttk::entry": `ttk::entry .w -font ${FONT}; .w insert 0 $text`,
  "ttk::treeview": "ttk::treeview .w -show tree; .w insert {} end -text $text",
  tixHList: `tixHList .w ${BARE} -font ${FONT}; .w add 0 -text $text`,
};

/** Takes the borders from the themed widgets, and gives them the others' colours. */
const STYLES = `ttk::style layout TEntry Entry.textarea; ttk::style layout Treeview Treeview.treearea
  ttk::style configure . -background white -insertcolor red -selectbackground blue -selectborderwidth 0 -insertofftime 0
  ttk::style configure TEntry -insertwidth 2; ttk::style configure Treeview -font ${FONT} -rowheight 32`;

/** Scripts that put the cursor at `$from`, and that select from there up to `$to`. */
const EDITORS = {
  entry: [".w icursor $from", ".w selection range $from $to"],
  "ttk::entry": [".w icursor $from", ".w selection range $from $to"],
  text: [".w mark set insert 1.$from", ".w tag add sel 1.$from 1.$to"],
  canvas: [".w focus 1; .w icursor 1 $from", ".w select from 1 $from; .w select to 1 [expr {$to - 1}]"],
};

const HIDE_MARKS = `if {[catch {.w configure -selectbackground white -insertontime 0 -insertofftime 9}]} {
  ttk::style configure Unmarked.TEntry -selectbackground white -selectforeground black
  .w configure -style Unmarked.TEntry -state readonly
}`;

const [ALEF, BET, GIMEL] = "\u05d0\u05d1\u05d2";
const [BEH, LAM, ARABIC_ALEF] = "\u0628\u0644\u0627";
const isInk = (color) => channelsOf(color)[0] < 160;

/** Skips a test on a machine that has no such font, except under CI. */
function needsFont(test, pattern) {
  if (!spawnSync("fc-list", [pattern]).stdout?.length && process.env.CI !== "true") test.skip();
}

describe("the world's text on the screen", () => {
  let app, run, stop;

  before(() => {
    ({ app, run, stop } = startApplication());
    run(`package require Tix; ${STYLES}; . configure -background white; wm geometry . 200x50`);
  });
  after(() => stop());

  function show(widget, text, script = "") {
    run(`destroy .w; set text {${text}}; ${WIDGETS[widget]}; place .w -x 10 -y 5 -width 180; update; ${script}`);
    return rowsOf(app);
  }

  const picture = (widget, text) => cropped(show(widget, text));
  const width = (text) => Number(run(`font measure ${FONT} {${text}}`));

  /** The pieces of ink that blank columns part, from left to right. */
  function pieces(widget, text) {
    const rows = show(widget, text);
    return spansOf(rows, isInk).map(([from, to]) => cropped(rows.map((row) => row.slice(from, to))));
  }

  it("shows a soft hyphen, as stock does", () => {
    expect(picture("label", "a\u00adb")).to.eql(picture("label", "a-b"));
  });

  for (const widget of Object.keys(WIDGETS)) {
    describe(`in the ${widget} widget`, () => {
      it("shows an emoji in its colours", function () {
        needsFont(this, "Noto Color Emoji");
        const yellow = picture(widget, "🙂").flat().map(channelsOf);
        expect(yellow.filter(([red, green, blue]) => red > 220 && green > 160 && blue < 90)).to.have.length.above(200);
      });

      it("shows a sequence of emoji as one", function () {
        needsFont(this, "Noto Color Emoji");
        for (const sequence of ["👩‍🔬", "👍🏽", "🇧🇷"]) expect(picture(widget, sequence)[0].length).to.be.within(20, 32);
      });

      it("shows letters beyond the basic plane", () => {
        expect(picture(widget, "𝔸")).not.to.eql(picture(widget, "𝔹"));
      });

      it("shows Hebrew from right to left, within English", () => {
        const letters = ["a", GIMEL, BET, ALEF, "b"].flatMap((letter) => pieces(widget, letter));
        expect(pieces(widget, `a ${ALEF} ${BET} ${GIMEL} b`)).to.eql(letters);
      });

      it("mirrors brackets in Hebrew", () => {
        expect(pieces(widget, `${ALEF} ( ${BET}`)[1]).to.eql(pieces(widget, ")")[0]);
      });

      it("joins Arabic letters, and makes the ligature of lam and alef", () => {
        expect(pieces(widget, BEH.repeat(3))).to.have.length(1);
        expect(pieces(widget, [BEH, BEH, BEH].join("\u200c"))).to.have.length(3);
        expect(picture(widget, LAM + ARABIC_ALEF)).to.eql(picture(widget, "\ufefb"));
      });

      it("takes Chinese from an installed font", function () {
        needsFont(this, ":lang=zh-cn");
        const strokes = (rows) =>
          rows
            .map((row) => (isInk(row[row.length >> 1]) ? "#" : " "))
            .join("")
            .match(/#+/g);
        expect([..."一二三"].map((numeral) => strokes(picture(widget, numeral)).length)).to.eql([1, 2, 3]);
      });
    });
  }

  for (const [widget, [placeCursor, select]] of Object.entries(EDITORS)) {
    describe(`while the ${widget} widget is edited`, () => {
      const mixed = `ab${ALEF}${BET}${GIMEL}cd`;
      const edit = (text, script, from, to) =>
        show(widget, text, `focus -force .w; lassign {${from} ${to}} from to; ${script}`);
      const edges = (rows, color) => spansOf(rows, (each) => each === color).flatMap((span) => span.map((x) => x - 10));

      it("shows the cursor between the right two Hebrew letters", () => {
        const [left] = edges(edit(mixed, placeCursor, 3, 3), "ff0000");
        expect(left + 1).to.be.closeTo(width(`ab${GIMEL}${BET}`), 1);
      });

      it("shows a selection that crosses a change of direction in two parts", () => {
        const found = edges(edit(mixed, select, 1, 3), "0000ff");
        const expected = ["a", "ab", `ab${GIMEL}${BET}`, `ab${GIMEL}${BET}${ALEF}`].map(width);
        expect(found).to.have.length(4);
        for (const [index, edge] of found.entries()) expect(edge).to.be.closeTo(expected[index], 1);
      });

      it("keeps an Arabic word's form when part of it is selected", () => {
        const word = BEH.repeat(4);
        const whole = picture(widget, word);
        expect(cropped(edit(word, `${HIDE_MARKS}; ${select}`, 1, 3))).to.eql(whole);
      });
    });
  }

  it("uses the OpenType twin of a Type 1 font", function () {
    needsFont(this, "C059:fontformat=CFF");
    expect(run("font actual C059 -family")).to.equal("C059");
  });
});
