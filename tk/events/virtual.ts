/** The physical sequences that `event add` has tied to each virtual event. */
import type { EventType } from "./event.ts";
import type { History } from "./history.ts";
import { formatSequence, type Pattern } from "./sequence.ts";

export interface Trigger {
  readonly name: string;
  readonly patterns: readonly Pattern[];
}

const NONE: readonly Trigger[] = [];

export class VirtualEvents {
  private readonly byName = new Map<string, Map<string, Trigger>>();
  private byType: Map<EventType, Trigger[]> | undefined;

  get names(): string[] {
    return [...this.byName.keys()];
  }

  sequencesOf(name: string): string[] {
    return [...(this.byName.get(name)?.keys() ?? [])];
  }

  add(name: string, patterns: readonly Pattern[]): void {
    const triggers = this.byName.get(name) ?? new Map<string, Trigger>();
    this.byName.set(name, triggers.set(formatSequence(patterns), { name, patterns }));
    this.byType = undefined;
  }

  /** Unties one sequence, or all. */
  remove(name: string, patterns?: readonly Pattern[]): void {
    const triggers = this.byName.get(name);
    if (patterns) triggers?.delete(formatSequence(patterns));
    if (!patterns || triggers?.size === 0) this.byName.delete(name);
    this.byType = undefined;
  }

  /** The triggers that end with the newest event, whose type is given. */
  triggered(type: EventType, history: History): readonly Trigger[] {
    this.byType ??= this.indexByType();
    return this.byType.get(type)?.filter(({ patterns }) => history.matches(patterns)) ?? NONE;
  }

  private indexByType(): Map<EventType, Trigger[]> {
    const index = new Map<EventType, Trigger[]>();
    for (const triggers of this.byName.values()) {
      for (const trigger of triggers.values()) {
        const { type } = trigger.patterns[trigger.patterns.length - 1];
        index.set(type, [...(index.get(type) ?? []), trigger]);
      }
    }
    return index;
  }
}
