// Throws random commands and input at widgets whose callbacks do the same, and prints each JavaScript exception as a
// line of JSON: node monkey.js SEED ROUNDS. A round depends only on its own seed. With TRACE=1, it prints every step.
// With X11=1, under xvfb-run, it uses that display, and gives no input.
import { writeSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { importSources } from "../support/sources.js";
import * as vocabulary from "./generators/widgets.js";
import { Random } from "./random.js";

const {
  NodeHost,
  Interp,
  initialize,
  installTk,
  installTix,
  openDisplay,
  command,
  listOf,
  toStrings,
  asCompletion,
  TclError,
  describeToplevel,
} = await importSources(
  ...["host/node/host.ts", "host/display/index.ts", "tk/install.ts", "tix/install.ts", "tk/accessibility/tree.ts"],
  ...["interp", "initialize", "definition", "errors", "values/list"].map((name) => `interp/${name}.ts`),
);

const STEPS = 600;
const MOST_TURNS = 300;
const MOST_REPAIRS = 8;
const DEEPEST_MEDDLING = 2;
/** Callbacks could otherwise keep each other going for ever. */
const MEDDLINGS_PER_STEP = 4;
/** Any word may end up as a script, so none is learned that could reach outside or wait. */
const FORBIDDEN = /exec|file|socket|^open$|source|load|exit|^cd$|write|channel|after|wait|^send$|^puts$/i;

const SET_UP = `
  foreach name {exec socket cd exit} {rename $name {}}
  proc tkwait args {}
  proc vwait args {}
  proc tixCmdErrorHandler args {}
  image create photo picture -width 9 -height 9
  image create bitmap stencil
  font create face
  wm geometry . 300x300+0+0
  trace add variable first {read write unset} meddle
  trace add variable errorCode write inspect`;

function optionsIn(result = "") {
  return (String(result).match(/(?<=^|[{ ])-[a-z]+(?= )/g) ?? []).filter((name) => !FORBIDDEN.test(name));
}

class Monkey {
  /** Words from results and complaints. */
  learned = [];
  successes = [["?"]];
  /** Whether callbacks destroy the whole application. */
  isEnding = false;
  depth = 0;
  meddlings = 0;

  constructor(host, seed) {
    this.seed = seed;
    this.random = new Random(seed);
    // Most of a round's widgets are of one class, and its callbacks have a habit.
    this.subject = this.random.pick([...vocabulary.CLASSIC, ...vocabulary.THEMED, ...vocabulary.TIX]);
    this.habit = this.random.below(8);
    const interp = new Interp(host);
    this.interp = interp;
    initialize(interp);
    const request = { host, loop: interp.loop, headless: !process.env.X11, scale: this.random.pick([1, 1, 1, 1.5]) };
    this.app = installTk(interp, () => openDisplay(request));
    if (vocabulary.TIX.includes(this.subject)) installTix(interp);
    interp.backgroundError = (thrown) => this.judge(asCompletion(thrown), "in the background");
    interp.define(command("meddle", "?arg ...?", () => this.meddle()));
    interp.define(command("inspect", "?arg ...?", () => this.inspect()));
    interp.define(command("update", "?idletasks?", (_interp, [kind]) => this.update(kind !== undefined)));
    interp.eval(SET_UP);
  }

  play() {
    for (const path of new Set(vocabulary.PATHS)) this.create(path);
    for (let step = 0; step < STEPS && !this.app.isFinished; step++) {
      this.meddlings = 0;
      this.isEnding = step > 0.9 * STEPS;
      this.act();
      if (this.random.oneIn(4)) this.call(["update"]);
      if (this.random.oneIn(20)) for (const toplevel of this.app.desktop.toplevels.values()) describeToplevel(toplevel);
    }
    this.call(["destroy", "."]);
    this.interp.delete();
  }

  act() {
    const { random } = this;
    const path = random.pick(vocabulary.PATHS);
    if (!this.app.findWindow(path)) return this.create(path);
    const subcommand = () => this.insist(random.oneIn(2) ? [path, "?"] : [path, ...this.variation()]);
    return random.pick([
      ...Array(5).fill(subcommand),
      ...Array(2).fill(() => this.configure(path)),
      ...Array(2).fill(() => this.input(path)),
      () => this.insist(random.pick(vocabulary.OTHER_COMMANDS).map((word) => ({ W: path, "{}": "" })[word] ?? word)),
      () => this.call(["bind", path, random.pick(vocabulary.EVENTS), "meddle"]),
    ]);
  }

  /** The arguments of a call that worked, with one of them changed, added or left off. */
  variation() {
    const args = this.random.pick(this.successes);
    const at = this.random.between(1, args.length);
    return this.random.oneIn(5) ? args.slice(0, at) : args.toSpliced(at, 1, this.value(args[at - 1]));
  }

  /** Geometry managers that were set against each other never rest, in stock too. So this `update` gives up. */
  update(isIdleOnly) {
    const { loop } = this.interp;
    let turns = 0;
    const check = () => {
      if (++turns > MOST_TURNS) throw new TclError("restless");
    };
    try {
      if (isIdleOnly) loop.updateIdleTasks(check);
      else loop.update(check);
    } catch (thrown) {
      if (turns <= MOST_TURNS) throw thrown;
      this.trace("# restless");
      this.call(["destroy", ".a", ".b", ".c"]);
    }
  }

  /** What every callback does. */
  meddle() {
    if (this.depth >= DEEPEST_MEDDLING || this.meddlings++ >= MEDDLINGS_PER_STEP || this.app.isFinished) return 1;
    this.depth++;
    const { random, target = ".a" } = this;
    const mischiefs = [
      () => this.call(["destroy", this.isEnding ? "." : target]),
      () => this.call([target, "delete", ...random.pick([["all"], ["0", "end"], ["1.0", "end"], ["a"]])]),
      () => this.configure(target),
      () => this.insist([target, "?"]),
      () => this.act(),
      () => this.call(["update"]),
    ];
    mischiefs[random.oneIn(2) ? this.habit : random.below(8)]?.();
    this.target = target;
    this.depth--;
    return random.pick([1, 1, 0]);
  }

  create(path) {
    const { random } = this;
    if (this.call([random.oneIn(path.length > 2 ? 2 : 6) ? random.pick(vocabulary.CLASSIC) : this.subject, path]).error)
      return;
    this.call([random.pick(["pack", "pack", "place"]), path, "-in", path.slice(0, -2) || ".", "-anchor", "nw"]);
    for (const filling of vocabulary.FILLINGS) if (!random.oneIn(4)) this.call([path, ...filling]);
    for (const event of vocabulary.EVENTS) if (random.oneIn(15)) this.call(["bind", path, event, "meddle"]);
    for (const option of optionsIn(this.call([path, "configure"]).result)) {
      if (/command$|cmd$|variable$/.test(option) && random.oneIn(3)) this.configure(path, [option]);
    }
  }

  configure(path, options = optionsIn(this.call([path, "configure"]).result)) {
    if (options.length > 0) this.insist([path, "configure", ...this.setting(options)]);
  }

  setting(options) {
    const option = this.random.pick(options);
    return [option, this.value(option)];
  }

  input(path) {
    const { random, app } = this;
    const { input } = app.display;
    if (process.env.X11) return;
    const { rootX, rootY, width, height } = app.findWindow(path);
    const within = (size) => random.below(Math.max(1, Math.min(size, 200)));
    const [button, key] = [random.pick([1, 1, 1, 2, 3, 4]), random.pick(vocabulary.KEYSYMS)];
    const moves = random.some(1, 5, () =>
      random.pick([
        ["moveTo", { x: rootX + within(width), y: rootY + within(height) }],
        ["setButton", button, true],
        ["setButton", button, false],
        ["setKey", key, true],
        ["setKey", random.pick(vocabulary.MODIFIER_KEYSYMS), random.oneIn(3)],
      ]),
    );
    this.target = path;
    if (random.oneIn(2)) this.call(["focus", "-force", path]);
    for (const [method, ...args] of [["moveTo", { x: rootX + 8, y: rootY + 8 }], ...moves, ["setKey", key, false]]) {
      this.trace(`# ${method} ${JSON.stringify(args)}`);
      input[method](...args);
    }
    this.call(["update"]);
  }

  value(hint) {
    return vocabulary.valueFor(this.random, hint, this.learned);
  }

  /** Makes a call, and mends it by what each error says. One that lists options goes on to set one. */
  insist(start) {
    const { random } = this;
    let words = start;
    for (let tries = 0; tries < MOST_REPAIRS && words; tries++) {
      const { error, result } = this.call(words);
      const options = error ? [] : optionsIn(result);
      if (!error && words[0].startsWith(".") && words[1] !== "configure") this.successes.push(words.slice(1));
      if (error) words = this.repair(words, error.message);
      else if (options.length > 0) words = [...words, ...this.setting(options)];
      else words = !words.at(-2)?.startsWith("-") && random.oneIn(2) ? [...words, this.value("")] : undefined;
    }
  }

  repair(words, message) {
    const { random } = this;
    const usage = /^wrong # (?:args|arg\w*)[:,] (?:should|must) be "?([^"]*)/.exec(message)?.[1];
    if (usage !== undefined) return this.followUsage(words, usage.split(" "));
    const quoted = [...message.matchAll(/"([^"]*)"/g)].map(([, word]) => word);
    const at = words.findLastIndex((word, index) => index > 0 && quoted.includes(word));
    if (at < 0 || /missing/.test(message)) return random.oneIn(2) ? [...words, this.value(words.at(-1))] : undefined;
    if (/^unknown option "[^"]*"$/.test(message)) {
      return words[at - 1].endsWith("cget") ? undefined : [...words.slice(0, at), ...this.setting(vocabulary.OPTIONS)];
    }
    const choices = /(?:must|should) be (?:one of:? )?(.*)/.exec(message)?.[1].split(/,? or |,? /);
    const allowed = choices?.filter((word) => /^-?\w+$/.test(word) && !FORBIDDEN.test(word));
    return words.with(at, allowed?.length > 0 ? random.pick(allowed) : this.value(message.split('"')[0].trim()));
  }

  followUsage(words, usage) {
    let kept = 0;
    while (kept < words.length && usage[kept] === words[kept]) kept++;
    const wanted = usage.slice(Math.max(kept, 1)).filter((word) => !word.includes("..."));
    const optional = wanted.findIndex((word) => word.startsWith("?") && this.random.oneIn(2));
    const args = wanted
      .slice(0, optional < 0 ? undefined : optional)
      .map((word) => this.value(word.replaceAll("?", "")));
    return [...words.slice(0, Math.max(kept, 1)), ...args];
  }

  call(words) {
    const list = listOf(words);
    if (words[0].startsWith(".")) this.target = words[0];
    this.trace(`catch {${list}}`);
    try {
      const result = this.interp.invokeGlobal(words);
      if (/^[\w.# ]{1,40}$/.test(String(result))) this.learn(toStrings(result));
      return { result };
    } catch (thrown) {
      const error = asCompletion(thrown);
      this.judge(error, String(list));
      return { error: { message: error.message ?? "" } };
    }
  }

  learn(words) {
    this.learned = [...words.filter((word) => word !== "." && !FORBIDDEN.test(word)), ...this.learned].slice(0, 20);
  }

  /** Sees the exceptions that the library's scripts catch. */
  inspect() {
    const [code, info] = ["errorCode", "errorInfo"].map((name) => String(this.interp.globals.find(name)));
    if (code.startsWith("JAVASCRIPT")) this.report("caught by a script", info);
  }

  judge({ cause, code }, place) {
    if (cause !== undefined && code !== "TCL MEMORY") this.report(place, cause.stack ?? String(cause));
  }

  report(place, details) {
    const lines = details.replace(/data:text\/javascript[^)\n]*/g, "").split("\n");
    writeSync(1, `${JSON.stringify({ seed: this.seed, place, details: lines.slice(0, 7) })}\n`);
  }

  trace(line) {
    if (process.env.TRACE) writeSync(2, `${"  ".repeat(this.depth)}${line}\n`);
  }
}

const [firstSeed, rounds] = process.argv.slice(2).map(Number);
const host = new NodeHost(fileURLToPath(new URL("../..", import.meta.url)));
for (let seed = firstSeed; seed < firstSeed + rounds; seed++) {
  writeSync(1, `round ${seed}\n`);
  new Monkey(host, seed).play();
}
process.exit(0);
