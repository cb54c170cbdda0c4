/** Finds a time zone by name: in the system's zone files, or else in the JavaScript engine's own tables. */
import { TclError } from "../errors.ts";
import type { Interp } from "../interp.ts";
import { listOf, toStrings } from "../values/list.ts";
import { fixedZone, formatOffset, parseNumericZone, parsePosixZone, type Zone } from "./zone.ts";
import { parseZoneFile } from "./zone-file.ts";

const FOLDERS = ["/usr/share/zoneinfo", "/usr/share/lib/zoneinfo", "/usr/lib/zoneinfo", "/usr/local/etc/zoneinfo"];
/** As in stock, a program that brings its own zone files adds their folder to this variable. */
const FOLDERS_VARIABLE = "::tcl::clock::ZoneinfoPaths";
const MAX_CACHED = 1000;
/** The range of a JavaScript date, in seconds. */
const LATEST_DATE = 8.64e12;

export class ZoneDatabase {
  private readonly interp: Interp;
  private readonly known = new Map<string, Zone | undefined>();
  private machineZone: Zone | undefined;

  constructor(interp: Interp) {
    this.interp = interp;
    if (interp.globals.find(FOLDERS_VARIABLE) === undefined) interp.globals.set(FOLDERS_VARIABLE, listOf(FOLDERS));
  }

  clear(): void {
    this.known.clear();
    this.machineZone = undefined;
  }

  /** The empty name is the current zone. */
  get(name: string): Zone {
    if (name === "") return this.fromEnvironment("TCL_TZ") ?? this.system();
    if (name === ":localtime") return withNumericNames(this.system());
    const zone = this.find(name);
    if (zone) return zone;
    throw new TclError(`time zone ${name.startsWith(":") ? `"${name}"` : name} not found`, [
      "CLOCK",
      "badTimeZone",
      name,
    ]);
  }

  private system(): Zone {
    const chosen = this.fromEnvironment("TZ");
    if (chosen) return chosen;
    this.machineZone ??= this.read("/etc/localtime") ?? engineZone(undefined) ?? fixedZone(0, "UTC");
    return this.machineZone;
  }

  private fromEnvironment(variable: string): Zone | undefined {
    const name = this.interp.host.environment?.get(variable);
    return name ? this.find(name) : undefined;
  }

  private find(name: string): Zone | undefined {
    if (!this.known.has(name)) {
      if (this.known.size >= MAX_CACHED) this.known.clear();
      this.known.set(name, parseNumericZone(name) ?? parsePosixZone(name) ?? this.locate(name.replace(/^:/, "")));
    }
    return this.known.get(name);
  }

  private locate(place: string): Zone | undefined {
    if (place === "UTC" || place === "GMT") return fixedZone(0, place);
    if (/^[/\\]|^\w:|(^|[/\\])\.\./.test(place)) return undefined;
    const folders = this.interp.isSafe ? FOLDERS : toStrings(this.interp.globals.find(FOLDERS_VARIABLE) ?? "");
    const installed = folders.filter((folder) => this.interp.host.files?.allows(folder, "exist"));
    if (installed.length === 0) return engineZone(place);
    return installed.map((folder) => this.read(`${folder}/${place}`)).find((zone) => zone !== undefined);
  }

  private read(path: string): Zone | undefined {
    try {
      const bytes = this.interp.host.files?.readFile(path);
      return bytes && parseZoneFile(bytes);
    } catch {
      return undefined;
    }
  }
}

function withNumericNames(zone: Zone): Zone {
  return (seconds) => {
    const { offset } = zone(seconds);
    return { offset, name: formatOffset(offset) };
  };
}

/** The engine knows few abbreviations. The others are given as numbers. */
function engineZone(timeZone: string | undefined): Zone | undefined {
  let formats: Intl.DateTimeFormat[];
  try {
    formats = (["longOffset", "short"] as const).map(
      (timeZoneName) => new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName }),
    );
  } catch {
    return undefined;
  }
  return (seconds) => {
    const time = 1000 * Math.max(-LATEST_DATE, Math.min(LATEST_DATE, seconds));
    const [numeric, name] = formats.map((format) => format.formatToParts(time).at(-1)?.value ?? "");
    const offset = parseNumericZone(numeric.slice("GMT".length).replace("\u2212", "-"))?.(0).offset ?? 0;
    return { offset, name: /^[A-Z]+$/.test(name) ? name : formatOffset(offset) };
  };
}
