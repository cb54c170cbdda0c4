/** Standard streams that lead to the embedding program. They carry UTF-8. */
import type { Device } from "../../interp/channels/device.ts";
import type { Stream } from "../../interp/host.ts";
import { systemFailure } from "../../interp/system/posix.ts";
import { outward } from "./error.ts";

function refuse(): never {
  throw systemFailure("EBADF");
}

/** Child processes cannot use a function, so they get `inherited`. */
export function streamTo(receive: (text: string) => void, inherited: Stream | undefined): Device {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  return {
    read: refuse,
    write(bytes) {
      const text = decoder.decode(bytes, { stream: true });
      if (text !== "") outward(() => receive(text));
      return bytes.length;
    },
    close() {},
    streamFor: () => inherited,
  };
}

export function streamFrom(source: string | (() => string | undefined), inherited: Stream | undefined): Device {
  const pieces = typeof source === "string" ? [source] : [];
  const next = typeof source === "string" ? () => pieces.pop() : source;
  return {
    read: () => new TextEncoder().encode(outward(next) ?? ""),
    write: refuse,
    close() {},
    streamFor: () => inherited,
  };
}
