/** What a person does, with the headless display's mouse and keyboard. The program settles after each event. */
import type { Steps } from "../../interp/steps.ts";
import type { App } from "../../tk/app.ts";
import { keysymOfCharacter } from "../../tk/input/keysyms.ts";
import { contains, intersection, isEmpty, type Point, type Size } from "../../tk/paint/geometry.ts";
import type { Window } from "../../tk/window.ts";
import type { HeadlessDisplay } from "../display/headless/display.ts";
import type { ManagedSurface } from "../display/headless/window-manager.ts";
import { NotYet, testingError } from "./errors.ts";
import { type Locator, liesIn, type Target } from "./locator.ts";
import { Pace } from "./pace.ts";
import { toChord } from "./words.ts";

/** So long between two gestures that they never make a double click. */
const GESTURE_GAP_MILLISECONDS = 1000;
const DRAG_STEPS = 5;
const [WHEEL_UP, WHEEL_DOWN] = [4, 5];

export interface Gesture {
  readonly button?: number;
  /** The keysyms of the keys that are held meanwhile. */
  readonly modifiers?: readonly number[];
}

/** `at` is from the top left corner. Without it, the middle of as much as the windows around the target leave visible. */
function pointIn({ area, window }: Target, at: Point | undefined): Point {
  if (at) return { x: area.x + at.x, y: area.y + at.y };
  let visible = area;
  for (let outer: Window | undefined = window; outer; outer = outer.enclosing) {
    const clipped = intersection(visible, { x: outer.rootX, y: outer.rootY, width: outer.width, height: outer.height });
    // A menubar lies outside its toplevel.
    if (!isEmpty(clipped)) visible = clipped;
  }
  return { x: visible.x + (visible.width >> 1), y: visible.y + (visible.height >> 1) };
}

export class User {
  readonly pace: Pace;
  /** How many things have been done that the program can react to. */
  deeds = 0;

  constructor(
    readonly app: App,
    readonly display: HeadlessDisplay,
  ) {
    this.pace = app.interp.state(Pace);
  }

  find(locator: Locator): Steps<Target> {
    return this.pace.retry(() => locator.one(this.app));
  }

  *hover(locator: Locator, at?: Point): Steps {
    return yield this.moveTo(yield* this.aim(locator, at, false));
  }

  *click(locator: Locator, options: Gesture & { readonly at?: Point; readonly count?: number } = {}): Steps {
    const { button = 1, count = 1, modifiers = [], at } = options;
    yield this.moveTo(yield* this.aim(locator, at, true));
    return yield this.holding(modifiers, this.clicks(button, count));
  }

  *drag(from: Locator, to: Locator, options: Gesture & { readonly from?: Point; readonly to?: Point }): Steps {
    yield this.moveTo(yield* this.aim(from, options.from, true));
    return yield this.holding(
      options.modifiers ?? [],
      this.withButton(options.button ?? 1, this.travel(to, options.to)),
    );
  }

  *scroll(locator: Locator, notches: number, options: Gesture & { readonly at?: Point }): Steps {
    yield this.hover(locator, options.at);
    return yield this.holding(
      options.modifiers ?? [],
      this.clicks(notches < 0 ? WHEEL_UP : WHEEL_DOWN, Math.abs(notches)),
    );
  }

  *press(chords: readonly (readonly number[])[]): Steps {
    yield this.pace.settle();
    for (const chord of chords) yield this.holding(chord);
    return "";
  }

  type(text: string): Steps {
    return this.press(Array.from(text, (character) => [keysymOfCharacter(character.codePointAt(0) as number)]));
  }

  /** Replaces a field's content. */
  *fill(locator: Locator, text: string): Steps {
    yield this.click(locator);
    yield this.press((text === "" ? ["Control-slash", "BackSpace"] : ["Control-slash"]).map(toChord));
    return yield this.type(text);
  }

  *close(locator: Locator): Steps {
    const surface = yield* this.surfaceOf(locator);
    return yield this.act(() => surface.askToClose());
  }

  *resize(locator: Locator, size: Size): Steps {
    const surface = yield* this.surfaceOf(locator);
    return yield this.act(() => surface.drag({ ...surface.bounds, ...size }));
  }

  /** Moves a frozen clock on, stopping at each timer. A program that always has one due gets the rest at once. */
  *advance(milliseconds: number): Steps {
    const { loop, host } = this.app.interp;
    if (!host.clock.skip) throw testingError("the clock is running: freeze it first", "CLOCK");
    yield this.pace.settle();
    for (let left = milliseconds; left > 0; ) {
      const step = Math.min(left, Math.ceil(loop.timeToNextTimer()) || left);
      yield this.act(() => host.clock.skip?.(step));
      left -= step;
    }
    return "";
  }

  moveTo(point: Point): Steps {
    return this.act(() => this.display.input.moveTo(point));
  }

  setButton(button: number, isDown: boolean): Steps {
    return this.act(() => this.display.input.setButton(button, isDown));
  }

  private *act(deed: () => void): Steps {
    this.deeds++;
    deed();
    return yield this.pace.settle();
  }

  /** Waits until the pointer can reach a target, and gives the point of the screen. */
  private aim(locator: Locator, at: Point | undefined, mustBeEnabled: boolean): Steps<Point> {
    return this.pace.retry(() => {
      const target = locator.one(this.app);
      if (target instanceof NotYet) return target;
      if (mustBeEnabled && target.facts.isDisabled) return new NotYet(`${locator.name} is disabled`);
      const { x, y } = pointIn(target, at);
      const isOnScreen = contains({ x: 0, y: 0, ...this.display.screen }, x, y);
      const hit = isOnScreen ? this.app.desktop.pointer.windowAt(x, y) : undefined;
      if (liesIn(hit, target.window)) return { x, y };
      return new NotYet(hit ? `${locator.name} is covered by ${hit.path}` : `${locator.name} is out of view`);
    });
  }

  /** Keys and buttons are let go of even if the program fails, so that the next test starts clean. */
  private *holding(keysyms: readonly number[], meanwhile?: Steps): Steps {
    const { input } = this.display;
    const held: number[] = [];
    input.pause(GESTURE_GAP_MILLISECONDS);
    try {
      for (const keysym of keysyms) {
        held.unshift(keysym);
        yield this.act(() => input.setKey(keysym, true));
      }
      if (meanwhile) yield meanwhile;
    } finally {
      for (const keysym of held) input.setKey(keysym, false);
    }
    return yield this.pace.settle();
  }

  private *withButton(button: number, meanwhile?: Steps): Steps {
    try {
      yield this.setButton(button, true);
      if (meanwhile) yield meanwhile;
    } finally {
      this.display.input.setButton(button, false);
    }
    return yield this.pace.settle();
  }

  private *clicks(button: number, count: number): Steps {
    for (let done = 0; done < count; done++) yield this.withButton(button);
    return "";
  }

  /** The destination is looked for once the button is down, as it may be in a menu that this opens. */
  private *travel(to: Locator, at: Point | undefined): Steps {
    const target = yield* this.find(to);
    const { rootX, rootY } = this.display.pointer();
    const end = pointIn(target, at);
    for (let step = 1; step <= DRAG_STEPS; step++) {
      const along = (from: number, to: number): number => Math.round(from + ((to - from) * step) / DRAG_STEPS);
      yield this.moveTo({ x: along(rootX, end.x), y: along(rootY, end.y) });
    }
    return "";
  }

  private *surfaceOf(locator: Locator): Steps<ManagedSurface> {
    const { window } = yield* this.find(locator);
    return window.toplevel.wm?.outermost.surface as ManagedSurface;
  }
}
