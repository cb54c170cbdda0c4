import type { WindowState } from "../../display/web/protocol.ts";

/** CSS's cursors, each with those of X's cursor font that it stands for. The rest of X's are shown as the arrow. */
const NEAREST: Readonly<Record<string, string>> = {
  cell: "plus dotbox icon",
  crosshair: "cross cross_reverse crosshair diamond_cross iron_cross tcross target dot circle pencil spraycan",
  "e-resize": "right_side right_tee sb_right_arrow",
  "ew-resize": "sb_h_double_arrow",
  help: "question_arrow",
  move: "fleur exchange",
  "n-resize": "top_side top_tee sb_up_arrow based_arrow_up",
  "ne-resize": "top_right_corner ur_angle",
  none: "none",
  "not-allowed": "X_cursor pirate",
  "ns-resize": "sb_v_double_arrow double_arrow",
  "nw-resize": "top_left_corner ul_angle",
  pointer: "hand1 hand2",
  "s-resize": "bottom_side bottom_tee sb_down_arrow based_arrow_down",
  "se-resize": "bottom_right_corner lr_angle sizing",
  "sw-resize": "bottom_left_corner ll_angle",
  text: "xterm",
  "w-resize": "left_side left_tee sb_left_arrow",
  wait: "watch clock",
};

export function cssCursor(cursor: WindowState["cursor"]): string {
  if (typeof cursor === "object") return `url("${cursor.image}") ${cursor.x} ${cursor.y}, default`;
  return Object.keys(NEAREST).find((name) => NEAREST[name].split(" ").includes(cursor ?? "")) ?? "default";
}
