import type { Interp } from "../interp.ts";

/** The one instance of a class for an interpreter, its parents and its children: what stock keeps for each process. */
export function sharedState<State>(interp: Interp, kind: new (root: Interp) => State): State {
  return interp.parent ? sharedState(interp.parent, kind) : interp.state(kind);
}
