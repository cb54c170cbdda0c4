// Compares what the two canvas libraries draw. node-canvas is found if it is installed, or through NODE_PATH.
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { CANVAS, useLaunch } from "../../support/gui.js";
import { useWorkspace } from "../../support/shell.js";

const TEXT = `foreach font {TkDefaultFont TkFixedFont {{DejaVu Sans} 14 bold} {{DejaVu Serif} 16 italic}} {
  pack [label .text[incr count] -font $font -text "Hamburg \\u03a9\\u00e9 0123"] -anchor w
}`;
const IMAGES = `image create photo disc -data {
  <svg xmlns="http://www.w3.org/2000/svg" width="48" height="48">
    <rect width="48" height="48" fill="white"/><circle cx="24" cy="24" r="16" fill="gray"/>
  </svg>
}
pack [label .svg -image disc] [label .jpeg -image [image create photo -data [disc data -format jpeg]]]`;

function isInstalled() {
  try {
    return Boolean(createRequire(import.meta.url).resolve("canvas"));
  } catch {
    return false;
  }
}

describe("node-canvas", () => {
  const launch = useLaunch();
  const workspace = useWorkspace();

  before(function () {
    if (isInstalled()) return;
    if (CANVAS === "node-canvas") throw new Error("not installed: canvas");
    this.skip();
  });

  for (const [name, setup] of Object.entries({ text: TEXT, "SVG and JPEG": IMAGES })) {
    it(`draws ${name} much as Skia does`, async () => {
      const [skia, cairo] = await Promise.all(
        ["skia", "node-canvas"].map((canvas) => launch(undefined, { canvas, setup })),
      );
      writeFileSync(workspace.path("skia.png"), await skia.screenshot());
      await cairo.compareScreenshot(workspace.path("skia.png"), { tolerance: 128 });
    });
  }
});
