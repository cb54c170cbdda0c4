/** Dead keys and the Compose key, by the same files that Xlib reads: the user's own, or else the locale's. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { KeyInput } from "../../../tk/display.ts";
import { keysymByName, keysymName, keysymOfCharacter, keysymText } from "../../../tk/input/keysyms.ts";

type Key = Pick<KeyInput, "keycode" | "keysym" | "text">;
/** What a sequence types, or by keysym, what may follow it. */
type Node = string | Map<number, Node>;

const MULTI_KEY = 0xff20;
const MAX_INCLUDES = 16;
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t" };
const RULE = /^\s*((?:<\w+>\s*)+):\s*(?:"((?:[^"\\]|\\.)*)")?\s*(\w+)?/;

/** The combining accents of the commonest dead keys, for a system that has no Compose file. */
// biome-ignore format: a table
const ACCENTS: Readonly<Record<string, string>> = {
  dead_grave: "\u0300`", dead_acute: "\u0301'", dead_circumflex: "\u0302^", dead_tilde: "\u0303~", dead_macron: "\u0304¯",
  dead_breve: "\u0306˘", dead_abovedot: "\u0307˙", dead_diaeresis: '\u0308"', dead_abovering: "\u030a°",
  dead_doubleacute: "\u030b˝", dead_caron: "\u030cˇ", dead_cedilla: "\u0327¸", dead_ogonek: "\u0328˛",
};

function isModifier(keysym: number): boolean {
  return (
    (keysym >= 0xffe1 && keysym <= 0xffee) || (keysym >= 0xfe01 && keysym <= 0xfe13) || keysym >> 1 === 0xff7e >> 1
  );
}

/** Reading the files takes a while, so it waits for a key that is neither Latin-1 nor a function key. */
function mayStartSequence(keysym: number): boolean {
  return keysym === MULTI_KEY || (keysym >= 0xfe50 && keysym <= 0xfe93) || keysym > 0xffff;
}

/** As bytes, one to a character. */
function contentOf(path: string | undefined): string | undefined {
  try {
    return path ? readFileSync(path, "latin1") : undefined;
  } catch {
    return undefined;
  }
}

function unquoted(bytes: string): string {
  const plain = bytes.replace(/\\(?:([0-7]{1,3})|[xX]([\da-fA-F]{1,2})|(.))/g, (_, octal, hexadecimal, other) =>
    other ? (ESCAPES[other] ?? other) : String.fromCharCode(Number.parseInt(octal ?? hexadecimal, octal ? 8 : 16)),
  );
  return Buffer.from(plain, "latin1").toString();
}

class ComposeTable {
  readonly root = new Map<number, Node>();
  private readonly keysyms = new Map<string, number | undefined>();
  private readonly folder: string;
  private includes = 0;

  constructor(private readonly environment: NodeJS.ProcessEnv) {
    const { XCOMPOSEFILE, HOME, XLOCALEDIR } = environment;
    this.folder = XLOCALEDIR ?? "/usr/share/X11/locale";
    const own = contentOf(XCOMPOSEFILE) ?? contentOf(HOME && join(HOME, ".XCompose"));
    this.read(own ?? contentOf(this.localeFile()) ?? "");
  }

  /** Text is always Unicode here, so that of a UTF-8 locale. */
  private localeFile(): string {
    const { LC_ALL, LC_CTYPE, LANG } = this.environment;
    const locale = `${(LC_ALL || LC_CTYPE || LANG || "").replace(/[.@].*/, "")}.UTF-8`;
    const entries = contentOf(join(this.folder, "compose.dir"))?.matchAll(/^([^#\s:]+):?\s+(\S+)$/gm) ?? [];
    const file = locale === "C.UTF-8" ? undefined : [...entries].find((entry) => entry[2] === locale)?.[1];
    return join(this.folder, file ?? "en_US.UTF-8/Compose");
  }

  private read(content: string): void {
    for (const line of content.split("\n")) {
      const [, keys, quoted, name] = RULE.exec(line) ?? [];
      const included = /^\s*include\s+"(.*)"/.exec(line)?.[1];
      if (keys) this.add(keys, quoted === undefined ? keysymText(this.keysymOf(name ?? "") ?? 0) : unquoted(quoted));
      else if (included && this.includes++ < MAX_INCLUDES)
        this.read(contentOf(this.expanded(unquoted(included))) ?? "");
    }
  }

  private expanded(path: string): string {
    const fields: Record<string, string> = { H: this.environment.HOME ?? "", L: this.localeFile(), S: this.folder };
    return path.replace(/%(.)/g, (_, letter) => fields[letter] ?? letter);
  }

  private keysymOf(name: string): number | undefined {
    if (!this.keysyms.has(name)) this.keysyms.set(name, keysymByName(name));
    return this.keysyms.get(name);
  }

  /** A later rule replaces those that it conflicts with. */
  private add(keys: string, text: string): void {
    const sequence = Array.from(keys.matchAll(/\w+/g), ([name]) => this.keysymOf(name) ?? 0);
    if (sequence.includes(0)) return;
    let level = this.root;
    for (const keysym of sequence.slice(0, -1)) {
      const known = level.get(keysym);
      const next = known instanceof Map ? known : new Map<number, Node>();
      level.set(keysym, next);
      level = next;
    }
    level.set(sequence[sequence.length - 1], text);
  }
}

export class Composer {
  private table: ComposeTable | undefined;
  /** What may follow the keys so far, while a sequence is under way. */
  private pending: ReadonlyMap<number, Node> | undefined;
  private accent: string | undefined;

  constructor(private readonly environment: NodeJS.ProcessEnv) {}

  cancel(): void {
    this.pending = undefined;
    this.accent = undefined;
  }

  /**
   * What a key press stands for. As in stock, the keys of a sequence are not reported, nor is one that spoils it, and
   * its result comes as a key with no keycode.
   */
  press(key: Key): Key | undefined {
    if (isModifier(key.keysym) || key.keysym === 0 || (!this.table && !mayStartSequence(key.keysym))) return key;
    this.table ??= new ComposeTable(this.environment);
    const { pending, accent } = this;
    const node = accent ? accented(key, accent) : (pending ?? this.table.root).get(key.keysym);
    this.cancel();
    if (node instanceof Map) this.pending = node;
    else if (node) return { keycode: 0, keysym: keysymOfText(node), text: node };
    else if (!pending && !accent) {
      this.accent = this.table.root.size === 0 ? ACCENTS[keysymName(key.keysym) ?? ""] : undefined;
      if (!this.accent) return key;
    }
    return undefined;
  }
}

function accented({ text }: Key, [mark, alone]: string): string | undefined {
  const composed = (text + mark).normalize();
  return text === " " || text === "" ? alone : composed.length === 1 ? composed : undefined;
}

function keysymOfText(text: string): number {
  return [...text].length === 1 ? keysymOfCharacter(text.codePointAt(0) as number) : 0;
}
