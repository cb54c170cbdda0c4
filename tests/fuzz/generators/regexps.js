import { words } from "../random.js";

const ATOMS = words(
  String.raw`a a a b b c . A é [ab] [^a] [a-c] []a] [[:alpha:]] [^[:space:]] [[.a.]] \d \w \W \s \n \x61`,
);
const CONSTRAINTS = words(String.raw`^ $ \m \M \y \Y \A \Z`);
const QUANTIFIERS = words("* + ? * + ? *? +? ?? {2} {1,2} {0,2}? {2,} {0}");
const PREFIXES = words("(?i) (?n) (?p) (?w) (?x) (?e) (?b) (?q) ***= ***:");
const SWITCHES = ["", "", "", "-all", "-nocase", "-line", "-start 1", "-all -lineanchor"];

function pattern(random, depth) {
  const group = (opener) => () => `${opener}${pattern(random, depth - 1)})`;
  const atom = () => random.pick(ATOMS);
  const piece = () => {
    if (random.oneIn(10)) return random.pick(depth > 0 ? [...CONSTRAINTS, group("(?="), group("(?!")] : CONSTRAINTS);
    const base = random.pick(depth > 0 ? [atom, atom, atom, group("("), group("("), group("(?:")] : [atom]);
    return random.oneIn(2) ? base + random.pick(QUANTIFIERS) : base;
  };
  return random.text(1, random.oneIn(3) ? 3 : 1, [() => random.text(random.oneIn(10) ? 0 : 1, 3, [piece])], "|");
}

export function regexps(random) {
  const prefix = random.oneIn(10) ? random.pick(PREFIXES) : "";
  const reference = random.oneIn(8) ? random.pick(["\\1", "\\2", "\\1*", "\\1b"]) : "";
  const source = random.damage(prefix + pattern(random, 2) + reference, [..."()[]{}\\|*?^-,: #1"], 6);
  const text = random.text(0, 10, [..."aaaabbbcA1é \n"]);
  return [random.pick(["regexp", "regexp", "regsub"]), random.pick(SWITCHES), source, text];
}
