/** The command line of both shells. */
import { chooseExactly } from "../../interp/choice.ts";
import { TclError } from "../../interp/errors.ts";

export type ShellName = "tstclsh" | "tswish";

export interface CommandLine {
  action: "run" | "help" | "version";
  script?: string;
  encoding?: string;
  headless: boolean;
  /** Whether `tswish/testing` has started the shell, and sends it requests. */
  controlled?: boolean;
  screenshot?: string;
  scale?: number;
  canvas?: "skia" | "node-canvas";
  web: boolean;
  host?: string;
  port?: number;
  fill: boolean;
  tix?: boolean;
  /** Tk's options that came before the script's name. */
  readonly tkOptions: string[];
  /** What the script finds in `argv`. */
  args: readonly string[];
}

/** Stock's options for Tk that take a value. */
const TK_OPTIONS = ["-colormap", "-display", "-geometry", "-name", "-use", "-visual"] as const;

export function usage(name: ShellName): string {
  const tkOptions = `
  -display NAME         use this X display instead of $DISPLAY
  -geometry WxH+X+Y     the size and place of the main window
  -name NAME            the application's name and title
  --tix                 load Tix first, as tixwish does`;
  return `Usage: ${name} [options] [script.tcl [arguments]]${name === "tswish" ? "\n       tswish bundle script.tcl -o FOLDER" : ""}

Runs a ${name === "tswish" ? "Tcl/Tk" : "Tcl"} script. Without one, reads commands from standard input.

Options:
  -encoding NAME        read the script in this encoding${name === "tswish" ? tkOptions : ""}
  --headless            draw windows in memory, without a display
  --screenshot FILE     run headless until idle, save the screen as PNG, and exit
  --scale FACTOR        draw everything this many times as large, for a dense screen
  --canvas LIBRARY      draw text with skia (the default) or node-canvas
  --web                 show windows in a browser (the default without $DISPLAY)
  --port NUMBER         serve them on this port instead of any free one
  --host ADDRESS        serve them on this address instead of 127.0.0.1
  --fill                let the main window fill the browser's page
  --version             print the version
  --help                print this help
  --                    end the options
`;
}

function toPort(word: string): number {
  if (/^\d+$/.test(word) && Number(word) <= 65535) return Number(word);
  throw new TclError(`bad port "${word}": must be a number from 0 to 65535`);
}

function toScale(word: string): number {
  if (/^[\d.]+$/.test(word) && Number(word) >= 1 && Number(word) <= 8) return Number(word);
  throw new TclError(`bad scale "${word}": must be a number from 1 to 8`);
}

/** Node would take an empty name to mean every address. */
function toHost(word: string): string {
  if (word.trim() !== "") return word;
  throw new TclError('bad host "": must be a name or an address');
}

/** As in stock, an unknown option with one dash means that there is no script, and that all the rest is `argv`. */
export function parseCommandLine(name: ShellName, words: readonly string[]): CommandLine {
  const line: CommandLine = { action: "run", headless: false, web: false, fill: false, tkOptions: [], args: [] };
  const isWish = name === "tswish";
  let at = 0;
  const value = (): string => {
    if (at + 1 === words.length) throw new TclError(`"${words[at]}" option requires an additional argument`);
    return words[++at];
  };
  for (; words[at]?.startsWith("-") && words[at] !== "--" && line.action === "run"; at++) {
    const word = words[at];
    if (word === "--help" || (isWish && word === "-help")) line.action = "help";
    else if (word === "--version") line.action = "version";
    else if (word === "--headless") line.headless = true;
    else if (isWish && word === "--controlled") Object.assign(line, { headless: true, controlled: true });
    else if (word === "--screenshot") line.screenshot = value();
    else if (word === "--scale") line.scale = toScale(value());
    else if (word === "--canvas") line.canvas = chooseExactly(value(), ["node-canvas", "skia"], "canvas library");
    else if (word === "--web") line.web = true;
    else if (word === "--port") Object.assign(line, { web: true, port: toPort(value()) });
    else if (word === "--host") Object.assign(line, { web: true, host: toHost(value()) });
    else if (word === "--fill") line.fill = true;
    else if (isWish && word === "--tix") line.tix = true;
    else if (word === "-encoding") line.encoding = value();
    else if (isWish && word === "-sync") line.tkOptions.push(word);
    else if (isWish && TK_OPTIONS.some((option) => option === word)) line.tkOptions.push(word, value());
    else if (isWish && word.length > 1 && "-file".startsWith(word))
      return { ...line, script: value(), args: words.slice(at + 1) };
    else if (word.startsWith("--")) throw new TclError(`unknown option "${word}"`);
    else return { ...line, args: words.slice(at) };
  }
  if (words[at] === "--") at++;
  if (words[at]?.startsWith("-")) return { ...line, args: words.slice(at - 1) };
  return { ...line, script: words[at], args: words.slice(at + 1) };
}
