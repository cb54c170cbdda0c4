/** `trace add execution`: a traced command's `run` is swapped for one that calls the traces around it. */
import { abbreviate, asCompletion, OK, withInfo } from "../errors.ts";
import type { Interp } from "../interp.ts";
import type { Command, Run } from "../namespaces/command.ts";
import type { Outcome, Steps } from "../steps.ts";
import { listOf } from "../values/list.ts";
import { str, type Value } from "../values/value.ts";
import { type Abrupt, codeOf, resultOf } from "./completion.ts";

export interface ScriptTrace {
  readonly operations: readonly string[];
  readonly script: Value;
}

/** Calls a trace's script with further words. */
export function callTrace(interp: Interp, { script }: ScriptTrace, words: readonly Value[]): void {
  if (!interp.isDeleted) interp.eval(`${str(script)} ${listOf(words)}`);
}

export class ExecutionTraces {
  private readonly interp: Interp;
  private readonly traced = new WeakMap<Command, { readonly run: Run; traces: readonly ScriptTrace[] }>();
  /** The traces whose scripts are running, and which are off meanwhile. */
  private readonly running = new Set<ScriptTrace>();
  /** The step traces of the commands that are running, newest first. */
  private stepping: readonly ScriptTrace[] = [];

  constructor(interp: Interp) {
    this.interp = interp;
  }

  /** Newest first. */
  of(command: Command): readonly ScriptTrace[] {
    return command.isDeleted ? [] : (this.traced.get(command)?.traces ?? []);
  }

  set(command: Command, traces: readonly ScriptTrace[]): void {
    const run = this.traced.get(command)?.run ?? command.run;
    const removed = this.of(command).filter((trace) => !traces.includes(trace));
    this.stepping = this.stepping.filter((trace) => !removed.includes(trace));
    this.traced.set(command, { run, traces });
    command.run = traces.length === 0 ? run : (_interp, args, name) => this.runTraced(command, run, args, name);
    this.interp.commands.alter(command);
  }

  private runTraced(command: Command, run: Run, args: readonly Value[], name: Value): Steps {
    const { interp } = this;
    const proceed = (): Outcome => {
      if (command.isDeleted) return interp.call([name, ...args]);
      const steps = this.of(command).filter((trace) => isStepTrace(trace) && !this.stepping.includes(trace));
      return steps.length === 0 ? run(interp, args, name) : this.withSteps(steps, () => run(interp, args, name));
    };
    return this.around(() => this.of(command), "", [name, ...args], proceed);
  }

  private *withSteps(traces: readonly ScriptTrace[], proceed: () => Outcome): Steps {
    const { interp } = this;
    this.stepping = [...traces, ...this.stepping];
    interp.stepper = (words) =>
      this.running.size > 0
        ? interp.call(words)
        : this.around(
            () => this.stepping,
            "step",
            words,
            () => interp.call(words),
          );
    try {
      return yield proceed();
    } finally {
      this.stepping = this.stepping.filter((trace) => !traces.includes(trace));
      if (this.stepping.length === 0) interp.stepper = undefined;
    }
  }

  private *around(
    current: () => readonly ScriptTrace[],
    suffix: string,
    words: readonly Value[],
    proceed: () => Outcome,
  ): Steps {
    const text = str(listOf(words));
    this.fire(current(), current, `enter${suffix}`, [text]);
    let completion: Abrupt | undefined;
    let result: Value;
    try {
      result = yield proceed();
    } catch (thrown) {
      completion = asCompletion(thrown);
      result = resultOf(completion);
    }
    this.fire(current().toReversed(), current, `leave${suffix}`, [text, completion ? codeOf(completion) : OK, result]);
    if (completion) throw completion;
    return result;
  }

  private fire(
    traces: readonly ScriptTrace[],
    current: () => readonly ScriptTrace[],
    operation: string,
    words: readonly Value[],
  ): void {
    for (const trace of traces) {
      if (!trace.operations.includes(operation) || this.running.has(trace) || !current().includes(trace)) continue;
      this.running.add(trace);
      try {
        callTrace(this.interp, trace, [...words, operation]);
      } catch (thrown) {
        throw withInfo(thrown, `(${operation.slice(0, 5)} trace on "${abbreviate(str(words[0]), 52)}")`);
      } finally {
        this.running.delete(trace);
      }
    }
  }
}

function isStepTrace({ operations }: ScriptTrace): boolean {
  return operations.includes("enterstep") || operations.includes("leavestep");
}
