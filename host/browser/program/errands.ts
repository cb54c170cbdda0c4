/** What the page does for its worker: the browser's image codecs, and the user's files. */
import type { Size } from "../../../tk/paint/geometry.ts";
import type { Answer, Errand } from "../messages.ts";

export type Result = Omit<Answer, "type" | "serial"> & { readonly bytes?: Uint8Array };

/** Long enough for a download to have started. */
const URL_LIFE_MILLISECONDS = 60_000;

const blobOf = (bytes: Uint8Array, type: string): Blob => new Blob([bytes as Uint8Array<ArrayBuffer>], { type });
const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());

function contextOf({ width, height }: Size): OffscreenCanvasRenderingContext2D {
  return new OffscreenCanvas(width, height).getContext("2d") as OffscreenCanvasRenderingContext2D;
}

/** As an image, an SVG file can run no script and fetch nothing. */
async function decode(blob: Blob): Promise<Result> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(blob) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const { width, height } = image;
  const context = contextOf(image);
  context.drawImage(image, 0, 0);
  return { width, height, bytes: new Uint8Array(context.getImageData(0, 0, width, height).data.buffer) };
}

async function encodeJpeg(picture: Errand & { type: "encodeJpeg" }): Promise<Result> {
  const context = contextOf(picture);
  context.putImageData(new ImageData(new Uint8ClampedArray(picture.data), picture.width), 0, 0);
  const blob = await context.canvas.convertToBlob({ type: "image/jpeg", quality: picture.quality / 100 });
  return { bytes: await bytesOf(blob) };
}

/** Throws unless the user has just clicked or typed. */
async function upload(multiple: boolean): Promise<Result> {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple });
  await new Promise((resolve) => {
    for (const type of ["change", "cancel"]) input.addEventListener(type, resolve);
    input.showPicker();
  });
  const chosen = [...(input.files ?? [])];
  return { files: chosen.map(({ name, size }) => ({ name, size })), bytes: await bytesOf(new Blob(chosen)) };
}

export function runErrand(errand: Errand): Promise<Result> {
  if (errand.type === "decode") return decode(blobOf(errand.bytes, errand.mediaType));
  return errand.type === "upload" ? upload(errand.isMultiple) : encodeJpeg(errand);
}

export function download(name: string, bytes: Uint8Array): void {
  const href = URL.createObjectURL(blobOf(bytes, "application/octet-stream"));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFE_MILLISECONDS);
}
