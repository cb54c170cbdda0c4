/** Tags, their order of priority, and the sets of them that characters carry. */
import type { TagOptions } from "../options.ts";

export class Tag {
  readonly name: string;
  /** Tells tags apart for good, whereas the priority changes. */
  readonly id: number;
  /** The peer whose selection this is; every other tag is shared. */
  readonly owner: object | undefined;
  /** The set of only this tag, as searches for toggles take it. */
  readonly alone: ReadonlySet<Tag> = new Set([this]);
  priority: number;
  /** Undefined until the tag is configured. */
  options: TagOptions | undefined = undefined;

  constructor(name: string, id: number, priority: number, owner?: object) {
    this.name = name;
    this.id = id;
    this.priority = priority;
    this.owner = owner;
  }
}

export function byPriority(a: Tag, b: Tag): number {
  return a.priority - b.priority;
}

/** An immutable set. Equal sets are normally one object, so what is worked out from a set can be cached by it. */
export class TagSet {
  /** In order of id. */
  readonly tags: readonly Tag[];
  private readonly family: Map<string, TagSet>;
  private readonly neighbours = new Map<Tag, TagSet>();

  constructor(tags: readonly Tag[] = [], family = new Map<string, TagSet>()) {
    this.tags = tags;
    this.family = family;
    family.set(keyOf(tags), this);
  }

  /** How many sets have been derived from the same empty one. */
  get familySize(): number {
    return this.family.size;
  }

  /** This set with the tag if it lacks it, and without it if it has it. */
  toggled(tag: Tag): TagSet {
    let set = this.neighbours.get(tag);
    if (!set) {
      const tags = this.tags.includes(tag)
        ? this.tags.filter((other) => other !== tag)
        : [...this.tags, tag].sort((a, b) => a.id - b.id);
      set = this.family.get(keyOf(tags)) ?? new TagSet(tags, this.family);
      this.neighbours.set(tag, set);
    }
    return set;
  }

  /** The tags that one peer sees, from the lowest priority to the highest. */
  seenBy(peer: object): Tag[] {
    return this.tags.filter((tag) => !tag.owner || tag.owner === peer).sort(byPriority);
  }
}

function keyOf(tags: readonly Tag[]): string {
  return tags.map((tag) => tag.id).join();
}

export class TagTable {
  private readonly shared = new Map<string, Tag>();
  /** The peers' selections too, since all have their places in one order. */
  private readonly all = new Set<Tag>();
  private lastId = 0;
  private highest = 0;
  private lowest = 0;

  find(name: string): Tag | undefined {
    return this.shared.get(name);
  }

  create(name: string, owner?: object): Tag {
    const tag = new Tag(name, ++this.lastId, ++this.highest, owner);
    if (!owner) this.shared.set(name, tag);
    this.all.add(tag);
    return tag;
  }

  has(tag: Tag): boolean {
    return this.all.has(tag);
  }

  delete(tag: Tag): void {
    if (!tag.owner) this.shared.delete(tag.name);
    this.all.delete(tag);
  }

  seenBy(peer: object): Tag[] {
    return [...this.all].filter((tag) => !tag.owner || tag.owner === peer).sort(byPriority);
  }

  raise(tag: Tag, above?: Tag): void {
    if (!above) tag.priority = ++this.highest;
    else if (above !== tag) this.place(tag, above.priority + 1);
  }

  lower(tag: Tag, below?: Tag): void {
    if (!below) tag.priority = --this.lowest;
    else if (below !== tag) this.place(tag, below.priority);
  }

  private place(tag: Tag, priority: number): void {
    for (const other of this.all) if (other.priority >= priority) other.priority++;
    tag.priority = priority;
    this.highest++;
  }
}
