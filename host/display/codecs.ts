import type * as Zlib from "node:zlib";
import type { Codecs } from "../../tk/display.ts";
import type { Picture } from "../../tk/paint/picture.ts";
import type { NodeHost } from "../node/host.ts";
import type { CanvasLibrary } from "./canvas/library.ts";

export function createCodecs(host: NodeHost, canvas: CanvasLibrary): Codecs {
  const zlib = () => host.require("node:zlib") as typeof Zlib;

  function decode(data: Uint8Array): Picture | undefined {
    const image = canvas.decode(data);
    const { width, height } = image;
    if (!(width > 0 && height > 0)) return undefined;
    const context = canvas.createContext(width, height);
    context.drawImage(image, 0, 0);
    return { width, height, data: new Uint8Array(context.getImageData(0, 0, width, height).data) };
  }

  return {
    inflate: (data, size) => zlib().inflateSync(data, { maxOutputLength: size }),
    deflate: (data) => zlib().deflateSync(data),
    decodeJpeg: decode,
    renderSvg: decode,
    encodeJpeg({ width, height, data }, quality) {
      const context = canvas.createContext(width, height);
      const image = context.createImageData(width, height);
      image.data.set(data);
      context.putImageData(image, 0, 0);
      return canvas.encodeJpeg(context, quality);
    },
  };
}
