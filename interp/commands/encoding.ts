import { command, type Definition, ensemble } from "../definition.ts";
import { decodeAll, type Encoding, encodeAll } from "../encodings/encoding.ts";
import { encodingsOf } from "../encodings/registry.ts";
import { TclError } from "../errors.ts";
import type { Interp } from "../interp.ts";
import { Bytes, toBytes } from "../values/bytes.ts";
import { toList } from "../values/list.ts";
import { str, type Value } from "../values/value.ts";

function conversion(name: string, convert: (encoding: Encoding, data: Value) => Value): Definition {
  return command(name, "?encoding? data", (interp, args) => {
    const encodings = encodingsOf(interp);
    return args.length === 1 ? convert(encodings.system, args[0]) : convert(encodings.get(str(args[0])), args[1]);
  });
}

function setDirectories(interp: Interp, directories: Value): void {
  try {
    toList(directories);
  } catch {
    throw new TclError(`expected directory list but got "${str(directories)}"`, "TCL OPERATION ENCODING BADPATH");
  }
  encodingsOf(interp).directories = directories;
}

export const ENCODING_COMMANDS: readonly Definition[] = [
  ensemble("encoding", [
    conversion("convertfrom", (encoding, data) => decodeAll(encoding, toBytes(data))),
    conversion("convertto", (encoding, data) => new Bytes(encodeAll(encoding, str(data)))),
    command("dirs", "?dirList?", (interp, [directories]) => {
      if (directories !== undefined) setDirectories(interp, directories);
      return encodingsOf(interp).directories;
    }),
    command("names", "", (interp) => encodingsOf(interp).names()),
    command("system", "?encoding?", (interp, [name]) => {
      const encodings = encodingsOf(interp);
      if (name === undefined) return encodings.system.name;
      encodings.system = encodings.get(str(name) || "iso8859-1");
    }),
  ]),
];
