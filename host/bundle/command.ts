/** `tswish bundle`. */
import { existsSync, mkdirSync, realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, relative, sep } from "node:path";
import { TclError } from "../../interp/errors.ts";
import { explained } from "../../interp/system/posix.ts";
import { APP } from "../browser/site.ts";
import { writeSite } from "./site.ts";
import { Folder, sourceOf } from "./sources.ts";

const USAGE = `Usage: tswish bundle [script.tcl] -o FOLDER [options]

Writes a static site that runs the script in a browser, with all the files in the script's folder.
Without a script, writes only what a page of your own needs to run scripts that it supplies.

Options:
  -o, --output FOLDER   where to write the site
  --root FOLDER         take the files of this folder, which holds the script somewhere
  --fill                let the main window fill the page
  --help                print this help
`;
const MOST_NAMED = 8;

interface Request {
  script?: string;
  output?: string;
  root?: string;
  fill: boolean;
}

const misuse = (message: string): TclError => new TclError(`${message} (see "tswish bundle --help")`);

function parse(words: readonly string[]): Request {
  const request: Request = { fill: false };
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    if (["-o", "--output", "--root"].includes(word)) {
      if (!words[++at]) throw misuse(`"${word}" option requires an additional argument`);
      request[word === "--root" ? "root" : "output"] = words[at];
    } else if (word === "--fill") request.fill = true;
    else if (word.startsWith("-")) throw misuse(`unknown option "${word}"`);
    else if (request.script === undefined) request.script = word;
    else throw misuse(`only one script can be bundled, but "${word}" is a second`);
  }
  return request;
}

/** The script's path within the folder, to which it is added even if its name would keep it out. */
function placeScript(script: string, root: string, folder: Folder): string {
  const name = relative(realpathSync(root), realpathSync(dirname(script)) + sep + relative(dirname(script), script));
  if (name.split(sep)[0] === ".." || isAbsolute(name)) throw misuse(`"${script}" is not in "${root}"`);
  const inside = name.replaceAll(sep, "/");
  const path = `${APP}/${inside}`;
  if (!folder.sources.some((source) => source.path === path)) folder.sources.push(sourceOf(script, path));
  return inside;
}

function report(output: string, folder: Folder | undefined, hasOurPage: boolean): string {
  const { sources = [], omitted = [] } = folder ?? {};
  const kilobytes = Math.ceil(sources.reduce((sum, { size }) => sum + size, 0) / 1000);
  const named = [...omitted.slice(0, MOST_NAMED), ...(omitted.length > MOST_NAMED ? ["..."] : [])];
  const count = `${sources.length} file${sources.length === 1 ? "" : "s"}`;
  const lines = [
    `Wrote ${output}${folder ? `, with ${count} of the program's (${kilobytes} kB) for any visitor to read` : ""}.`,
    omitted.length > 0 && `Left out: ${named.join(", ")}`,
    !hasOurPage && "Its index.html is not one that tswish wrote, and was left as it is.",
    "Serve it from localhost or over HTTPS, with any static server.",
  ];
  return `${lines.filter(Boolean).join("\n")}\n`;
}

function build(packageRoot: string, { script, output, root = script && dirname(script), fill }: Request): string {
  if (output === undefined) throw misuse("say where to write the site, with -o FOLDER");
  if (script !== undefined && !statSync(script).isFile()) throw misuse(`"${script}" is not a file`);
  const folder = root ? new Folder(root, APP, existsSync(output) ? realpathSync(output) : undefined) : undefined;
  const name = script && root && folder && placeScript(script, root, folder);
  const { sources = [], emptyFolders = [] } = folder ?? {};
  mkdirSync(output, { recursive: true });
  return report(output, folder, writeSite(packageRoot, output, { script: name, fill, sources, emptyFolders }));
}

export function main(packageRoot: string, words: readonly string[]): void {
  try {
    process.stdout.write(words.includes("--help") ? USAGE : build(packageRoot, parse(words)));
  } catch (thrown) {
    const { path } = thrown as NodeJS.ErrnoException;
    const error = explained(path === undefined ? "couldn't write the site" : `couldn't use "${path}"`, thrown);
    process.stderr.write(`tswish: ${(error as Error).message}\n`);
    process.exitCode = 1;
  }
}
