/**
 * Which characters carry which tags. A range is a pair of toggles, so tagging costs the same however much text lies
 * between them. A tag's toggles alternate between on and off, and no two of them share a position.
 */
import { type Anchor, isSame, type Line, type Position, type Span, Toggle } from "./line.ts";
import { type Tag, TagSet } from "./tag.ts";
import { compare, earlier, later, type Node } from "./tree.ts";

/** Beyond this many, the sets made so far are let go, so that a long-lived text does not hoard them. */
const MOST_SETS = 20_000;
const MANY_ANCHORS = 16;

export type Direction = 1 | -1;

function holdsAny(node: Node, tags: ReadonlySet<Tag>): boolean {
  const { toggleCounts } = node;
  if (toggleCounts.size === 0) return false;
  if (tags.size <= toggleCounts.size) {
    for (const tag of tags) if (toggleCounts.has(tag)) return true;
  } else {
    for (const tag of toggleCounts.keys()) if (tags.has(tag)) return true;
  }
  return false;
}

function scanAnchors(line: Line, start: number, step: Direction, tags: ReadonlySet<Tag>): Toggle | undefined {
  for (let index = start; index >= 0 && index < line.anchors.length; index += step) {
    const anchor = line.anchors[index];
    if (anchor instanceof Toggle && tags.has(anchor.tag)) return anchor;
  }
  return undefined;
}

/** Searches a node's lines or children from the one at `start`. */
function scanNode(node: Node, start: number, step: Direction, tags: ReadonlySet<Tag>): Toggle | undefined {
  const { lines, children, width } = node;
  if (start < 0 || start >= width || !holdsAny(node, tags)) return undefined;
  for (let index = start; index >= 0 && index < width; index += step) {
    if (children.length === 0) {
      const found = scanAnchors(lines[index], step > 0 ? 0 : lines[index].anchors.length - 1, step, tags);
      if (found) return found;
    } else if (holdsAny(children[index], tags)) {
      return scanNode(children[index], step > 0 ? 0 : children[index].width - 1, step, tags);
    }
  }
  return undefined;
}

/** The first toggle of any of the tags at or after an offset, or going backwards, the last one before it. */
export function findToggle(line: Line, offset: number, step: Direction, tags: ReadonlySet<Tag>): Toggle | undefined {
  let node = line.leaf;
  let found =
    scanAnchors(line, line.anchorFrom(offset) - (step > 0 ? 0 : 1), step, tags) ??
    scanNode(node, node.lines.indexOf(line) + step, step, tags);
  for (let parent = node.parent; parent && !found; node = parent, parent = parent.parent) {
    found = scanNode(parent, parent.children.indexOf(node) + step, step, tags);
  }
  return found;
}

export function isTagged(tag: Tag, position: Position): boolean {
  return findToggle(position.line, position.offset + 1, 1, tag.alone)?.isOn === false;
}

/** The tag's ranges that overlap a span, cut to fit it, in order or in reverse order. */
export function* rangesOf(tag: Tag, within: Span, step: Direction = 1): Generator<Span> {
  const tags = tag.alone;
  const beyond = (position: Position): Toggle | undefined =>
    findToggle(position.line, position.offset + (step > 0 ? 1 : 0), step, tags);
  // Each range is found by its far end, since the near end of the first one may lie behind the span.
  for (let far = beyond(step > 0 ? within.from : within.to); far; far = beyond(far)) {
    if (far.isOn === step > 0) continue;
    const near = findToggle(far.line, far.offset + (step > 0 ? 0 : 1), step > 0 ? -1 : 1, tags) as Toggle;
    const from = later((step > 0 ? near : far).position, within.from);
    const to = earlier((step > 0 ? far : near).position, within.to);
    if (compare(from, to) >= 0) return;
    yield { from, to };
  }
}

function applyToggles(set: TagSet, anchors: readonly Anchor[], end: number, start = 0): TagSet {
  let result = set;
  for (let index = start; index < end; index++) {
    const anchor = anchors[index];
    if (anchor instanceof Toggle) result = result.toggled(anchor.tag);
  }
  return result;
}

export class TagRanges {
  private empty = new TagSet();
  /** The tags in force as one line begins. Layout and appending both go from line to line. */
  private known: { line: Line; tags: TagSet } | undefined = undefined;
  /** How far a long line was last read, so that its rows do not each start from its beginning. */
  private reached: { anchors: readonly Anchor[]; entering: TagSet; end: number; tags: TagSet } | undefined = undefined;

  /** The tags of the character at a position. */
  tagsAt({ line, offset }: Position): TagSet {
    const { anchors } = line;
    const entering = this.tagsEntering(line);
    const end = line.anchorFrom(offset + 1);
    if (end < MANY_ANCHORS) return applyToggles(entering, anchors, end);
    const { reached } = this;
    const resumes = reached?.anchors === anchors && reached.entering === entering && reached.end <= end;
    const tags = resumes ? applyToggles(reached.tags, anchors, end, reached.end) : applyToggles(entering, anchors, end);
    this.reached = { anchors, entering, end, tags };
    return tags;
  }

  private tagsEntering(line: Line): TagSet {
    if (this.known?.line === line) return this.known.tags;
    if (this.empty.familySize > MOST_SETS) {
      this.empty = new TagSet();
      this.known = undefined;
    }
    const { known } = this;
    const tags =
      known && known.line === line.previous
        ? applyToggles(known.tags, known.line.anchors, known.line.anchors.length)
        : this.sumToggles(line);
    this.known = { line, tags };
    return tags;
  }

  private sumToggles(line: Line): TagSet {
    const path: Node[] = [];
    for (let node: Node | undefined = line.leaf; node; node = node.parent) path.push(node);
    let tags = this.empty;
    for (let depth = path.length - 1; depth > 0; depth--) {
      for (const sibling of path[depth].children) {
        if (sibling === path[depth - 1]) break;
        for (const tag of sibling.flipped) tags = tags.toggled(tag);
      }
    }
    if (line.leaf.toggleCounts.size === 0) return tags;
    for (const sibling of line.leaf.lines) {
      if (sibling === line) break;
      tags = applyToggles(tags, sibling.anchors, sibling.anchors.length);
    }
    return tags;
  }

  /** Tags or untags a span that is not empty, and returns the parts of it that were otherwise before. */
  set(tag: Tag, { from, to }: Span, isOn: boolean): Span[] {
    const tags = tag.alone;
    const inside: Toggle[] = [];
    let next = findToggle(from.line, from.offset, 1, tags);
    const before = next?.isOn === false;
    for (; next && compare(next, to) <= 0; next = findToggle(next.line, next.offset + 1, 1, tags)) inside.push(next);
    const after = next?.isOn === false;
    if (inside.length === 0) {
      if (before === isOn) return [];
      this.addPair(new Toggle(from, tag, isOn), new Toggle(to, tag, !isOn));
      return [{ from, to }];
    }

    const changed: Span[] = [];
    const edges = [from, ...inside.map((toggle) => toggle.position), to];
    for (let index = before === isOn ? 1 : 0; index + 1 < edges.length; index += 2) {
      if (!isSame(edges[index], edges[index + 1])) changed.push({ from: edges[index], to: edges[index + 1] });
    }
    if (changed.length === 0) return changed;

    const keepsFirst = before !== isOn && isSame(inside[0], from);
    const keepsLast = after !== isOn && isSame(inside[inside.length - 1], to);
    this.remove(inside.slice(keepsFirst ? 1 : 0, keepsLast ? -1 : undefined));
    if (before !== isOn && !keepsFirst) this.add(new Toggle(from, tag, isOn));
    if (after !== isOn && !keepsLast) this.add(new Toggle(to, tag, !isOn));
    return changed;
  }

  /** Two on one line leave every other line's tags as they were. */
  private addPair(first: Toggle, second: Toggle): void {
    if (first.line !== second.line) {
      this.add(first);
      this.add(second);
      return;
    }
    first.line.link(first);
    first.line.link(second);
    this.count(first, 2);
  }

  private add(toggle: Toggle): void {
    toggle.line.link(toggle);
    this.count(toggle, 1);
  }

  /** Removes toggles that are given in order, rebuilding each line's anchors only once. */
  private remove(toggles: readonly Toggle[]): void {
    for (let index = 0; index < toggles.length; ) {
      const { line } = toggles[index];
      const kept: Anchor[] = [];
      for (const anchor of line.anchors) {
        if (anchor === toggles[index]) this.count(toggles[index++], -1);
        else kept.push(anchor);
      }
      line.setAnchors(kept);
    }
  }

  /** Keeps the tree's summaries true for a toggle that comes or goes. */
  count(toggle: Toggle, change: number): void {
    if (change % 2 !== 0 && this.known?.line !== toggle.line) this.known = undefined;
    for (let node: Node | undefined = toggle.line.leaf; node; node = node.parent) node.countToggles(toggle.tag, change);
  }

  /** Removes the toggles that a deletion has brought together at one position and that undo each other. */
  cancelPairs({ line, offset }: Position): void {
    const toggles = line.anchors
      .slice(line.anchorFrom(offset), line.anchorFrom(offset + 1))
      .filter((anchor) => anchor instanceof Toggle);
    const balance = new Map<Tag, number>();
    for (const { tag, isOn } of toggles) balance.set(tag, (balance.get(tag) ?? 0) + (isOn ? 1 : -1));
    // Of three toggles, the one to keep is one of the two that agree.
    const kept = new Map<Tag, Toggle>();
    for (const toggle of toggles) if (balance.get(toggle.tag) === (toggle.isOn ? 1 : -1)) kept.set(toggle.tag, toggle);
    this.remove(toggles.filter((toggle) => kept.get(toggle.tag) !== toggle));
  }
}
