/** `ttk::notebook`: pages of which one is shown, and a row of tabs to choose it by. */
import { attempt } from "../../../../interp/errors.ts";
import type { Value } from "../../../../interp/values/value.ts";
import type { TkEvent } from "../../../events/event.ts";
import { type Changes, GEOMETRY, type OptionsOf, option, optionTable } from "../../../options/table.ts";
import { asGiven, INTEGER, optional } from "../../../options/types.ts";
import { contains, type Rectangle, type Size } from "../../../paint/geometry.ts";
import type { Painter } from "../../../paint/painter.ts";
import type { Window } from "../../../window.ts";
import { addPadding, NO_BOX, NO_PADDING, PADDING, type Padding, padded, shrink, stick } from "../../box.ts";
import { useImages } from "../../images.ts";
import type { Layout } from "../../layout.ts";
import { type PaneHolder, Panes } from "../../panes.ts";
import { ACTIVE, DISABLED, FOCUS, SELECTED, USER1, USER2 } from "../../state.ts";
import type { Theme } from "../../theme.ts";
import { CORE_OPTIONS, THEMED, ThemedWidget } from "../../widget.ts";
import { TAB_OPTIONS, Tab } from "./tab.ts";
import { TabRow } from "./tab-row.ts";

export const NOTEBOOK_OPTIONS = optionTable({
  width: option(asGiven(INTEGER), "0", "width", GEOMETRY),
  height: option(asGiven(INTEGER), "0", "height", GEOMETRY),
  padding: option(optional(PADDING), "", "padding", GEOMETRY),
  takefocus: THEMED.takefocus,
  ...CORE_OPTIONS,
});

export type NotebookOptions = OptionsOf<typeof NOTEBOOK_OPTIONS>;

export class Notebook extends ThemedWidget<NotebookOptions> implements PaneHolder<Tab> {
  readonly panes: Panes<Tab> = new Panes("notebook", this);
  current: Tab | undefined;
  /** The tab under the pointer. */
  private active: Tab | undefined;
  private tabElements!: Layout;
  private pageArea = NO_BOX;
  /** The widget's state when the tabs were placed. Undefined if anything else has changed since. */
  private placedIn: number | undefined;

  get tabs(): readonly Tab[] {
    return this.panes.list;
  }

  protected override createElements(theme: Theme): Layout {
    const elements = super.createElements(theme);
    this.tabElements = elements.sublayout(".Tab");
    return elements;
  }

  protected override configured(changes: Changes<NotebookOptions>): void {
    super.configured(changes);
    if (changes.hasFlag(GEOMETRY)) this.tabsChanged();
  }

  override worldChanged(): void {
    super.worldChanged();
    this.tabsChanged();
  }

  add(index: number, window: Window, args: readonly Value[]): void {
    this.panes.checkNewcomer(window);
    const tab = new Tab(window);
    this.configureTab(tab, args);
    this.panes.insert(index, tab);
    if (!this.current) this.select(tab);
  }

  /** As in stock, an image that does not exist is no error. */
  configureTab(tab: Tab, args: readonly Value[]): void {
    TAB_OPTIONS.configure(tab.options, tab.window, args);
    const resize = (): void => {
      this.panes.sizeChanged();
      this.tabsChanged();
    };
    this.hold(
      tab,
      attempt(() => useImages(this.app, tab.options.image, resize)),
    );
    resize();
  }

  move(tab: Tab, index: number): void {
    this.panes.move(tab, index);
    this.active = undefined;
    this.tabsChanged();
  }

  select(tab: Tab): void {
    if (tab === this.current || tab.options.state === "disabled") return;
    if (tab.isHidden) tab.options.state = "normal";
    this.turnTo(tab);
    this.placePanes();
  }

  /** As in stock, the notebook keeps its size. */
  hide(tab: Tab): void {
    tab.options.state = "hidden";
    if (tab === this.current) this.selectNeighbour();
    else this.tabsChanged();
  }

  /** Leaves the current tab, which has gone or can no longer be selected, for a later one or else an earlier. */
  selectNeighbour(index = this.tabs.indexOf(this.current as Tab)): void {
    const [earlier, later] = [this.tabs.slice(0, index), this.tabs.slice(index)];
    this.turnTo(later.find((tab) => tab.isNormal) ?? earlier.findLast((tab) => tab.isNormal));
  }

  private turnTo(tab: Tab | undefined): void {
    const former = this.current;
    this.current = tab;
    this.tabsChanged();
    this.window.sendVirtual("NotebookTabChanged");
    if (former && this.tabs.includes(former)) this.panes.hide(former);
  }

  paneRemoved(tab: Tab, index: number): void {
    if (tab === this.current && !this.window.isDestroyed) this.selectNeighbour(index);
    this.hold(tab, undefined);
    this.tabsChanged();
  }

  private tabsChanged(): void {
    this.placedIn = undefined;
    this.panes.layoutChanged();
    this.window.damage();
  }

  /** The tabs' elements with a tab's options, and the state to use them in. The first and last tabs have their own. */
  private dress(tab: Tab): [Layout, number] {
    let state = tab === this.current ? this.state | SELECTED : this.state & ~FOCUS;
    if (tab === this.active) state |= ACTIVE;
    if (tab === this.tabs.find((each) => !each.isHidden)) state |= USER1;
    if (tab === this.tabs.findLast((each) => !each.isHidden)) state |= USER2;
    if (tab.options.state === "disabled") state |= DISABLED;
    return [this.tabElements.bind(tab.own), state];
  }

  private get row(): TabRow {
    return new TabRow(this.elements, this.tabs, (tab) => this.dress(tab));
  }

  private get padding(): Padding {
    return this.elements.setting("padding", PADDING) ?? NO_PADDING;
  }

  protected override wantedSize(): Size {
    const { elements, options, row } = this;
    const pages = this.tabs.map(({ window, options }) =>
      padded({ width: window.requestedWidth, height: window.requestedHeight }, options.padding),
    );
    const [width, height] = (["width", "height"] as const).map((side) =>
      options[side] > 0 ? options[side] : pages.reduce((most, page) => Math.max(most, page[side]), 0),
    );
    const client = elements.find("client");
    const content = row.isHorizontal
      ? { width: Math.max(width, row.size.width), height: height + row.size.height }
      : { width: width + row.size.width, height: Math.max(height, row.size.height) };
    return padded(content, addPadding(this.padding, client ? elements.paddingOf(client) : NO_PADDING));
  }

  requestSize(): void {
    this.measure();
  }

  override place(): void {
    if (this.placedIn === this.state) return;
    this.placedIn = this.state;
    super.place();
    const cavity = this.row.place(shrink(this.box, this.padding));
    const client = this.elements.find("client");
    if (client) this.elements.placeNode(client, cavity);
    this.pageArea = client ? this.elements.interior("client") : shrink(cavity, NO_PADDING);
  }

  placePanes(): void {
    const { current } = this;
    this.placedIn = undefined;
    this.place();
    if (current) this.panes.show(current, this.pageBox(current));
  }

  private pageBox({ window, options }: Tab): Rectangle {
    const size = { width: window.requestedWidth, height: window.requestedHeight };
    return stick(shrink(this.pageArea, options.padding), size, options.sticky);
  }

  tabAt(x: number, y: number): Tab | undefined {
    this.place();
    return this.tabs.find((tab) => !tab.isHidden && contains(tab.box, x, y));
  }

  placedTab(tab: Tab): [Layout, number] {
    const [layout, state] = this.dress(tab);
    layout.place(state, tab.box);
    return [layout, state];
  }

  /** The current tab comes last, since it may reach over its neighbours. */
  override paint(painter: Painter): void {
    super.paint(painter);
    for (const tab of [...this.tabs.filter((each) => each !== this.current), this.current]) {
      if (!tab || tab.isHidden) continue;
      const [layout, state] = this.placedTab(tab);
      layout.draw(painter, state);
    }
  }

  override handleEvent(event: TkEvent): void {
    super.handleEvent(event);
    if (this.window.isDestroyed || (event.type !== "Motion" && event.type !== "Leave")) return;
    const active = event.type === "Motion" ? this.tabAt(event.x, event.y) : undefined;
    if (active === this.active) return;
    this.active = active;
    this.tabsChanged();
  }
}
