/** `package`, `load`, `unload` and `tcl::pkgconfig`. */
import { choose } from "../choice.ts";
import { command, type Definition, group, wrongArgs } from "../definition.ts";
import { TclError } from "../errors.ts";
import type { Interp } from "../interp.ts";
import { PackageDatabase } from "../packages/database.ts";
import { Requirement, satisfies, Version } from "../packages/version.ts";
import type { Outcome } from "../steps.ts";
import { listOf } from "../values/list.ts";
import { str, type Value } from "../values/value.ts";

const REQUEST = { text: "?-exact? package ?requirement ...?", min: 1 };

function toVersion(value: Value): Version {
  return new Version(str(value));
}

function toRequirements(values: readonly Value[]): Requirement[] {
  return values.map((value) => new Requirement(str(value)));
}

function parseRequest(args: readonly Value[], name: Value): [packageName: string, requirements: Requirement[]] {
  if (str(args[0]) !== "-exact") return [str(args[0]), toRequirements(args.slice(1))];
  if (args.length !== 3) throw wrongArgs(name, REQUEST.text);
  const { text } = toVersion(args[2]);
  return [str(args[1]), [new Requirement(`${text}-${text}`)]];
}

function present(interp: Interp, args: readonly Value[], name: Value): Outcome {
  const [packageName, requirements] = parseRequest(args, name);
  const database = interp.state(PackageDatabase);
  if (database.provided(packageName)) return database.require(packageName, requirements);
  const version = args[str(args[0]) === "-exact" ? 2 : 1];
  const wanted = version === undefined || str(version).includes("-") ? packageName : `${packageName} ${version}`;
  throw new TclError(`package ${wanted} is not present`, ["TCL", "LOOKUP", "PACKAGE", packageName]);
}

const packageCommand = group<Interp>("package", "option ?arg ...?", [
  command("forget", "?package ...?", (interp, names) => {
    for (const name of names) interp.state(PackageDatabase).forget(str(name));
  }),
  command("ifneeded", "package version ?script?", (interp, [name, version, script]) => {
    const database = interp.state(PackageDatabase);
    if (script === undefined) return database.findOffer(str(name), toVersion(version))?.script;
    return database.offer(str(name), toVersion(version), script);
  }),
  command("names", "", (interp) => interp.state(PackageDatabase).names()),
  command("prefer", "?latest|stable?", (interp, [mode]) => {
    const database = interp.state(PackageDatabase);
    if (mode !== undefined && choose(mode, ["latest", "stable"], "preference") === "latest")
      database.prefersLatest = true;
    return database.prefersLatest ? "latest" : "stable";
  }),
  command("present", REQUEST, present),
  command("provide", "package ?version?", (interp, [name, version]) => {
    const database = interp.state(PackageDatabase);
    return version === undefined ? database.provided(str(name))?.text : database.provide(str(name), toVersion(version));
  }),
  command("require", REQUEST, (interp, args, name) =>
    interp.state(PackageDatabase).require(...parseRequest(args, name)),
  ),
  command("unknown", "?command?", (interp, [handler]) => {
    const database = interp.state(PackageDatabase);
    if (handler === undefined) return database.unknownHandler;
    database.unknownHandler = str(handler);
    return "";
  }),
  command("vcompare", "version1 version2", (_interp, [one, other]) => toVersion(one).compare(toVersion(other))),
  command("versions", "package", (interp, [name]) =>
    interp
      .state(PackageDatabase)
      .offers(str(name))
      .map((offer) => offer.version.text),
  ),
  command("vsatisfies", { text: "version ?requirement ...?", min: 2 }, (_interp, [version, ...requirements]) =>
    satisfies(toVersion(version), toRequirements(requirements)),
  ),
]);

const LOAD_SYNOPSIS = "?-global? ?-lazy? ?--? fileName ?packageName? ?interp?";
const UNLOAD_SYNOPSIS = "?-switch ...? fileName ?packageName? ?interp?";

/** The extensions that are part of the program, as if they were linked in statically. */
const STATIC_PACKAGES = ["Tk", "Tix"];

interface LoadRequest {
  readonly switches: readonly string[];
  readonly file: string;
  readonly prefix: string;
  readonly target: Value;
}

function parseLoadRequest(args: readonly Value[], known: readonly string[], misuse: () => TclError): LoadRequest {
  const switches: string[] = [];
  while (switches.length < args.length - 1 && str(args[switches.length]).startsWith("-") && !switches.includes("--")) {
    switches.push(choose(args[switches.length], known));
  }
  const [file, prefix = "", target = "", surplus] = args.slice(switches.length);
  if (file === undefined || surplus !== undefined) throw misuse();
  return { switches, file: str(file), prefix: str(prefix), target };
}

function load(interp: Interp, args: readonly Value[], name: Value): Outcome {
  const request = parseLoadRequest(args, ["-global", "-lazy", "--"], () => wrongArgs(name, LOAD_SYNOPSIS));
  const { file, prefix, target } = request;
  if (file !== "") {
    throw new TclError(
      `couldn't load file "${file}": extensions compiled from C cannot run in tswish, which is JavaScript`,
    );
  }
  if (prefix === "")
    throw new TclError("must specify either file name or package name", "TCL OPERATION LOAD NOLIBRARY");
  const packageName = STATIC_PACKAGES.find((known) => known.toLowerCase() === prefix.toLowerCase());
  if (!packageName) throw new TclError(`package "${prefix}" isn't loaded statically`, "TCL OPERATION LOAD NOTSTATIC");
  interp.invoke(["::interp", "eval", target, listOf(["::package", "require", packageName])]);
  return "";
}

function unload(_interp: Interp, args: readonly Value[], name: Value): void {
  const request = parseLoadRequest(args, ["-nocomplain", "-keeplibrary", "--"], () => wrongArgs(name, UNLOAD_SYNOPSIS));
  if (request.switches.includes("-nocomplain")) return;
  throw new TclError(`file "${request.file}" has never been loaded`, "TCL OPERATION UNLOAD NEVERLOADED");
}

function buildConfiguration({ host }: Interp): Map<string, Value> {
  const root = host.libraryPath.replace(/\/[^/]*$/, "");
  const folders = Object.entries({
    libdir: host.libraryPath,
    bindir: `${root}/bin`,
    scriptdir: host.libraryPath,
    includedir: `${root}/dist/types`,
    docdir: `${root}/docs`,
  });
  const flags = {
    debug: 0,
    threaded: 0,
    profiled: 0,
    "64bit": 0,
    optimized: 1,
    mem_debug: 0,
    compile_debug: 0,
    compile_stats: 0,
  };
  const configuration = new Map<string, Value>(Object.entries(flags));
  for (const stage of ["runtime", "install"]) {
    for (const [kind, folder] of folders) configuration.set(`${kind},${stage}`, folder);
  }
  return configuration;
}

const configurationCommand = group<Interp>(
  "::tcl::pkgconfig",
  "subcommand ?arg?",
  [
    command("get", "key", (interp, [key]) => {
      const value = buildConfiguration(interp).get(str(key));
      if (value === undefined) throw new TclError("key not known", ["TCL", "LOOKUP", "CONFIG", key]);
      return value;
    }),
    command("list", "", (interp) => [...buildConfiguration(interp).keys()]),
  ],
  "subcommand",
);

export const PACKAGE_COMMANDS: readonly Definition[] = [
  packageCommand,
  command("load", { text: LOAD_SYNOPSIS, min: 1 }, load),
  command("unload", { text: UNLOAD_SYNOPSIS, min: 1 }, unload),
  configurationCommand,
];
