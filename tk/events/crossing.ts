/** Which windows hear of it, and with what detail, when the pointer or the focus goes from one window to another. */
import type { Window } from "../window.ts";
import type { NotifyDetail } from "./event.ts";

export interface Crossing {
  readonly window: Window;
  readonly isEntering: boolean;
  readonly detail: NotifyDetail;
}

/** A window and those around it, out to its toplevel. */
function outwards(window: Window | undefined): Window[] {
  const chain: Window[] = [];
  for (let each = window; each; each = each.enclosing) chain.push(each);
  return chain;
}

/** In the order of X11's rules. Undefined stands for somewhere outside our windows. */
export function crossings(from: Window | undefined, to: Window | undefined): Crossing[] {
  const left = outwards(from);
  const entered = outwards(to);
  while (left.length > 0 && left.at(-1) === entered.at(-1)) {
    left.pop();
    entered.pop();
  }
  if (from === to) return [];
  const goesIn = from !== undefined && left.length === 0;
  const goesOut = to !== undefined && entered.length === 0;
  const isLinear = goesIn || goesOut || from === undefined || to === undefined;
  const [end, between] = isLinear
    ? (["NotifyAncestor", "NotifyVirtual"] as const)
    : (["NotifyNonlinear", "NotifyNonlinearVirtual"] as const);
  const steps = (chain: Window[], isEntering: boolean): Crossing[] =>
    chain.map((window, index) => ({ window, isEntering, detail: index === 0 ? end : between }));
  const all = [...steps(left, false), ...steps(entered, true).reverse()];
  if (goesIn) all.unshift({ window: from, isEntering: false, detail: "NotifyInferior" });
  if (goesOut) all.push({ window: to, isEntering: true, detail: "NotifyInferior" });
  return all;
}
