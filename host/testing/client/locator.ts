import { resolve } from "node:path";
import type { TclInput } from "../../embedding/value.ts";
import { type Connection, optionWords } from "./connection.ts";
import type { CompareOptions, Description, Offset, PointerOptions, Query } from "./options.ts";

/** A way to find one thing on the screen. Each use looks afresh, waits for a match, and fails if there are several. */
export class Locator {
  readonly #connection: Connection;
  readonly #words: TclInput;

  private constructor(connection: unknown, words: TclInput) {
    this.#connection = connection as Connection;
    this.#words = words;
  }

  /** @internal */
  static of(connection: Connection, query: Query, outer?: TclInput): Locator {
    if (typeof query === "string" && query.startsWith(".") && outer === undefined)
      return new Locator(connection, query);
    return new Locator(
      connection,
      optionWords({ ...(typeof query === "string" ? { path: query } : query), in: outer }),
    );
  }

  /** Looks within this window. */
  find(query: Query): Locator {
    return Locator.of(this.#connection, query, this.#words);
  }

  /** Waits until it is enabled and not covered, too. */
  async click(options?: PointerOptions & { readonly at?: Offset; readonly count?: number }): Promise<void> {
    await this.#connection.ask(["click", this.#words], options);
  }

  async hover(options?: { readonly at?: Offset }): Promise<void> {
    await this.#connection.ask(["hover", this.#words], options);
  }

  async dragTo(
    target: Locator,
    options?: PointerOptions & { readonly from?: Offset; readonly to?: Offset },
  ): Promise<void> {
    await this.#connection.ask(["drag", this.#words, target.#words], options);
  }

  /** Turns the wheel: down, or up for a negative number. */
  async scroll(notches: number, options?: Pick<PointerOptions, "modifiers"> & { readonly at?: Offset }): Promise<void> {
    await this.#connection.ask(["scroll", this.#words, notches], options);
  }

  /** Clicks in a field, selects all of it, and types over that. */
  async fill(text: string): Promise<void> {
    await this.#connection.ask(["fill", this.#words, text]);
  }

  /** Presses the close button of its toplevel. */
  async close(): Promise<void> {
    await this.#connection.ask(["close", this.#words]);
  }

  /** Drags the corner of its toplevel. */
  async resize(width: number, height: number): Promise<void> {
    await this.#connection.ask(["resize", this.#words, width, height]);
  }

  /** Its caption, title or content. */
  async text(): Promise<string> {
    return String(await this.#connection.ask(["text", this.#words]));
  }

  async describe(): Promise<Description> {
    const fields = (await this.#connection.ask(["describe", this.#words])).toObject();
    const { path, role, text, label, enabled, checked, selected, x, y, width, height } = fields;
    return {
      ...{ path: `${path}`, class: `${fields.class}`, role: `${role}`, text: `${text}`, label: `${label}` },
      ...{ enabled: enabled.toBoolean(), checked: checked.toBoolean(), selected: selected.toBoolean() },
      ...{ x: x.toNumber(), y: y.toNumber(), width: width.toNumber(), height: height.toNumber() },
    };
  }

  /** How many things match now. It does not wait. */
  async count(): Promise<number> {
    return (await this.#connection.ask(["count", this.#words])).toNumber();
  }

  async waitUntilVisible(): Promise<void> {
    await this.#connection.ask(["find", this.#words]);
  }

  async waitUntilGone(): Promise<void> {
    await this.#connection.ask(["gone", this.#words]);
  }

  /** Its part of the screen, as a PNG file. */
  async screenshot(): Promise<Uint8Array> {
    return (await this.#connection.ask(["screenshot", this.#words])).toBytes();
  }

  /** Like the application's, for its part of the screen. */
  async compareScreenshot(path: string, options?: CompareOptions): Promise<void> {
    await this.#connection.ask(["compare", resolve(path)], { ...options, of: this.#words });
  }
}
