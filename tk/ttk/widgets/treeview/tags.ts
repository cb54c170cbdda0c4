/** A treeview's tags, which give items their looks and bindings. A tag exists from the first time that it is named. */
import { command, group, type Reply } from "../../../../interp/definition.ts";
import { TclError } from "../../../../interp/errors.ts";
import { listOf } from "../../../../interp/values/list.ts";
import { str, type Value } from "../../../../interp/values/value.ts";
import { inHashOrder } from "../../../../interp/variables/hash-order.ts";
import { BindingTable } from "../../../events/bindings.ts";
import { parseSequence } from "../../../events/sequence.ts";
import { type OptionsOf, option, optionTable } from "../../../options/table.ts";
import { ANCHOR, asGiven, FONT, OPTIONAL_COLOR, optional, VALUE } from "../../../options/types.ts";
import type { Window } from "../../../window.ts";
import { queryRecord } from "../../records.ts";
import type { OwnOptions } from "../../resolver.ts";
import { ownOptions } from "../../widget.ts";
import type { Item } from "./items.ts";
import type { Treeview } from "./treeview.ts";

const TAG_OPTIONS = optionTable({
  text: option(optional(VALUE)),
  image: option(optional(VALUE)),
  anchor: option(optional(asGiven(ANCHOR))),
  background: option(OPTIONAL_COLOR),
  foreground: option(OPTIONAL_COLOR),
  font: option(optional(FONT)),
});

/** The options of an item's elements that tags and the treeview's own style have a say in. */
export const TAGGED_OPTIONS = Object.keys(TAG_OPTIONS.declarations);

export const ITEM_EVENTS = /^(Key|Button|Motion|Virtual)/;

interface Tag {
  readonly options: OptionsOf<typeof TAG_OPTIONS>;
  readonly own: OwnOptions;
  readonly age: number;
}

export class Tags {
  readonly bindings: BindingTable<string>;
  private readonly byName = new Map<string, Tag>();

  constructor(private readonly window: Window) {
    this.bindings = new BindingTable(window.app, "TTK TREE BIND_EVENTS");
  }

  get names(): string[] {
    return inHashOrder(this.byName.keys());
  }

  get(name: string): Tag {
    let tag = this.byName.get(name);
    if (tag === undefined) {
      const options = TAG_OPTIONS.defaults(this.window);
      tag = { options, own: ownOptions(TAG_OPTIONS, options), age: this.byName.size };
      this.byName.set(name, tag);
    }
    return tag;
  }

  /** A tag's name, once it is sure to exist. */
  declare(word: Value): string {
    this.get(str(word));
    return str(word);
  }

  /** Of several tags that set an option, the oldest wins. */
  valueFor(names: readonly string[], option: string): Value | undefined {
    let winner: Tag | undefined;
    for (const name of names) {
      const tag = this.get(name);
      if (tag.own(option) !== undefined && (!winner || tag.age < winner.age)) winner = tag;
    }
    return winner?.own(option);
  }
}

function retag(self: Treeview, item: Item, tags: readonly string[]): void {
  item.tags = tags;
  item.options.tags = listOf(tags);
  self.screen.itemChanged(item);
}

function add(self: Treeview, [word, ids]: readonly Value[]): void {
  const name = self.tags.declare(word);
  for (const item of self.items.getAll(ids)) if (!item.tags.includes(name)) retag(self, item, [...item.tags, name]);
}

function remove(self: Treeview, [word, ids]: readonly Value[]): void {
  const name = self.tags.declare(word);
  const hasTag = (item: Item): boolean => item.tags.includes(name);
  const isKept = (tag: string): boolean => tag !== name;
  const items = ids === undefined ? self.items.filter(hasTag) : self.items.getAll(ids).filter(hasTag);
  for (const item of items) retag(self, item, item.tags.filter(isKept));
}

function has({ items, tags }: Treeview, [word, id]: readonly Value[]): Reply {
  const name = tags.declare(word);
  if (id !== undefined) return items.get(id).tags.includes(name);
  return items.filter((item) => item.tags.includes(name)).map((item) => item.id);
}

function bind({ tags }: Treeview, [word, sequence, script]: readonly Value[]): Reply {
  const name = tags.declare(word);
  if (str(script ?? "") !== "" && !parseSequence(str(sequence)).every(({ type }) => ITEM_EVENTS.test(type))) {
    const message = `unsupported event ${str(sequence)}\nonly key, button, motion, and virtual events supported`;
    throw new TclError(message, "TTK TREE BIND_EVENTS");
  }
  return tags.bindings.bind(name, sequence, script);
}

function configure(self: Treeview, [word, ...args]: readonly Value[]): Reply {
  const tag = self.tags.get(str(word));
  if (args.length < 2) return queryRecord(TAG_OPTIONS, tag.options, args[0]);
  TAG_OPTIONS.configure(tag.options, self.window, args);
  self.showImage(tag, tag.options.image);
}

export const TAG = group<Treeview>(
  "tag",
  "option ?arg ...?",
  [
    command("add", "tagName items", add),
    command("bind", "tagName ?sequence? ?script?", bind),
    command("configure", "tagName ?-option ?value ...??", configure),
    command("has", "tagName ?item?", has),
    command("names", "", ({ tags }) => tags.names),
    command("remove", { text: "tagName items", min: 1, max: 2 }, remove),
  ],
  "command",
);
