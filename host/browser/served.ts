/** The page of `tswish --web`: a viewer on a WebSocket. */
import { decodePacket } from "../display/web/packets.ts";
import { type DisplayMessage, REPLACED } from "../display/web/protocol.ts";
import { Viewer } from "./page/viewer.ts";

const socket = new WebSocket(new URL("socket", location.href.replace(/^http/, "ws")));
const viewer = new Viewer(document.body, (message) => {
  if (socket.readyState === WebSocket.OPEN) socket.send(JSON.stringify(message));
});

socket.binaryType = "arraybuffer";
socket.onopen = () => viewer.start();
socket.onmessage = ({ data }) => viewer.receive(decodePacket<DisplayMessage>(new Uint8Array(data)));
socket.onclose = ({ code }) =>
  viewer.stop(
    code === REPLACED
      ? "The program is now shown in another page. Reload to bring it back here."
      : "The program has ended, or the connection to it was lost. Reload to try again.",
  );
