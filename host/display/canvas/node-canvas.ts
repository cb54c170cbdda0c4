/** node-canvas, which is Cairo and Pango. It is an optional peer dependency, so its types cannot be imported. */
import { TclError } from "../../../interp/errors.ts";
import type { NodeHost } from "../../node/host.ts";
import type { Typeface } from "../fonts/typeface.ts";
import { aliasOf, type CanvasLibrary, type Context, type Image, imageFrom } from "./library.ts";

interface Module {
  readonly Image: new () => Image;
  createCanvas(width: number, height: number): { getContext(kind: "2d"): Context };
  registerFont(path: string, face: { family: string }): void;
}

interface Encoder {
  toBuffer(type: "image/jpeg", options: { quality: number }): Uint8Array | undefined;
}

export class NodeCanvas implements CanvasLibrary {
  private readonly module: Module;
  private readonly families = new Map<string, string>();

  constructor(host: NodeHost) {
    try {
      this.module = host.require("canvas") as Module;
    } catch (thrown) {
      const [reason] = (thrown as Error).message.split("\n");
      throw new TclError(`cannot load node-canvas (install it with "npm install canvas"): ${reason}`, "TK NO_CANVAS");
    }
  }

  createContext(width: number, height: number): Context {
    // By default, text is filled as a path, without hinting or colours.
    return Object.assign(this.module.createCanvas(width, height).getContext("2d"), { textDrawingMode: "glyph" });
  }

  /**
   * The real name follows the alias, which a file loses when another copy of its font is registered. It stands alone for
   * an imitated weight, as an alias is always drawn at the file's own.
   */
  familyOf({ path, family, needsEmboldening }: Typeface): string {
    const realName = `"${family.replace(/["\\]/g, "")}"`;
    if (needsEmboldening) return realName;
    let name = this.families.get(path);
    if (name === undefined) {
      name = this.register(path) ? `${aliasOf(path)}, ${realName}` : realName;
      this.families.set(path, name);
    }
    return name;
  }

  styleOf({ isBold, isItalic, needsEmboldening, needsSlanting }: Typeface): string {
    return `${isItalic && !needsSlanting ? "italic " : ""}${isBold || needsEmboldening ? "bold " : ""}`;
  }

  decode(data: Uint8Array): Image {
    return imageFrom(this.module.Image, data);
  }

  encodeJpeg({ canvas }: Context, quality: number): Uint8Array {
    const data = (canvas as unknown as Encoder).toBuffer("image/jpeg", { quality: quality / 100 });
    if (data) return data;
    throw new TclError("node-canvas was built without JPEG", "TK IMAGE JPEG");
  }

  /** The library refuses some files, such as those without an OS/2 table. */
  private register(path: string): boolean {
    try {
      this.module.registerFont(path, { family: aliasOf(path) });
      return true;
    } catch {
      return false;
    }
  }
}
