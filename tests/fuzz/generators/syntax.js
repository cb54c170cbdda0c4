// Scripts, lists and expressions. They run in a safe interpreter, and name no command that loops or has an effect.
import { words } from "../random.js";

const PUNCTUATION = [...'{}[]"$;#()\\ \n\t', "{*}", "\\\n", "::", "\r", "\v"];
const ESCAPES = words(
  String.raw`\n \t \a \x41 \x4 \x \x414 \u00e9 \u4e2d \u \U41 \101 \0 \400 \8 \\ \{ \} \" \$ \[ \] \q`,
);
const PLAIN = ["a", "b", "1", "é", "-", "#", "*", ",", "x y"];
// biome-ignore lint/suspicious/noTemplateCurlyInString: these are Tcl's
const VARIABLES = words("$a $b $l ${a} ${l} $m(1) $m($a) $m() ${m(1)} $::a $a: $a:: $nothing $ $(1)");

function part(random, depth) {
  const nested = () => `[${depth > 0 ? script(random, depth - 1) : ""}]`;
  const simple = [PLAIN, PLAIN, ESCAPES, VARIABLES].map((choices) => () => random.pick(choices));
  return random.pick([...simple, nested, () => (depth > 0 ? `$m(${part(random, depth - 1)})` : "0")]);
}

function word(random, depth) {
  const parts = () => random.text(1, 3, [() => part(random, depth)]);
  const plain = random.pick([parts, parts, () => `"${parts()}"`, () => `{${parts()}}`, "{}", '""']);
  return random.oneIn(8) ? `{*}${plain}` : plain;
}

function script(random, depth) {
  const args = () => random.text(0, 3, [() => word(random, depth)], random.pick([" ", "\t", " \\\n  "]));
  const call = () => `${random.pick(["list", "list", "concat", "lappend b", "append b", "# note"])} ${args()}`;
  const block = () => `${random.pick(["eval", "if 1", "subst", "catch"])} {${script(random, depth - 1)}}`;
  return random.text(1, 2, depth > 0 ? [call, call, block] : [call], random.pick([";", "\n", " ;\n "]));
}

export function scripts(random) {
  const question = random.pick(["eval", "eval", "hot", "subst", "complete"]);
  return [question, random.damage(script(random, 2), PUNCTUATION)];
}

export function lists(random) {
  const text = () => random.text(0, 7, [...PUNCTUATION, ...PLAIN, " ", " ", "{", "}", () => random.pick(ESCAPES)]);
  return random.oneIn(2) ? ["parse", text()] : ["quote", ...random.some(1, 3, text)];
}

const NUMBERS = words(`0 1 2 3 7 -1 63 64 010 08 0x1F 0b101 0o17 0.0 -0.0 0.5 2.5 1e3 1e-7 1e21 1e308 .5 5. Inf NaN
  2147483647 2147483648 4294967296 9007199254740991 9007199254740993 9223372036854775807 9223372036854775808
  18446744073709551616 123456789012345678901234567890`);
const OTHER_OPERANDS = [...words('true no $a $l "abc" "1" {} {0x10} "$a$a"'), '" 2 "', "{1 2}", "[llength $l]"];
const OPERATORS = words("+ - * / % + - * / >> < > <= >= == != eq ne in ni & ^ | && ||");
const FUNCTIONS = words("abs bool ceil double entier floor int isqrt round sqrt wide");

function expression(random, depth) {
  if (depth === 0 || random.oneIn(5)) return random.pick(random.oneIn(8) ? OTHER_OPERANDS : NUMBERS);
  const inner = () => expression(random, depth - 1);
  const binary = () => `${inner()} ${random.pick(OPERATORS)} ${inner()}`;
  return random.pick([
    binary,
    binary,
    () => `(${binary()})`,
    () => `(${inner()} ${random.pick(["**", "<<"])} ${random.pick(words("0 1 2 -1 31 53 64"))})`,
    () => `${random.pick([..."-+~!"])}${inner()}`,
    () => `${inner()} ? ${inner()} : ${inner()}`,
    () => `${random.pick(FUNCTIONS)}(${inner()})`,
    () => `${random.pick(["min", "max", "fmod"])}(${inner()}, ${inner()})`,
  ]);
}

export function expressions(random) {
  const whole = expression(random, 3);
  // Damage could make a power that takes stock hours.
  const text = /\*\*|<</.test(whole) ? whole : random.damage(whole, [...'(),?:$"{}=!.e_ ', "0x", "é"], 3);
  return [random.pick(["expr", "expr", "hotExpr"]), text];
}
