import { TclError } from "../errors.ts";
import type { Interp } from "../interp.ts";
import { sharedState } from "../system/shared.ts";
import { ASCII, type Encoding, LATIN_1, UNICODE } from "./encoding.ts";
import { UTF_8 } from "./utf8.ts";

const BUILT_IN: readonly Encoding[] = [UTF_8, LATIN_1, ASCII, UNICODE, { ...UTF_8, name: "identity" }];

class Encodings {
  private readonly loaded = new Map(BUILT_IN.map((encoding) => [encoding.name, encoding]));
  system: Encoding;
  directories: import("../values/value.ts").Value = "";
  names(): string[] {
    return [...this.loaded.keys()];
  }

  constructor(interp: Interp) {
    this.system = this.loaded.get(interp.host.platform.encoding) ?? UTF_8;
  }

  get(name: string): Encoding {
    const encoding = this.loaded.get(name);
    if (!encoding) throw new TclError(`unknown encoding "${name}"`, ["TCL", "LOOKUP", "ENCODING", name]);
    return encoding;
  }
}

export function encodingsOf(interp: Interp): Encodings {
  return sharedState(interp, Encodings);
}
