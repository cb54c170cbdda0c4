/** The physical sequences that `event add` has tied to each virtual event. */
import { Candidates } from "./candidates.ts";
import type { TkEvent } from "./event.ts";
import type { History } from "./history.ts";
import { formatSequence, type Pattern } from "./sequence.ts";

export interface Trigger {
  readonly name: string;
  readonly patterns: readonly Pattern[];
}

export class VirtualEvents {
  private readonly byName = new Map<string, Map<string, Trigger>>();
  private candidates: Candidates<Trigger> | undefined;

  get names(): string[] {
    return [...this.byName.keys()];
  }

  sequencesOf(name: string): string[] {
    return [...(this.byName.get(name)?.keys() ?? [])];
  }

  add(name: string, patterns: readonly Pattern[]): void {
    const triggers = this.byName.get(name) ?? new Map<string, Trigger>();
    this.byName.set(name, triggers.set(formatSequence(patterns), { name, patterns }));
    this.candidates = undefined;
  }

  /** Unties one sequence, or all. */
  remove(name: string, patterns?: readonly Pattern[]): void {
    const triggers = this.byName.get(name);
    if (patterns) triggers?.delete(formatSequence(patterns));
    if (!patterns || triggers?.size === 0) this.byName.delete(name);
    this.candidates = undefined;
  }

  /** The triggers that end with an event, which is the newest of the history. */
  triggered(event: TkEvent, history: History): readonly Trigger[] {
    this.candidates ??= new Candidates([...this.byName.values()].flatMap((triggers) => [...triggers.values()]));
    const candidates = this.candidates.endingWith(event);
    return candidates.length === 0 ? candidates : candidates.filter(({ patterns }) => history.matches(patterns));
  }
}
