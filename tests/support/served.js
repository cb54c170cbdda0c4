import { once } from "node:events";

/** Starts `tswish` in a workspace, and waits until it says where its windows are. */
export async function startServed(workspace, args) {
  const session = workspace.start("tswish", args);
  const ended = session.closed.then(() => Promise.reject(new Error(`no URL in: ${session.stderr}`)));
  ended.catch(() => {});
  while (!/http:\S+\n/.test(session.stderr)) await Promise.race([once(session.child.stderr, "data"), ended]);
  return { session, url: /http:\S+/.exec(session.stderr)[0] };
}
