/**
 * What peer widgets share: the text with its tags, marks, windows and images, and the undo history. Every change
 * goes through here, so that each peer hears of it.
 */
import type { App } from "../../app.ts";
import { BindingTable } from "../../events/bindings.ts";
import { NamedImages } from "./embedded/image.ts";
import type { EmbeddedWindow } from "./embedded/window.ts";
import { checkTree } from "./model/check.ts";
import { type EditKind, History } from "./model/history.ts";
import { type Line, type Mark, type Position, type Span, textBetween } from "./model/line.ts";
import { isTagged, rangesOf } from "./model/ranges.ts";
import { Store } from "./model/store.ts";
import { type Tag, TagTable } from "./model/tag.ts";
import { compareLines, lineNumber } from "./model/tree.ts";
import { affectsLayout } from "./options.ts";
import { DebugSwitch } from "./view/debug.ts";
import type { TextWidget } from "./widget.ts";

/** An index that counts from the first line of the whole text. */
function absoluteIndex({ line, offset }: Position): string {
  return `${lineNumber(line) + 1}.${offset}`;
}

export class TextDocument {
  readonly store = new Store();
  readonly tree = this.store.tree;
  readonly ranges = this.store.ranges;
  readonly tags = new TagTable();
  /** The tags that set -elide, either way. While there are none, nothing needs to look for hidden text. */
  readonly elidingTags = new Set<Tag>();
  /** All but `insert` and `current`, which each peer has for itself. */
  readonly marks = new Map<string, Mark>();
  /** By path name. */
  readonly windows = new Map<string, EmbeddedWindow>();
  readonly images = new NamedImages();
  /** By the tag's name, so that the peers' selections share theirs. */
  readonly bindings: BindingTable<string>;
  readonly history = new History((event) => {
    for (const peer of this.peers) peer.announce(event);
  });
  /** The newest first. The array is replaced, never changed. */
  peers: readonly TextWidget[] = [];

  private readonly debugging: DebugSwitch;

  constructor(app: App) {
    this.debugging = app.state(DebugSwitch);
    this.bindings = new BindingTable(app, "TK TEXT TAG_BIND_EVENT");
  }

  get whole(): Span {
    return { from: this.tree.first.start, to: this.tree.last.start };
  }

  /** Inserts text and records that for undoing. Returns the position after it. */
  insert(position: Position, text: string, kind: EditKind = "insert"): Position {
    if (text === "") return position;
    const end = this.place(position, text);
    if (this.history.isRecording) {
      this.history.record(kind, { isInsertion: true, from: absoluteIndex(position), to: absoluteIndex(end), text });
    }
    this.history.noteChange();
    for (const peer of this.peers) if (this.carries(peer.selection.tag, position)) peer.announce("Selection");
    return end;
  }

  /** Inserts text that does not count as an edit. */
  place(position: Position, text: string): Position {
    for (const peer of this.peers) peer.viewport.invalidate(position.line, position.line);
    const end = this.store.insert(position, text);
    if (this.debugging.isOn) checkTree(this.tree);
    for (const peer of this.peers) peer.heights.invalidate(position.line, position.line);
    return end;
  }

  /** Deletes a span that is not empty and leaves the last newline. Destroying its windows may run scripts. */
  delete(span: Span, kind: EditKind = "delete"): void {
    const { from, to } = span;
    if (this.history.isRecording) {
      const text = textBetween(from, to);
      this.history.record(kind, { isInsertion: false, from: absoluteIndex(from), to: absoluteIndex(to), text });
    }
    for (const peer of this.peers) {
      const { options, selection } = peer;
      if (this.isUsed(selection.tag) && !rangesOf(selection.tag, span).next().done) peer.announce("Selection");
      peer.viewport.invalidate(from.line, to.line);
      options.startline &&= survivingLine(options.startline, span);
      options.endline &&= survivingLine(options.endline, span);
    }
    const removed = this.store.delete(span);
    if (this.debugging.isOn) checkTree(this.tree);
    for (const peer of this.peers) peer.heights.invalidate(from.line, from.line);
    this.history.noteChange();
    for (const embedded of removed) embedded.dispose();
  }

  /** Whether any character has the tag. */
  isUsed(tag: Tag): boolean {
    return this.tree.root.toggleCounts.has(tag);
  }

  carries(tag: Tag, position: Position): boolean {
    return this.isUsed(tag) && isTagged(tag, position);
  }

  /** Adds a tag to a span that is not empty, or removes it, and tells whether that changed anything. */
  setTag(tag: Tag, span: Span, isOn: boolean): boolean {
    const changed = this.ranges.set(tag, span, isOn);
    if (this.debugging.isOn) checkTree(this.tree);
    const movesText = tag.options !== undefined && affectsLayout(tag.options);
    for (const peer of this.peers) {
      if (tag.owner && tag.owner !== peer) continue;
      if (tag.options) for (const part of changed) peer.appearanceChanged(part, movesText);
      if (changed.length > 0) peer.pointer.sceneChanged();
    }
    return changed.length > 0;
  }

  /** A tag's options or priority have changed. */
  restyle(tag: Tag, movesText: boolean): void {
    if (tag.options?.elide === undefined) this.elidingTags.delete(tag);
    else this.elidingTags.add(tag);
    for (const peer of this.peers) {
      peer.styles.forget();
      const within = movesText ? peer.whole : peer.viewport.span;
      if (!within || !this.isUsed(tag)) continue;
      for (const range of rangesOf(tag, within)) peer.appearanceChanged(range, movesText);
    }
  }

  deleteTag(tag: Tag): void {
    if (this.isUsed(tag)) this.setTag(tag, this.whole, false);
    this.elidingTags.delete(tag);
    this.tags.delete(tag);
    if (!tag.owner) this.bindings.forget(tag.name);
  }

  /** A window or image on a line has changed its size or its options. */
  embeddedChanged(line: Line): void {
    for (const peer of this.peers) {
      peer.viewport.invalidate(line, line);
      peer.heights.invalidate(line, line);
    }
  }
}

/** The line that will hold what is left of `line` once a span is deleted. */
function survivingLine(line: Line, { from, to }: Span): Line {
  return compareLines(line, from.line) > 0 && compareLines(line, to.line) <= 0 ? from.line : line;
}
