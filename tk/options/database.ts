/**
 * The option database. Of the entries that match, the one with the highest priority wins, and then the newest; how
 * specific a pattern is does not count.
 */
import type { Window } from "../window.ts";

interface Step {
  readonly word: string;
  /** Whether a `*` comes before the word, so that any number of windows may be passed over. */
  readonly isLoose: boolean;
}

interface Entry {
  readonly steps: readonly Step[];
  readonly value: string;
  readonly priority: number;
  readonly serial: number;
}

export type LookUp = (name: string, className: string) => string | undefined;

/** A word with a capital matches classes, and any other matches names. */
function isClassWord(word: string): boolean {
  return word[0] >= "A" && word[0] <= "Z";
}

/** Whether the steps from `step` on match the windows from `level` on. The last step is the option's. */
function matches(steps: readonly Step[], step: number, windows: readonly Window[], level: number): boolean {
  const { word, isLoose } = steps[step];
  if (step === steps.length - 1) return isLoose || level === windows.length;
  for (let next = level; next < (isLoose ? windows.length : Math.min(level + 1, windows.length)); next++) {
    if (word !== (isClassWord(word) ? windows[next].className : windows[next].name)) continue;
    if (matches(steps, step + 1, windows, next + 1)) return true;
    // A later place could do no better for a loose step that follows.
    if (steps[step + 1].isLoose) break;
  }
  return false;
}

function lineage(window: Window): Window[] {
  return window.parent ? [...lineage(window.parent), window] : [window];
}

export class OptionDatabase {
  /** By the pattern's last word, and then by the whole pattern. */
  private readonly entries = new Map<string, Map<string, Entry>>();
  private serial = 0;

  add(pattern: string, value: string, priority: number): void {
    const steps = [...pattern.matchAll(/(^\*?|[.*])([^.*]*)/g)]
      .map(([, mark, word]) => ({ word, isLoose: mark === "*" }))
      .filter((step, index, all) => step.word !== "" || step.isLoose || !all[index + 1]?.isLoose);
    const last = steps[steps.length - 1].word;
    const similar = this.entries.get(last) ?? new Map<string, Entry>();
    this.entries.set(last, similar);
    if ((similar.get(pattern)?.priority ?? -1) > priority) return;
    similar.set(pattern, { steps, value, priority, serial: this.serial++ });
  }

  clear(): void {
    this.entries.clear();
  }

  /** A function that finds a window's options, or undefined if the database is empty. */
  lookUpFor(window: Window): LookUp | undefined {
    if (this.entries.size === 0) return undefined;
    const windows = lineage(window);
    return (name, className) => {
      let best: Entry | undefined;
      for (const word of [name, className]) {
        for (const entry of this.entries.get(word)?.values() ?? []) {
          const isBetter = !best || (entry.priority - best.priority || entry.serial - best.serial) > 0;
          if (isBetter && matches(entry.steps, 0, windows, 0)) best = entry;
        }
      }
      return best?.value;
    };
  }

  get(window: Window, name: string, className: string): string | undefined {
    return this.lookUpFor(window)?.(name, className);
  }
}
