/** Encodings by name. Tables are built on first use. */
import { TclError } from "../errors.ts";
import type { Host } from "../host.ts";
import type { Interp } from "../interp.ts";
import { unlessFailing } from "../system/posix.ts";
import { sharedState } from "../system/shared.ts";
import { latin1Text } from "../values/bytes.ts";
import { toStrings } from "../values/list.ts";
import type { Value } from "../values/value.ts";
import { buildTable, identityTable, parseEncodingFile, RECIPES, SHIFTING } from "./catalog.ts";
import { ASCII, type Encoding, LATIN_1, UNICODE } from "./encoding.ts";
import { shiftingEncoding } from "./shifting.ts";
import { type CodeTable, tableEncoding } from "./table.ts";
import { UTF_8 } from "./utf8.ts";

const BUILT_IN: readonly Encoding[] = [UTF_8, LATIN_1, ASCII, UNICODE, { ...UTF_8, name: "identity" }];
const FILE_EXTENSION = ".enc";

class Encodings {
  system: Encoding;
  /** Where an application's own encoding files are looked for. */
  directories: Value = "";
  private readonly host: Host;
  private readonly loaded = new Map(BUILT_IN.map((encoding) => [encoding.name, encoding]));
  private readonly tables = new Map<string, CodeTable>();

  constructor(interp: Interp) {
    this.host = interp.host;
    this.system = this.find(interp.host.platform.encoding) ?? UTF_8;
  }

  names(): string[] {
    return [...new Set([...this.loaded.keys(), ...RECIPES.keys(), ...SHIFTING.keys(), ...this.files().keys()])];
  }

  get(name: string): Encoding {
    const encoding = this.find(name);
    if (!encoding) throw new TclError(`unknown encoding "${name}"`, ["TCL", "LOOKUP", "ENCODING", name]);
    return encoding;
  }

  private find(name: string): Encoding | undefined {
    const encoding = this.loaded.get(name) ?? this.load(name);
    if (encoding) this.loaded.set(name, encoding);
    return encoding;
  }

  private load(name: string): Encoding | undefined {
    if (RECIPES.has(name)) return tableEncoding(name, this.table(name));
    const shifting = SHIFTING.get(name);
    if (shifting) {
      const shifts = Object.entries(shifting.shifts).map(([sequence, table]) => ({
        sequence,
        table: this.table(table),
      }));
      return shiftingEncoding(name, shifts, shifting.opening);
    }
    const path = this.files().get(name);
    const bytes = path === undefined ? undefined : unlessFailing(() => this.host.files?.readFile(path));
    return bytes && tableEncoding(name, parseEncodingFile(name, latin1Text(bytes)));
  }

  private table(name: string): CodeTable {
    const recipe = RECIPES.get(name);
    if (!recipe) return identityTable(name === "ascii" ? 0x80 : 0x100);
    const table = this.tables.get(name) ?? buildTable(this.host, name, recipe);
    this.tables.set(name, table);
    return table;
  }

  /** The path of each encoding file by its encoding's name. */
  private files(): Map<string, string> {
    const paths = new Map<string, string>();
    for (const directory of toStrings(this.directories).reverse()) {
      for (const name of unlessFailing(() => this.host.files?.list(directory)) ?? []) {
        if (name.endsWith(FILE_EXTENSION)) paths.set(name.slice(0, -FILE_EXTENSION.length), `${directory}/${name}`);
      }
    }
    return paths;
  }
}

export function encodingsOf(interp: Interp): Encodings {
  return sharedState(interp, Encodings);
}
