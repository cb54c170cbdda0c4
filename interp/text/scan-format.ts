/** The format strings of `scan`, parsed and checked. */

import { TclError } from "../errors.ts";
import { MAX_LIST_LENGTH } from "../limits.ts";
import { str, type Value } from "../values/value.ts";
import { isUnicodeSpace } from "./classes.ts";
import { mixedSpecifiers, positionOutOfRange } from "./format.ts";

export interface ScanField {
  readonly conversion: string;
  /** The index of the result that it gives, or undefined for `%*`. */
  readonly slot: number | undefined;
  /** The most characters to read. */
  readonly width: number;
  readonly isUnbounded: boolean;
  /** For `%[`, what stands between the brackets. */
  readonly set: string;
}

/** A character to match, where a space stands for any amount of white space, or a field. */
export type Directive = string | ScanField;

const FIELD = /%(?:(\*)|(\d+)\$)?(\d+)?(ll|[lLh])?(\[\^?\]?[^\]]*\]?|.?)/suy;

export class ScanFormat {
  readonly directives: Directive[] = [];
  readonly variableCount: number;
  /** How many results there are, counting those that `%n$` skips. */
  slotCount: number;
  private isPositional: boolean | undefined;
  private readonly slots: number[] = [];

  constructor(text: string, variableCount: number) {
    this.variableCount = variableCount;
    this.slotCount = variableCount;
    for (let at = 0; at < text.length; ) {
      if (text[at] === "%" && text[at + 1] !== "%") {
        FIELD.lastIndex = at;
        const match = FIELD.exec(text) as RegExpExecArray;
        this.directives.push(this.fieldOf(match));
        at += match[0].length;
      } else {
        this.directives.push(isUnicodeSpace(text.charCodeAt(at)) ? " " : text[at]);
        at += text[at] === "%" ? 2 : 1;
      }
    }
    this.checkAssignments();
  }

  private fieldOf([, suppression, position, width, size, specifier]: RegExpExecArray): ScanField {
    const slot = suppression ? undefined : this.claimSlot(position);
    const conversion = specifier.startsWith("[") ? "[" : specifier;
    if (conversion === "c" && width !== undefined) {
      throw new TclError("field width may not be specified in %c conversion", "TCL FORMAT BADWIDTH");
    }
    if (conversion === "" || !"cns[deEfgGioxXbu".includes(conversion)) {
      throw new TclError(`bad scan conversion character "${conversion || "\0"}"`, "TCL FORMAT BADTYPE");
    }
    if ("cns[".includes(conversion) && size !== undefined && size !== "h") {
      throw new TclError(`field size modifier may not be specified in %${conversion} conversion`, "TCL FORMAT BADSIZE");
    }
    if (conversion === "u" && size === "ll") {
      throw new TclError("unsigned bignum scans are invalid", "TCL FORMAT BADUNSIGNED");
    }
    if (conversion === "[" && (!specifier.endsWith("]") || specifier === "[]" || specifier === "[^]")) {
      throw new TclError("unmatched [ in format string", "TCL FORMAT BRACKET");
    }
    return {
      conversion,
      slot,
      width: Number(width) || Infinity,
      isUnbounded: size === "ll",
      set: specifier.slice(1, -1),
    };
  }

  private claimSlot(position: string | undefined): number {
    this.isPositional ??= position !== undefined;
    if (this.isPositional !== (position !== undefined)) throw mixedSpecifiers();
    const slot = this.isPositional ? Number(position) - 1 : this.slots.length;
    if (slot < 0 || slot >= (this.variableCount || MAX_LIST_LENGTH)) {
      if (this.isPositional) throw positionOutOfRange();
      throw new TclError("different numbers of variable names and field specifiers", "TCL FORMAT FIELDVARMISMATCH");
    }
    this.slots.push(slot);
    this.slotCount = Math.max(this.slotCount, slot + 1);
    return slot;
  }

  private checkAssignments(): void {
    if (new Set(this.slots).size < this.slots.length) {
      throw new TclError('variable is assigned by multiple "%n$" conversion specifiers', "TCL FORMAT POLYASSIGNED");
    }
    if (this.slots.length < this.variableCount) {
      throw new TclError("variable is not assigned by any conversion specifiers", "TCL FORMAT UNASSIGNED");
    }
  }
}

export function toScanFormat(value: Value, variableCount: number): ScanFormat {
  if (typeof value !== "object") return new ScanFormat(str(value), variableCount);
  if (value.cache instanceof ScanFormat && value.cache.variableCount === variableCount) return value.cache;
  const format = new ScanFormat(str(value), variableCount);
  value.cache = format;
  return format;
}
