// Text indices and event patterns.
import { words } from "../random.js";

const BASES = words(
  "end insert current middle odd.name sel.first sel.last hidden.first hidden.last none.first picture",
);
const MODES = ["", "", "any ", "display ", "d "];

export function indices(random) {
  const number = () => random.pick([...words("0 1 1 2 3 4 7 30 -1 +2 007 0x2"), "100000"]);
  const position = () => `${number()}.${random.pick([number, number, "end"])}`;
  const base = random.pick([position, position, () => `@${number()},${number()}0`, () => random.pick(BASES)]);
  const space = () => random.pick(["", " "]);
  const unit = () => random.pick(words("chars c indices i lines l"));
  const count = () => `${space()}${random.pick([..."+-"])}${space()}${number()} ${random.pick(MODES)}${unit()}`;
  const edge = () => ` ${random.pick(MODES)}${random.pick(words("linestart lineend wordstart wordend lines worde"))}`;
  return ["index", random.damage(base + random.text(0, 3, [count, count, edge]), [..." .+-@,e"], 6)];
}

const MODIFIERS = words(
  "Control Shift Lock Alt Meta M Mod1 M2 Mod5 B1 Button2 B5 Double Triple Quadruple Any Extended",
);
const TYPES = words(`Key KeyPress KeyRelease Button ButtonPress ButtonRelease Motion Enter Leave FocusIn Configure Map
  Destroy MouseWheel Expose Activate Property Visibility`);
const DETAILS = words("1 2 5 6 0 a A z Return space F1 Left less minus eacute Shift_L KP_1 nothing");

export function events(random) {
  const fields = () => [
    ...random.some(0, 2, () => random.pick(MODIFIERS)),
    ...[TYPES, DETAILS].flatMap((choices) => (random.oneIn(3) ? [] : random.pick(choices))),
  ];
  const pattern = () => `<${fields().join(random.pick(["-", "-", " ", "--"]))}>`;
  const sequence = random.text(1, 3, [pattern, pattern, pattern, pattern, () => random.pick([..."a1> ", "<<Paste>>"])]);
  return [random.pick(["bind", "bind", "virtual"]), random.damage(sequence, [..."<>- x"], 6)];
}
