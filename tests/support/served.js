import { once } from "node:events";
import { WebSocket } from "ws";
import { importSources } from "./sources.js";

const { decodePacket } = await importSources("host/display/web/packets.ts");

export const HELLO = { type: "hello", width: 800, height: 600, scale: 1 };

/** Starts `tswish` in a workspace, and waits until it says where its windows are. */
export async function startServed(workspace, args) {
  const session = workspace.start("tswish", args);
  const ended = session.closed.then(() => Promise.reject(new Error(`no URL in: ${session.stderr}`)));
  ended.catch(() => {});
  while (!/http:\S+\n/.test(session.stderr)) await Promise.race([once(session.child.stderr, "data"), ended]);
  return { session, url: /http:\S+/.exec(session.stderr)[0] };
}

/** A client that is not a browser. Rejects if the server refuses. */
export async function connect(url, options = { origin: new URL(url).origin }) {
  const socket = new WebSocket(`${url.replace("http", "ws")}socket`, options);
  const client = { socket, updates: [], send: (message) => socket.send(JSON.stringify(message)) };
  socket.on("message", (data) => client.updates.push(decodePacket(new Uint8Array(data)).message));
  await once(socket, "open");
  socket.on("error", () => {});
  return client;
}
