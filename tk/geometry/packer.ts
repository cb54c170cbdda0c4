/** The packer's layout: each window in turn takes a parcel from one side of the cavity that the earlier ones left. */
import type { Anchor } from "../options/types.ts";
import type { Rectangle, Size } from "../paint/geometry.ts";
import type { Window } from "../window.ts";
import { Arrangement, Manager, type Slot } from "./arrangement.ts";
import { anchorAcross, anchorDown, NO_PADDING, NO_SPACING, type Padding, type Spacing } from "./spacing.ts";

export const SIDES = ["top", "bottom", "left", "right"] as const;
export const FILLS = ["none", "x", "y", "both"] as const;

export interface PackOptions extends Spacing {
  side: (typeof SIDES)[number];
  anchor: Anchor;
  expand: boolean;
  fill: (typeof FILLS)[number];
  /** In the obsolete syntax, padding enlarges the parcel but does not keep the window from filling it. */
  isOldStyle: boolean;
}

export type PackSlot = Slot & PackOptions;

export const PACK_DEFAULTS: Readonly<PackOptions> = {
  side: "top",
  anchor: "center",
  expand: false,
  fill: "none",
  isOldStyle: false,
  ...NO_SPACING,
};

function isSideways(slot: PackSlot): boolean {
  return slot.side === "left" || slot.side === "right";
}

function neededWidth({ window, ipadx, padx }: PackSlot): number {
  return window.requestedWidth + 2 * ipadx + padx.before + padx.after;
}

function neededHeight({ window, ipady, pady }: PackSlot): number {
  return window.requestedHeight + 2 * ipady + pady.before + pady.after;
}

function neededSize(slots: readonly PackSlot[]): Size {
  let [usedWidth, usedHeight, width, height] = [0, 0, 0, 0];
  for (const slot of slots) {
    width = Math.max(width, usedWidth + neededWidth(slot));
    height = Math.max(height, usedHeight + neededHeight(slot));
    if (isSideways(slot)) usedWidth += neededWidth(slot);
    else usedHeight += neededHeight(slot);
  }
  return { width, height };
}

/** The extra depth for the parcel of `slots[first]`: an equal share, which leaves enough for those packed across. */
function expansion(slots: readonly PackSlot[], first: number, cavityDepth: number): number {
  const sideways = isSideways(slots[first]);
  let spare = cavityDepth;
  let share = cavityDepth;
  let expanding = 0;
  for (let index = first; index < slots.length; index++) {
    const slot = slots[index];
    const depth = sideways ? neededWidth(slot) : neededHeight(slot);
    if (isSideways(slot) === sideways) {
      spare -= depth;
      if (slot.expand) expanding++;
    } else {
      share = Math.min(share, Math.trunc((spare - depth) / expanding));
    }
  }
  return Math.max(0, Math.min(share, Math.trunc(spare / expanding)));
}

function cutParcel(cavity: Rectangle, side: PackSlot["side"], wantedDepth: number): [Rectangle, Rectangle] {
  const { x, y, width, height } = cavity;
  if (side === "left" || side === "right") {
    const depth = Math.min(wantedDepth, width);
    const parcel = { x: side === "left" ? x : x + width - depth, y, width: depth, height };
    return [parcel, { x: side === "left" ? x + depth : x, y, width: width - depth, height }];
  }
  const depth = Math.min(wantedDepth, height);
  const parcel = { x, y: side === "top" ? y : y + height - depth, width, height: depth };
  return [parcel, { x, y: side === "top" ? y + depth : y, width, height: height - depth }];
}

function areaInParcel(slot: PackSlot, parcel: Rectangle): Rectangle {
  const { window, anchor, fill } = slot;
  const fit = (room: number, padding: Padding, wanted: number, alignment: number): [number, number] => {
    const { before, after } = slot.isOldStyle ? NO_PADDING : padding;
    const size = Math.min(wanted, room - before - after);
    return [before + (((room - before - after - size) * alignment) | 0), size];
  };
  const wantedWidth = fill === "x" || fill === "both" ? Infinity : window.requestedWidth + 2 * slot.ipadx;
  const wantedHeight = fill === "y" || fill === "both" ? Infinity : window.requestedHeight + 2 * slot.ipady;
  const [left, width] = fit(parcel.width, slot.padx, wantedWidth, anchorAcross(anchor));
  const [top, height] = fit(parcel.height, slot.pady, wantedHeight, anchorDown(anchor));
  return { x: parcel.x + left, y: parcel.y + top, width, height };
}

export class Packing extends Arrangement<PackSlot> {
  protected arrange(): void {
    const { content } = this;
    if (this.requestRoom(neededSize(content))) return;
    let cavity = this.interior;
    this.show(content, (slot, index) => {
      const [needed, room] = isSideways(slot) ? [neededWidth(slot), cavity.width] : [neededHeight(slot), cavity.height];
      const [parcel, rest] = cutParcel(cavity, slot.side, needed + (slot.expand ? expansion(content, index, room) : 0));
      cavity = rest;
      return areaInParcel(slot, parcel);
    });
  }
}

export class Packer extends Manager<PackSlot, Packing> {
  readonly name = "pack";

  protected newSlot(window: Window): PackSlot {
    return { window, ...PACK_DEFAULTS };
  }

  protected newArrangement(container: Window): Packing {
    return new Packing(container);
  }
}
