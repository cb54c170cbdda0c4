import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { importSources } from "../../support/sources.js";

const { openDisplay, screenshot, pngFormat, keysymByName, keysymName, Font, BLACK, WHITE } = await importSources(
  "host/display/index.ts",
  "tk/images/formats/png.ts",
  "tk/input/keysyms.ts",
  "tk/fonts/font.ts",
  "tk/paint/color.ts",
);

const host = {
  root: fileURLToPath(new URL("../../..", import.meta.url)),
  require: createRequire(import.meta.url),
  clock: { monotonic: () => 0 },
};

describe("the headless display", () => {
  let display;
  let queue;
  let events;

  /** The events since the last call, each as the words that `summarize` gives. */
  function heard(summarize) {
    for (const run of queue.splice(0)) run();
    return events.splice(0).map(summarize).join(", ");
  }

  function show(title, x, y) {
    const surface = display.createSurface();
    surface.setHints({ title });
    surface.resize(40, 30);
    surface.move(x, y);
    surface.setState("normal");
    heard(String);
    return surface;
  }

  const where = ({ type, surface }) => `${type} ${surface.hints.title}`;

  beforeEach(() => {
    [queue, events] = [[], []];
    display = openDisplay({ host, loop: { queue: (run) => queue.push(run) }, headless: true });
    display.listen((event) => events.push(event));
  });

  it("focuses what is clicked, and keeps a drag with it", () => {
    show("a", 0, 0);
    show("b", 100, 0);
    display.input.moveTo({ x: 5, y: 5 });
    display.input.setButton(1, true);
    display.input.moveTo({ x: 105, y: 5 });
    display.input.setButton(1, false);
    expect(heard(where)).to.equal(
      "enter a, motion a, focusOut b, focusIn a, buttonPress a, leave a, motion a, buttonRelease a, enter b",
    );
  });

  it("types any text, and control characters", () => {
    show("a", 0, 0);
    display.input.type("A€я\n");
    display.input.setKey(keysymByName("Control_L"), true);
    display.input.type("c");
    const typed = heard(({ type, keysym, state, text }) =>
      type === "keyPress" ? [keysymName(keysym), state, text] : "",
    );
    expect(typed.replace(/(, )+/g, " ")).to.equal(
      "A,1,A EuroSign,0,€ Cyrillic_ya,0,я Return,0,\r Control_L,0, c,4,\x03 ",
    );
  });

  it("keeps a user's resizing within the hints", () => {
    const surface = show("a", 0, 0);
    surface.setHints({ size: { minimum: { width: 20, height: 20 }, increment: { width: 10, height: 1 } } });
    surface.drag({ x: 1, y: 2, width: 57, height: 3 });
    surface.askToClose();
    expect(surface.bounds).to.deep.equal({ x: 1, y: 2, width: 50, height: 20 });
    expect(heard(where)).to.equal("configure a, protocol a");
  });

  it("takes a screenshot in stacking order", () => {
    const [lower, upper] = [show("lower", 10, 10), show("upper", 20, 10)];
    lower.painter.fillRectangle(WHITE, 0, 0, 40, 30);
    upper.painter.fillRectangle(BLACK, 0, 0, 40, 30);
    lower.restack("above");
    const { width, height, data } = pngFormat(display.codecs).read(screenshot(display), []);
    expect([width, height, data[4 * 39], data[4 * 40]]).to.deep.equal([50, 30, 255, 0]);
  });

  it("draws glyphs upright and turned", () => {
    const face = display.typesetter.face({ family: "sans-serif", pixelSize: 13.33, isBold: false, isItalic: false });
    const font = new Font({}, face, 13.33);
    const box = (angle) => ["left", "top", "width", "height"].map((field) => font.glyph(72, angle)[field]);
    expect(box(0)).to.deep.equal([1, -10, 8, 10]);
    expect(box(90)).to.deep.equal([-10, -9, 10, 8]);
  });
});
