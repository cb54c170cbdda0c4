import { expect } from "chai";
import { importSources } from "../../support/sources.js";

const { Pixmap, BLACK, WHITE, parseColor, builtInBitmap } = await importSources(
  "tk/paint/pixmap.ts",
  "tk/paint/color.ts",
  "tk/images/built-in-bitmaps.ts",
);

const GREY = parseColor("#808080");
const MARKS = new Map([
  [WHITE.rgb, "."],
  [BLACK.rgb, "#"],
  [GREY.rgb, "o"],
  [GREY.light.rgb, "L"],
  [GREY.dark.rgb, "D"],
]);

/** A test that paints on white. The picture is rows of marks, with spaces between them. */
function paints(title, picture, paint) {
  it(title, () => {
    const rows = picture.split(" ");
    const pixmap = new Pixmap(rows[0].length, rows.length);
    pixmap.pixels.fill(WHITE.rgb);
    paint(pixmap.painter);
    const marks = Array.from(pixmap.pixels, (rgb) => MARKS.get(rgb) ?? "?").join("");
    expect(marks.match(new RegExp(`.{${pixmap.width}}`, "g"))).to.deep.equal(rows);
  });
}

describe("the painter", () => {
  const box = { x: 0, y: 0, width: 4, height: 4, start: 0, extent: 360 };

  paints("clips and translates", "#... .... ..#. ....", (painter) => {
    painter.save();
    painter.translate(1, 1);
    painter.clipTo(1, 1, 1, 1);
    painter.fillRectangle(BLACK, -1e9, -1e9, 2e9, 2e9);
    painter.restore();
    painter.fillRectangle(BLACK, 0, 0, 1, 1);
  });
  paints("centres an outline on its edges", "#### #..# ####", (painter) => painter.strokeRectangle(BLACK, 0, 0, 3, 2));
  paints("leaves out a polygon's right and bottom edges", "###. ##.. #... ....", (painter) =>
    painter.fillPolygon(BLACK, [0, 0, 3, 0, 0, 3]),
  );
  paints("draws both ends of a thin line", "##... ..###", (painter) => {
    painter.strokeLines(BLACK, [0, 0, 3, 1]);
    painter.strokeLines(BLACK, [4, 1, 4, 1]);
  });
  paints("mitres a corner", "#### #### ..## ..##", (painter) =>
    painter.strokeLines(BLACK, [0, 1, 3, 1, 3, 4], { width: 2 }),
  );
  paints("projects caps", ".####. .####.", (painter) =>
    painter.strokeLines(BLACK, [2, 1, 4, 1], { width: 2, cap: "projecting" }),
  );
  paints("dashes from an offset", "##.###.#", (painter) =>
    painter.strokeLines(BLACK, [0, 0, 8, 0], { dashes: [3, 1], dashOffset: 1 }),
  );
  paints("fills a circle", "..#.. .###. ####. .###. .....", (painter) => painter.fillArc(BLACK, box));
  paints("outlines a circle", ".###. #...# #...# #...# .###.", (painter) => painter.strokeArc(BLACK, box));
  paints("stipples", "#.#. .#.#", (painter) =>
    painter.fillRectangle({ color: BLACK, stipple: builtInBitmap("gray50") }, 0, 0, 4, 2),
  );
  paints("draws a bitmap in two colours", ".#o#", (painter) =>
    painter.drawBitmap(builtInBitmap("gray50"), 1, 0, BLACK, GREY),
  );
  paints("blends a picture", "#o.", (painter) => {
    painter.drawPicture({ width: 3, height: 1, data: Uint8Array.of(0, 0, 0, 255, 0, 0, 0, 127, 0, 0, 0, 0) }, 0, 0);
  });
  paints("raises a border", "LLLLL LLLLD LLoDD LLDDD LDDDD", (painter) =>
    painter.fillBorder(GREY, 0, 0, 5, 5, 2, "raised"),
  );
  paints("cuts a groove", "DDDDD DLLLL DL.DL DLDDL DLLLL", (painter) =>
    painter.drawBorder(GREY, 0, 0, 5, 5, 2, "groove"),
  );
  paints("copies an area onto itself", "#. #. .#", (painter) => {
    painter.fillRectangle(BLACK, 0, 0, 1, 1);
    painter.fillRectangle(BLACK, 1, 1, 1, 1);
    painter.copyArea(0, 0, 2, 3, 0, 1);
  });

  it("shades as stock does", () => {
    const shadows = (name) => [parseColor(name).light, parseColor(name).dark].map(({ rgb }) => rgb.toString(16));
    expect(["#d9d9d9", "white", "black"].flatMap(shadows).join(" ")).to.equal(
      "ffffff 828282 e6e6e6 999999 7f7f7f 3f3f3f",
    );
  });

  it("keeps the pixels that fit as it is resized", () => {
    const pixmap = new Pixmap(3, 3);
    pixmap.pixels.set([1, 2, 3, 4, 5, 6, 7, 8, 9]);
    pixmap.resize(2, 3);
    expect([...pixmap.pixels]).to.deep.equal([1, 2, 4, 5, 7, 8]);
    pixmap.resize(4, 2);
    expect([...pixmap.pixels]).to.deep.equal([1, 2, 1, 1, 4, 5, 1, 1]);
    pixmap.resize(4, 3);
    expect([...pixmap.pixels]).to.deep.equal([1, 2, 1, 1, 4, 5, 1, 1, 1, 1, 1, 1]);
  });

  it("reports only what it touched", () => {
    const pixmap = new Pixmap(100, 100);
    pixmap.damage.take();
    pixmap.painter.fillRectangle(BLACK, 3, 8, 5, 16);
    pixmap.painter.fillRectangle(BLACK, 90, 96, 50, 50);
    expect(pixmap.damage.take()).to.deep.equal([
      { x: 3, y: 8, width: 5, height: 16 },
      { x: 90, y: 96, width: 10, height: 4 },
    ]);
    expect(pixmap.damage.take()).to.deep.equal([]);
  });
});
