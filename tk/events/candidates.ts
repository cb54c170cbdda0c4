import type { EventType, TkEvent } from "./event.ts";
import { detailOf } from "./history.ts";
import type { Pattern } from "./sequence.ts";

const NONE: readonly never[] = [];

/** Sequences by how they end, so that a key is tried only against those that name it or name none. */
export class Candidates<Entry extends { readonly patterns: readonly Pattern[] }> {
  private readonly byType = new Map<EventType, Map<number, Entry[]>>();

  constructor(entries: Iterable<Entry>) {
    for (const entry of entries) {
      const { type, detail } = entry.patterns[entry.patterns.length - 1];
      const byDetail = this.byType.get(type) ?? new Map<number, Entry[]>([[0, []]]);
      this.byType.set(type, byDetail);
      if (detail === 0) for (const list of byDetail.values()) list.push(entry);
      else byDetail.set(detail, (byDetail.get(detail) ?? byDetail.get(0) ?? []).concat(entry));
    }
  }

  /** Those that may end with an event, in their first order. */
  endingWith(event: TkEvent): readonly Entry[] {
    const byDetail = this.byType.get(event.type);
    return byDetail?.get(detailOf(event)) ?? byDetail?.get(0) ?? NONE;
  }
}
