/** `expr`, and the commands in `tcl::mathfunc` and `tcl::mathop`. */
import { command, type Definition } from "../definition.ts";
import { TclError } from "../errors.ts";
import { checkedDouble } from "../expr/arithmetic.ts";
import { evaluateExpression } from "../expr/evaluate.ts";
import { DOUBLE_FUNCTIONS, extreme, VALUE_FUNCTIONS } from "../expr/functions.ts";
import { BINARY_OPERATORS, type BinaryOperator, UNARY_OPERATORS } from "../expr/operators.ts";
import type { Interp } from "../interp.ts";
import { tailOf } from "../namespaces/namespace.ts";
import { Double } from "../values/double.ts";
import { concat } from "../values/list.ts";
import { toDouble, toInteger } from "../values/number.ts";
import { str, type Value } from "../values/value.ts";

const MODULUS = 0x7fffffff;

/** The "minimal standard" generator, so that `srand` gives stock's sequences. */
class RandomNumbers {
  private seed = 1 + Math.floor(Math.random() * (MODULUS - 1));

  reseed(value: Value): this {
    const seed = Number(BigInt.asUintN(31, BigInt(toInteger(value))));
    this.seed = seed === 0 || seed === MODULUS ? seed ^ 123459876 : seed;
    return this;
  }

  next(): Double {
    this.seed = (this.seed * 16807) % MODULUS;
    return new Double(this.seed * (1 / MODULUS));
  }
}

/** An `arity` of undefined means one or more. */
function mathFunction(
  name: string,
  arity: number | undefined,
  compute: (args: readonly Value[], interp: Interp) => Value,
): Definition {
  const text = arity === undefined ? "value ?value ...?" : ["", "value", "x y"][arity];
  return command(`tcl::mathfunc::${name}`, { text, min: 0 }, (interp, args, invokedAs) => {
    if (arity === undefined ? args.length > 0 : args.length === arity) return compute(args, interp);
    const fault = args.length < (arity ?? 1) ? "not enough" : "too many";
    const wording = arity === undefined ? "to" : "for";
    throw new TclError(`${fault} arguments ${wording} math function "${tailOf(str(invokedAs))}"`, "TCL WRONGARGS");
  });
}

function operator(name: string, synopsis: string, compute: (args: readonly Value[]) => Value): Definition {
  return command(`tcl::mathop::${name}`, synopsis, (_interp, args) => compute(args));
}

function pairwise(name: BinaryOperator, synopsis: string): Definition {
  return operator(name, synopsis, ([left, right]) => BINARY_OPERATORS[name](left, right));
}

/** With one argument it applies the operator to `identity` and that. */
function folded(name: BinaryOperator, identity: Value, synopsis = "?value ...?"): Definition {
  const apply = BINARY_OPERATORS[name];
  return operator(name, synopsis, (args) => {
    if (args.length === 1) return name === "-" ? UNARY_OPERATORS["-"](args[0]) : apply(identity, args[0]);
    return args.length === 0 ? identity : args.reduce((left, right) => apply(left, right));
  });
}

function chained(name: BinaryOperator): Definition {
  const holds = BINARY_OPERATORS[name];
  return operator(name, "?value ...?", (args) =>
    Number(args.every((value, at) => at === 0 || holds(args[at - 1], value) === 1)),
  );
}

export const MATH_COMMANDS: readonly Definition[] = [
  command("expr", "arg ?arg ...?", (interp, args) =>
    evaluateExpression(interp, args.length === 1 ? args[0] : concat(args)),
  ),

  ...[...DOUBLE_FUNCTIONS].map(([name, compute]) =>
    mathFunction(name, compute.length, (args) => checkedDouble(compute(...args.map(toDouble)))),
  ),
  ...[...VALUE_FUNCTIONS].map(([name, compute]) => mathFunction(name, 1, ([value]) => compute(value))),
  mathFunction("max", undefined, (args) => extreme(1, args)),
  mathFunction("min", undefined, (args) => extreme(-1, args)),
  mathFunction("rand", 0, (_args, interp) => interp.state(RandomNumbers).next()),
  mathFunction("srand", 1, ([seed], interp) => interp.state(RandomNumbers).reseed(seed).next()),

  operator("~", "integer", ([value]) => UNARY_OPERATORS["~"](value)),
  operator("!", "boolean", ([value]) => UNARY_OPERATORS["!"](value)),
  operator("**", "?value ...?", (args) =>
    (args.length < 2 ? [...args, 1] : args).reduceRight((exponent, base) => BINARY_OPERATORS["**"](base, exponent)),
  ),
  folded("+", 0),
  folded("*", 1),
  folded("&", -1),
  folded("|", 0),
  folded("^", 0),
  folded("-", 0, "value ?value ...?"),
  folded("/", new Double(1), "value ?value ...?"),
  pairwise("%", "integer integer"),
  pairwise("<<", "integer shift"),
  pairwise(">>", "integer shift"),
  pairwise("!=", "value value"),
  pairwise("ne", "value value"),
  pairwise("in", "value list"),
  pairwise("ni", "value list"),
  ...(["<", "<=", ">", ">=", "==", "eq"] as const).map(chained),
];
