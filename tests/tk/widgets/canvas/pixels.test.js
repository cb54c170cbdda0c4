import { expect } from "chai";
import { startApplication } from "../../../support/application.js";
import { rowsOf } from "../../../support/pictures.js";

const MARKS = { ffffff: ".", "000000": "#", ff0000: "r" };

describe("the canvas's pixels", () => {
  /** The picture is as stock draws it on X. */
  function draws(title, script, picture) {
    it(title, () => {
      const { app, run, stop } = startApplication();
      run("pack [canvas .c -width 12 -height 6 -background white -highlightthickness 0]");
      run(script);
      const rows = rowsOf(app).map((row) => row.map((color) => MARKS[color] ?? "?").join(""));
      stop();
      expect(rows).to.deep.equal(picture.trim().split(/\s+/));
    });
  }

  draws(
    "a rectangle's outline straddles its edge",
    `.c create rectangle 2 1 8 4 -fill red`,
    `............
     ..#######...
     ..#rrrrr#...
     ..#rrrrr#...
     ..#######...
     ............`,
  );

  draws(
    "a flat rectangle takes one pixel, which at 0 is out of sight",
    `.c create rectangle 0 0 0 4 -fill red -outline {}
    .c create rectangle 5 1 5 4 -fill red -outline {}
    .c create rectangle 7.7 3 8.1 3 -fill red -outline {}`,
    `............
     .....r......
     .....r......
     .....r.r....
     ............
     ............`,
  );

  draws(
    "a circle is filled and outlined",
    `.c create oval 1 0 6 5 -fill red`,
    `..####......
     .##rr##.....
     .#rrrr#.....
     .#rrrr#.....
     .##rr##.....
     ..####......`,
  );

  draws(
    "a line has dashes, and an arrow",
    `.c create line 0 0 11 0 -dash {3 1}
    .c create line 0 3 11 3 -arrow last -arrowshape {4 4 2} -fill red`,
    `###.###.###.
     .......rr...
     .......rrr..
     rrrrrrrrrrr.
     .......rrr..
     .......rr...`,
  );

  draws(
    "a polygon is stippled",
    `.c create polygon 0 0 11 0 0 6 -fill red -stipple gray50`,
    `r.r.r.r.r.r.
     .r.r.r.r.r..
     r.r.r.r.....
     .r.r.r......
     r.r.........
     .r..........`,
  );

  draws(
    "an item that moves uncovers what lay below",
    `.c create rectangle 1 1 5 4 -fill red -outline {}
    .c create rectangle 2 2 4 5 -fill black -outline {}
    update
    .c move 2 6 0`,
    `............
     .rrrr.......
     .rrrr...##..
     .rrrr...##..
     ........##..
     ............`,
  );

  draws(
    "a disabled item has its disabled colour",
    `.c create rectangle 1 1 4 3 -fill black -outline {} -disabledfill red -state disabled`,
    `............
     .rrr........
     .rrr........
     ............
     ............
     ............`,
  );
});
