/** Version numbers such as `8.6b1`, and requirements such as `8.5-9`. */
import { TclError } from "../errors.ts";

const ALPHA = -2n;
const BETA = -1n;

export class Version {
  readonly text: string;
  /** The letters `a` and `b` are fields of their own, below zero. */
  readonly fields: readonly bigint[];

  constructor(text: string) {
    if (!/^\d+(\.\d+)*([ab]\d+(\.\d+)*)?$/.test(text)) {
      throw new TclError(`expected version number but got "${text}"`, "TCL VALUE VERSION");
    }
    this.text = text;
    this.fields = (text.match(/\d+|[ab]/g) ?? []).map((field) =>
      field === "a" ? ALPHA : field === "b" ? BETA : BigInt(field),
    );
  }

  get isStable(): boolean {
    return !/[ab]/.test(this.text);
  }

  compare(other: Version): number {
    return compareFields(this.fields, other.fields);
  }

  /** Whether this is `other`, one of its prereleases, or later. */
  reaches(other: Version): boolean {
    return compareFields(this.fields, [...other.fields, ALPHA]) >= 0;
  }
}

function compareFields(one: readonly bigint[], other: readonly bigint[]): number {
  for (let at = 0; at < one.length || at < other.length; at++) {
    const difference = (one[at] ?? 0n) - (other[at] ?? 0n);
    if (difference !== 0n) return difference < 0n ? -1 : 1;
  }
  return 0;
}

export class Requirement {
  readonly text: string;
  private readonly min: Version;
  private readonly max: Version | undefined;

  constructor(text: string) {
    const [min, max, surplus] = text.split("-");
    if (surplus !== undefined) {
      throw new TclError(`expected versionMin-versionMax but got "${text}"`, "TCL VALUE VERSIONRANGE");
    }
    this.text = text;
    this.min = new Version(min);
    this.max = max === "" ? undefined : new Version(max ?? `${this.min.fields[0] + 1n}`);
  }

  /** How error messages put it. */
  get description(): string {
    return this.min.text === this.max?.text ? `exactly ${this.min.text}` : this.text;
  }

  allows(version: Version): boolean {
    const { min, max } = this;
    if (max?.compare(min) === 0) return version.compare(min) === 0;
    return version.reaches(min) && !(max && version.reaches(max));
  }
}

/** Whether a version meets one of the requirements, if there are any. */
export function satisfies(version: Version, requirements: readonly Requirement[]): boolean {
  return requirements.length === 0 || requirements.some((requirement) => requirement.allows(version));
}
