import { Obj } from "./value.ts";

export class Double extends Obj {
  text: string | undefined = undefined;
  cache: unknown = undefined;
  readonly value: number;

  constructor(value: number) {
    super();
    this.value = value;
  }

  protected render(): string {
    return formatDouble(this.value);
  }
}

export function doubleOf(value: number): Double {
  return new Double(value);
}

/** A double as Tcl prints it: the shortest digits that read back the same, or at most `precision` of them. */
export function formatDouble(value: number, precision = 0): string {
  if (Number.isNaN(value)) return "NaN";
  if (!Number.isFinite(value)) return value < 0 ? "-Inf" : "Inf";
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  const magnitude = Math.abs(value);
  if (precision === 0 && magnitude >= 1e-4 && magnitude < 1e17) {
    return Number.isInteger(value) ? `${value}.0` : `${value}`;
  }
  const [mantissa, power] = magnitude.toExponential(precision === 0 ? undefined : precision - 1).split("e");
  const digits = mantissa.replace(".", "").replace(/(?<=.)0+$/, "");
  return (value < 0 ? "-" : "") + placePoint(digits, Number(power), precision === 0 ? 1 : 2);
}

function placePoint(digits: string, exponent: number, exponentWidth: number): string {
  if (exponent < -4 || exponent > 16) {
    const fraction = digits.length > 1 ? `.${digits.slice(1)}` : "";
    return `${digits[0]}${fraction}e${exponent < 0 ? "-" : "+"}${`${Math.abs(exponent)}`.padStart(exponentWidth, "0")}`;
  }
  if (exponent < 0) return `0.${"0".repeat(-exponent - 1)}${digits}`;
  return `${digits.slice(0, exponent + 1).padEnd(exponent + 1, "0")}.${digits.slice(exponent + 1) || "0"}`;
}
