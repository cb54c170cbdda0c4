// Questions about a picture's pixels.

/** The pixels of an application's main window, as rows of colours such as "ff0000". */
export function rowsOf(app) {
  const { data, width, height } = app.root.wm.surface.pixmap.toPicture();
  const hex = Buffer.from(data).toString("hex");
  const color = (at) => hex.slice(8 * at, 8 * at + 6);
  return Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => color(y * width + x)));
}

export const channelsOf = (color) => [...Buffer.from(color, "hex")];

/** The stretches of columns in which some pixel is wanted, as pairs of the first and the one after the last. */
export function spansOf(rows, isWanted) {
  const marks = rows[0].map((_, x) => (rows.some((row) => isWanted(row[x])) ? "#" : " ")).join("");
  return Array.from(marks.matchAll(/#+/g), ({ 0: span, index }) => [index, index + span.length]);
}

/** The smallest part of a picture that holds all that is not white. */
export function cropped(rows) {
  const isInk = (color) => color !== "ffffff";
  const spans = spansOf(rows, isInk);
  const inked = rows.map((row) => row.some(isInk));
  return rows
    .slice(inked.indexOf(true), inked.lastIndexOf(true) + 1)
    .map((row) => row.slice(spans[0][0], spans.at(-1)[1]));
}
