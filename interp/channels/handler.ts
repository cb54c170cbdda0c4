/** The command prefix behind a channel or transformation that is written in Tcl. */
import { choose } from "../choice.ts";
import { asCompletion, TclError } from "../errors.ts";
import type { Direction } from "../host.ts";
import type { Interp } from "../interp.ts";
import { listOf, toList } from "../values/list.ts";
import { str, type Value } from "../values/value.ts";

export class ScriptHandler<Method extends string> {
  readonly interp: Interp;
  readonly handle: string;
  private readonly prefix: Value;
  private readonly methods: ReadonlySet<string>;

  /** Calls `initialize`, which says which of the `known` methods there are. */
  constructor(
    interp: Interp,
    prefix: Value,
    handle: string,
    directions: readonly Direction[],
    known: readonly Method[],
  ) {
    this.interp = interp;
    this.prefix = prefix;
    this.handle = handle;
    const answer = this.call("initialize", listOf(directions));
    const names = this.checked(
      () => toList(answer),
      () => `non-list: ${str(answer)}`,
    );
    this.methods = new Set(
      this.checked(
        () => names.map((name) => choose(name, known, "method")),
        (message) => message,
      ),
    );
    this.demand(
      this.methods.has("initialize") && this.methods.has("finalize"),
      "does not support all required methods",
    );
  }

  has(method: Method): boolean {
    return this.methods.has(method);
  }

  demand(holds: boolean, complaint: string): void {
    if (!holds) throw new TclError(`chan handler "${str(this.prefix)}" ${complaint}`);
  }

  /** Demands that a method is only there with another. */
  demandPair(method: Method, needed: Method): void {
    this.demand(!this.has(method) || this.has(needed), `supports "${method}" but not "${needed}"`);
  }

  call(method: Method | "initialize", ...args: Value[]): Value {
    if (this.interp.isDeleted) throw new TclError("Owner lost");
    try {
      return this.interp.invokeGlobal([...toList(this.prefix), method, this.handle, ...args]);
    } catch (thrown) {
      const completion = asCompletion(thrown);
      if (!(completion instanceof TclError)) throw new TclError(`chan handler returned bad code: ${completion.code}`);
      throw completion.addInfo(`(chan handler subcommand "${method}")`);
    }
  }

  private checked<Result>(parse: () => Result, describe: (message: string) => string): Result {
    try {
      return parse();
    } catch (thrown) {
      if (!(thrown instanceof TclError)) throw thrown;
      throw new TclError(
        `chan handler "${str(this.prefix)} initialize" returned ${describe(thrown.message)}`,
        thrown.code,
      );
    }
  }
}
