// Random messages to the web display. FUZZ_SEED and FUZZ_ROUNDS choose others, and more.
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import fc from "fast-check";
import { connect, HELLO, startServed } from "../../support/served.js";
import { useWorkspace } from "../../support/shell.js";
import { eventually } from "../../support/xvfb.js";

const FORM = fileURLToPath(new URL("../browser/form/form.tcl", import.meta.url));
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 10);
const MESSAGES_PER_ROUND = 150;

const mostly = (usual, rare) => fc.oneof({ arbitrary: usual, weight: 12 }, rare);
const extreme = fc.constantFrom(-1, 0, 2 ** 15, 2 ** 31, -(2 ** 31), 2 ** 53 - 1, 1 - 2 ** 53);
const upTo = (max) => mostly(fc.noBias(fc.nat(max)), extreme);
const anyText = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.constantFrom("__proto__", "[exit]", "%W", "\ud800", "\0", "{"),
);
const among = (...words) => mostly(fc.constantFrom(...words), anyText);
const KEYS = "Enter Tab Escape Backspace Delete ArrowDown ArrowRight Home End Shift Control Alt F10 F2 Paste a v z /";

/** Well-formed messages, mostly about what the page has been told of. */
function messagesAbout(windows, nodes) {
  const [id, node] = [mostly(fc.constantFrom(...windows), extreme), among(...nodes)];
  const modifiers = mostly(fc.constantFrom(0, 0, 0, 1, 4, 8), upTo(2 ** 16));
  const pointer = { x: upTo(400), y: upTo(400), modifiers };
  const scale = fc.constantFrom(1, 1, 1.25, 2, 1e-9, 8, 1e300);
  const viewport = { width: upTo(900), height: upTo(700), scale };
  const isDown = fc.boolean();
  const kind = (weight, type, fields) => ({ weight, arbitrary: fc.record({ type: fc.constant(type), ...fields }) });
  return fc.oneof(
    kind(1, "viewport", viewport),
    kind(2, "shown", { serial: upTo(1000) }),
    kind(2, "presence", { hasFocus: fc.boolean() }),
    kind(10, "move", pointer),
    kind(30, "button", { ...pointer, button: mostly(fc.constantFrom(1, 1, 1, 2, 3, 4, 5), upTo(10)), isDown }),
    kind(30, "key", { key: among(...KEYS.split(" "), " "), code: among("KeyV", "Numpad1", ""), modifiers, isDown }),
    kind(4, "text", { text: anyText }),
    kind(2, "clipboard", { text: anyText, isKnown: fc.boolean() }),
    kind(2, "drag", {
      id,
      x: upTo(99),
      y: upTo(99),
      width: upTo(500),
      height: upTo(500),
      edges: among("", "nw", "se"),
    }),
    kind(3, "window", { id, action: among("raise", "raise", "raise", "close", "iconify", "zoom") }),
    kind(8, "activate", { node }),
    kind(4, "focus", { node }),
    kind(4, "select", { node, start: upTo(9), end: upTo(9) }),
  );
}

/** Cut short, with a field of another type, or nothing like a message. */
function spoilt(messages) {
  const withField = (message, index, value) => ({ ...message, [Object.keys(message).at(-index)]: value });
  return fc.oneof(
    fc.tuple(messages, fc.nat(20)).map(([message, length]) => JSON.stringify(message).slice(0, length)),
    fc.tuple(messages, fc.nat(1), fc.jsonValue()).map((parts) => JSON.stringify(withField(...parts))),
    fc.json(),
    fc.uint8Array(),
  );
}

describe("the web display, sent random messages", () => {
  const workspace = useWorkspace();

  it(`raises no error, and goes on answering (seed ${SEED})`, async function () {
    this.timeout(60_000 + 5000 * ROUNDS);
    // The form's own scripts may fail, when its dialog is opened twice or the clipboard is empty. Tk's may not.
    workspace.write(
      "form.tcl",
      `proc bgerror {message} {
         if {![regexp {CLIPBOARD|confirm|"line"} $message]} {puts stderr $::errorInfo}
       }
       source {${FORM}}`,
    );
    const { session, url } = await startServed(workspace, ["--web", "form.tcl"]);
    const greeting = session.stderr;
    for (let round = 0; round < ROUNDS; round++) {
      const { socket, send, updates } = await connect(url);
      socket.on("message", () => {
        const { type, serial } = updates.at(-1);
        send(type === "update" ? { type: "shown", serial } : { type: "clipboard", text: "", isKnown: false });
      });
      const greet = async (count) => {
        send(HELLO);
        await eventually(
          () => updates.filter(({ isFirst }) => isFirst).length === count || session.stderr !== greeting,
          true,
        );
        expect(session.stderr, `round ${round}`).to.equal(greeting);
      };
      await greet(1);
      await eventually(() => updates.some(({ scene }) => scene?.windows.length > 0), true);
      const windows = updates.flatMap(({ scene }) => scene?.windows.map(({ id }) => id) ?? []);
      const nodes = updates.flatMap(({ tree }) => tree?.changed.map(([id]) => id) ?? []);
      const messages = messagesAbout([1, ...windows], ["1", ...nodes]);
      const seed = SEED * 100_000 + round;
      for (const message of fc.sample(messages, { seed, numRuns: MESSAGES_PER_ROUND })) send(message);
      await greet(2);
      for (const data of fc.sample(spoilt(messages), { seed, numRuns: 3 })) socket.send(data);
    }
  });
});
