/** The Tcl package `tswish::testing`, with its command `testing`. See docs/testing.md. */
import { command, type Definition, ensemble, group, type Reply } from "../../interp/definition.ts";
import type { Interp } from "../../interp/interp.ts";
import type { Steps } from "../../interp/steps.ts";
import { Bytes } from "../../interp/values/bytes.ts";
import { listOf } from "../../interp/values/list.ts";
import { toBoolean, toInt, toWide } from "../../interp/values/number.ts";
import { str, type Value } from "../../interp/values/value.ts";
import { encodePng } from "../../tk/images/formats/png.ts";
import { appOf } from "../../tk/install.ts";
import type { Picture } from "../../tk/paint/picture.ts";
import { HeadlessDisplay } from "../display/headless/display.ts";
import { NotYet, testingError } from "./errors.ts";
import { Locator, type Target } from "./locator.ts";
import { compareWithFile } from "./screenshots.ts";
import { User } from "./user.ts";
import { between, toButton, toChord, toCount, toModifiers, toOptions, toPoint } from "./words.ts";

const GESTURE = { button: toButton, modifiers: toModifiers };
const toLocator = (value: Value): Locator => new Locator(value);

/** A subcommand that takes turns with the program. */
function step(name: string, synopsis: string, steps: (user: User, args: readonly Value[]) => Steps): Definition<User> {
  return command<User>(name, synopsis, (user, args) => user.pace.perform(steps(user, args)));
}

function question(name: string, answer: (target: Target) => Value): Definition<User> {
  return step(name, "locator", function* (user, [locator]) {
    return answer(yield* user.find(toLocator(locator)));
  });
}

function describe({ window, area, text = "", label = "", facts }: Target): Value {
  const { role = "", isDisabled, checked, isSelected } = facts;
  const states = {
    enabled: Number(!isDisabled),
    checked: Number(checked === true),
    selected: Number(isSelected === true),
  };
  const fields = { path: window.path, class: window.className, role, text, label, ...states, ...area };
  return listOf(Object.entries(fields).flat());
}

function* capture(user: User, locator: Locator | undefined): Steps<Picture> {
  yield user.pace.settle();
  return user.display.manager.compose(locator && (yield* user.find(locator)).area).toPicture();
}

const FINDING = [
  question("find", ({ window }) => window.path),
  question("text", ({ text }) => text ?? ""),
  question("describe", describe),
  step("count", "locator", function* (user, [locator]) {
    yield user.pace.settle();
    return toLocator(locator).all(user.app).length;
  }),
  step("gone", "locator", ({ app, pace }, [word]) => {
    const locator = toLocator(word);
    return pace.retry(() => (locator.all(app).length === 0 ? "" : new NotYet(`${locator.name} is still visible`)));
  }),
  step("wait", "expression", ({ app, pace }, [condition]) => {
    const holds = (): boolean => toBoolean(app.interp.invokeGlobal(["::expr", condition]));
    return pace.retry(() => (holds() ? "" : new NotYet(`"${str(condition)}" is still false`)));
  }),
];

const ACTING = [
  step("click", "locator ?-option value ...?", (user, [locator, ...words]) =>
    user.click(toLocator(locator), toOptions(words, { at: toPoint, count: between(1, 4), ...GESTURE })),
  ),
  step("hover", "locator ?-at point?", (user, [locator, ...words]) =>
    user.hover(toLocator(locator), toOptions(words, { at: toPoint }).at),
  ),
  step("drag", "from to ?-option value ...?", (user, [from, to, ...words]) =>
    user.drag(toLocator(from), toLocator(to), toOptions(words, { from: toPoint, to: toPoint, ...GESTURE })),
  ),
  step("scroll", "locator notches ?-option value ...?", (user, [locator, notches, ...words]) =>
    user.scroll(toLocator(locator), toInt(notches), toOptions(words, { at: toPoint, modifiers: toModifiers })),
  ),
  group<User>("mouse", "option ?arg ...?", [
    step("down", "?button?", (user, [button = 1]) => user.setButton(toButton(button), true)),
    step("move", "x y", (user, point) => user.moveTo(toPoint(listOf(point)))),
    step("up", "?button?", (user, [button = 1]) => user.setButton(toButton(button), false)),
  ]),
  step("type", "text", (user, [text]) => user.type(str(text))),
  step("press", "key ?key ...?", (user, keys) => user.press(keys.map(toChord))),
  step("fill", "locator text", (user, [locator, text]) => user.fill(toLocator(locator), str(text))),
  step("close", "locator", (user, [locator]) => user.close(toLocator(locator))),
  step("resize", "locator width height", (user, [locator, width, height]) =>
    user.resize(toLocator(locator), { width: toCount(width), height: toCount(height) }),
  ),
];

const PICTURING = [
  step("screenshot", "?locator?", function* (user, [locator]) {
    const picture = yield* capture(user, locator === undefined ? undefined : toLocator(locator));
    return new Bytes(encodePng(user.display.codecs, picture));
  }),
  step("compare", "file ?-option value ...?", function* (user, [path, ...words]) {
    const options = toOptions(words, { of: toLocator, pixels: toCount, tolerance: between(0, 255) });
    compareWithFile(user.app.interp, user.display.codecs, yield* capture(user, options.of), str(path), options);
    return "";
  }),
];

function freeze({ app }: User, [time]: readonly Value[]): Reply {
  const { clock } = app.interp.host;
  if (!clock.freeze) throw testingError("the clock of an interpreter with a time limit cannot be frozen", "CLOCK");
  clock.freeze(time === undefined ? undefined : Number(toWide(time)));
}

const PACING = [
  group<User>("clock", "option ?arg?", [
    step("advance", "milliseconds", (user, [milliseconds]) => user.advance(toCount(milliseconds))),
    command("freeze", "?time?", freeze),
    command("resume", "", ({ app }) => app.interp.host.clock.resume?.()),
  ]),
  step("run", "script", function* ({ app }, [script]) {
    return yield app.interp.evaluate(script);
  }),
  command<User>("timeout", "?milliseconds?", ({ pace }, [milliseconds]) => {
    if (milliseconds !== undefined) pace.timeout = toCount(milliseconds);
    return pace.timeout;
  }),
];

class Installation {
  user: User | undefined;
}

/** Adds the command, unless that has been done, and gives the user that it acts as. */
export function installTesting(interp: Interp): User {
  const installation = interp.state(Installation);
  if (installation.user) return installation.user;
  if (interp.isSafe) throw testingError("a safe interpreter cannot operate the mouse and keyboard", "SAFE");
  interp.invokeGlobal(["::package", "require", "Tk"]);
  const app = appOf(interp);
  if (!(app?.display instanceof HeadlessDisplay && app.display.isUnattended))
    throw testingError("tswish::testing needs the headless display: run with --headless", "DISPLAY");
  const user = new User(app, app.display);
  const subcommands = [...FINDING, ...ACTING, ...PICTURING, ...PACING].map(
    ({ name, synopsis, run }): Definition => ({ name, synopsis, run: (_interp, args, as) => run(user, args, as) }),
  );
  interp.define(ensemble("::testing", subcommands));
  user.pace.catchBackgroundErrors();
  installation.user = user;
  return user;
}
