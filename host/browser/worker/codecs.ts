import { deflate, Inflate } from "pako";
import { joinBytes } from "../../../interp/encodings/encoding.ts";
import type { Codecs } from "../../../tk/display.ts";
import type { Picture } from "../../../tk/paint/picture.ts";
import type { Page } from "./page.ts";

function inflate(data: Uint8Array, size: number): Uint8Array {
  const inflater = new Inflate();
  const chunks: Uint8Array[] = [];
  let length = 0;
  inflater.onData = (chunk: Uint8Array) => {
    length += chunk.length;
    if (length > size) throw new RangeError("too much data");
    chunks.push(chunk);
  };
  inflater.push(data, true);
  if (inflater.err || !inflater.ended) throw new Error(inflater.msg);
  return joinBytes(chunks);
}

/** A browser's own codecs are asynchronous, so the page runs them while the worker waits. */
export function createCodecs(page: Page): Codecs {
  function decode(bytes: Uint8Array, mediaType: string): Picture | undefined {
    const { message, bytes: data } = page.ask({ type: "decode", bytes, mediaType });
    const { width, height } = message;
    return width && height ? { width, height, data: data.slice() } : undefined;
  }

  return {
    inflate,
    deflate: (data) => deflate(data),
    decodeJpeg: (data) => decode(data, "image/jpeg"),
    renderSvg: (data) => decode(data, "image/svg+xml"),
    encodeJpeg: ({ width, height, data }, quality) =>
      page.ask({ type: "encodeJpeg", width, height, data, quality }).bytes,
  };
}
