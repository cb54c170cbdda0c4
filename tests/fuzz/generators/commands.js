// Calls of the commands that have small languages of their own: indices, formats, patterns and switches.
import { words } from "../random.js";

const INDICES = words("0 1 2 5 -1 end end-1 end+1 end-9 1+1 3-1 e 0x1 1.0 x");
const NUMBERS = words("0 1 -1 65 255 70000 0x1f 010 3.5 -0.0 1e10 4294967296 9223372036854775808 x");
const LISTS = ["", "a", "a b c", "b a B a", "3 1 2 10", "{a 2} {b 1} {c 3}", "a 1 b {c 2}", "x10 x9 X9", "{", " a  b "];
const CLASSES = words("alnum alpha ascii boolean digit double entier false integer list lower punct space xdigit");

export function commands(random) {
  const from = (choices) => () => random.pick(choices);
  const [index, number, list] = [from(INDICES), from(NUMBERS), from(LISTS)];
  const text = () => random.text(0, 5, [..."aabAÉé1 _.-\n", number]);
  const glob = () => random.text(0, 4, [..."ab**?[]-\\", "[a-c]", "[c-a]"]);
  const switches = (choices) => random.some(0, 3, from(choices)).flatMap(words);
  const size = () => random.pick(["", "", "1", "3", "12"]);
  const field = () =>
    `%${random.text(0, 2, [..."-+ 0#"])}${size()}${random.pick(["", "", ".0", ".3"])}${random.pick([..."diuoxXbcsfeg", "ld", "llx", "hd"])}`;
  const scanField = () => `%${random.pick(["", "", "*"])}${size()}${random.pick([..."dioxcsf", "[a-c]", "[^ ]"])}`;
  const binaryField = () => random.pick([..."aAbBhHcsSiIwWfdxX@", "cu", "Su"]) + random.pick(["", "0", "1", "3", "*"]);
  return [
    "call",
    ...random.pick([
      () => ["format", field() + random.pick(["", field]), number(), number()],
      () => ["scan", text(), random.text(1, 3, [scanField, scanField, " ", "a"])],
      () => ["binary", "format", random.text(1, 2, [binaryField]), random.pick([number, list]), number()],
      () => ["binaryScan", text(), random.text(1, 2, [binaryField])],
      () => ["string", random.pick(["range", "toupper", "totitle"]), text(), index(), index()],
      () => ["string", random.pick(["index", "wordstart", "wordend"]), text(), index()],
      () => ["string", random.pick(["first", "last"]), random.pick(["a", "", "a1"]), text(), index()],
      () => ["string", random.pick(["trim", "trimleft", "compare", "map"]), text(), text()],
      () => ["string", "is", random.pick(CLASSES), ...switches(["-strict"]), random.pick([text, number])],
      () => ["string", "match", glob(), text()],
      () => [random.pick(["lrange", "lreplace", "lindex", "linsert"]), list(), index(), index()],
      () => [
        "lsort",
        ...switches([
          "-integer",
          "-dictionary",
          "-nocase",
          "-unique",
          "-decreasing",
          "-indices",
          "-index end",
          "-stride 2",
        ]),
        list(),
      ],
      () => [
        "lsearch",
        ...switches(["-all", "-inline", "-not", "-exact", "-sorted", "-nocase", "-start 1", "-index 0"]),
        list(),
        glob(),
      ],
      () => [
        "dict",
        random.pick(words("get exists remove replace merge keys")),
        list(),
        ...random.some(0, 2, from([..."abc", list])),
      ],
      () => ["split", text(), text()],
    ]),
  ];
}
