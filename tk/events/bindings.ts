/**
 * A table of bindings, from a key and an event sequence to a script. An application has one whose keys are binding
 * tags; a canvas or text has one of its own, whose keys are its items and tags.
 */
import type { Reply } from "../../interp/definition.ts";
import { asCompletion, BREAK, CONTINUE, Jump, OK, TclError, withInfo } from "../../interp/errors.ts";
import { str, type Value } from "../../interp/values/value.ts";
import type { App } from "../app.ts";
import { Candidates } from "./candidates.ts";
import type { TkEvent } from "./event.ts";
import { History } from "./history.ts";
import { compareSpecificity, formatSequence, type Pattern, parseSequence } from "./sequence.ts";
import { Template } from "./substitution.ts";
import type { Trigger } from "./virtual.ts";

interface Binding {
  readonly patterns: readonly Pattern[];
  script: Template;
}

/** One key's bindings. */
class Bindings {
  /** By the sequence's canonical spelling, oldest first. */
  readonly bySequence = new Map<string, Binding>();
  private candidates: Candidates<Binding> | undefined;
  readonly byVirtualName = new Map<string, Binding>();

  add(sequence: string, binding: Binding): void {
    const { type, name } = binding.patterns[binding.patterns.length - 1];
    this.bySequence.set(sequence, binding);
    if (type === "Virtual") this.byVirtualName.set(name, binding);
    else this.candidates = undefined;
  }

  remove(sequence: string): void {
    const binding = this.bySequence.get(sequence);
    if (binding === undefined) return;
    const { type, name } = binding.patterns[binding.patterns.length - 1];
    this.bySequence.delete(sequence);
    if (type === "Virtual") this.byVirtualName.delete(name);
    else this.candidates = undefined;
  }

  /** The most specific binding that matches. Among equals, a physical one wins, and then the newest. */
  best(event: TkEvent, history: History, triggers: readonly Trigger[]): Binding | undefined {
    if (event.type === "Virtual") return this.byVirtualName.get(event.name);
    let best: Binding | undefined;
    this.candidates ??= new Candidates(this.bySequence.values());
    for (const binding of this.candidates.endingWith(event)) {
      if (!history.matches(binding.patterns)) continue;
      if (!best || compareSpecificity(binding.patterns, best.patterns) >= 0) best = binding;
    }
    let bestPatterns = best?.patterns;
    for (const { name, patterns } of triggers) {
      const binding = this.byVirtualName.get(name);
      if (!binding || (bestPatterns && compareSpecificity(patterns, bestPatterns) <= 0)) continue;
      best = binding;
      bestPatterns = patterns;
    }
    return best;
  }
}

function canonical(sequence: Value): string | undefined {
  try {
    return formatSequence(parseSequence(str(sequence)));
  } catch {
    return undefined;
  }
}

const ITEM_EVENTS = /^(Key|Button|Motion|Enter|Leave|Virtual)/;

export class BindingTable<Key> {
  /** Called before a key's bindings are looked at, to load them if they come from a file. */
  beforeUse: ((key: Key) => void) | undefined;
  private readonly byKey = new Map<Key, Bindings>();
  private readonly history: History;

  /** A table for items takes only key, button, motion, enter, leave and virtual events: others raise `itemErrorCode`. */
  constructor(
    private readonly app: App,
    private readonly itemErrorCode?: string,
  ) {
    this.history = new History(app.desktop.display.keyboard);
  }

  get isEmpty(): boolean {
    return this.byKey.size === 0;
  }

  /** All that a `bind` command does after its key: list the sequences, or get, set, append to or delete a script. */
  bind(key: Key, sequence?: Value, script?: Value): Reply {
    this.beforeUse?.(key);
    const bindings = this.byKey.get(key);
    if (sequence === undefined) return [...(bindings?.bySequence.keys() ?? [])].reverse();
    if (script === undefined) return this.scriptOf(bindings, sequence);
    if (str(script) !== "") return this.set(key, parseSequence(str(sequence)), str(script));
    bindings?.remove(canonical(sequence) ?? "");
    if (bindings?.bySequence.size === 0) this.byKey.delete(key);
  }

  has(key: Key): boolean {
    return this.byKey.has(key);
  }

  /** Whether any key has a binding for the virtual event of that name. */
  isBoundAnywhere(name: string): boolean {
    return [...this.byKey.values()].some(({ byVirtualName }) => byVirtualName.has(name));
  }

  /** Deletes all of a key's bindings. */
  forget(key: Key): void {
    this.byKey.delete(key);
  }

  /** Runs the best binding of each key in turn, until one breaks or fails. The event must not change afterwards. */
  fire(event: TkEvent, keys: readonly Key[]): void {
    if (event.detail === "NotifyInferior") return;
    this.history.add(event);
    const triggers = this.app.virtualEvents.triggered(event, this.history);
    let scripts: Value[] | undefined;
    for (const key of keys) {
      this.beforeUse?.(key);
      const binding = this.byKey.get(key)?.best(event, this.history, triggers);
      if (binding === undefined) continue;
      scripts ??= [];
      scripts.push(binding.script.expand(event, scripts.length));
    }
    if (scripts) this.run(scripts);
  }

  private run(scripts: readonly Value[]): void {
    const { interp } = this.app;
    for (const script of scripts) {
      if (interp.isDeleted) return;
      try {
        interp.evalGlobal(script);
      } catch (thrown) {
        const completion = asCompletion(thrown);
        const code = completion instanceof Jump ? completion.target : undefined;
        if (code === CONTINUE || code === OK) continue;
        if (code !== BREAK) interp.backgroundError(withInfo(completion, "(command bound to event)"));
        return;
      }
    }
  }

  /** As in stock, asking about a malformed sequence is no error for a window, but is for an item. */
  private scriptOf(bindings: Bindings | undefined, sequence: Value): string {
    const spelling = this.itemErrorCode ? formatSequence(parseSequence(str(sequence))) : canonical(sequence);
    return bindings?.bySequence.get(spelling ?? "")?.script.text ?? "";
  }

  private set(key: Key, patterns: readonly Pattern[], script: string): void {
    if (this.itemErrorCode && !patterns.every(({ type }) => ITEM_EVENTS.test(type))) {
      const message =
        "requested illegal events; only key, button, motion, enter, leave, and virtual events may be used";
      throw new TclError(message, this.itemErrorCode);
    }
    const bindings = this.byKey.get(key) ?? new Bindings();
    this.byKey.set(key, bindings);
    const sequence = formatSequence(patterns);
    const existing = bindings.bySequence.get(sequence);
    const addition = script.startsWith("+") ? script.slice(1) : undefined;
    if (existing)
      existing.script = new Template(addition === undefined ? script : `${existing.script.text}\n${addition}`);
    else bindings.add(sequence, { patterns, script: new Template(addition ?? script) });
  }
}
