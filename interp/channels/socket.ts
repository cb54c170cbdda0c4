/** TCP connections and servers as channels. */
import type { Address, Listener, Network, Socket } from "../host.ts";
import type { Interp } from "../interp.ts";
import { errorMessage, posixError, systemFailure } from "../system/posix.ts";
import { concat, listOf } from "../values/list.ts";
import type { Value } from "../values/value.ts";
import type { Channel } from "./channel.ts";
import type { Device, DeviceOptions } from "./device.ts";
import { ChannelTable } from "./table.ts";

function describe(network: Network, addresses: readonly Address[]): Value {
  return listOf(addresses.flatMap(({ address, port }) => [address, network.nameOf(address), port]));
}

/** `socket` is absent for a server. */
function socketOptions(network: Network, local: () => readonly Address[], socket?: Socket): DeviceOptions {
  const isConnecting = (): boolean => socket !== undefined && !socket.settle(false);
  const peerName = (): Value | undefined => (isConnecting() ? "" : socket?.peer && describe(network, [socket.peer]));
  return {
    readable: ["-connecting", "-peername", "-sockname"],
    writable: [],
    all() {
      const peer = peerName();
      return [...(peer === undefined ? [] : ["-peername", peer]), "-sockname", describe(network, local())];
    },
    get(name) {
      const is = (option: string): boolean => name.length > 1 && option.startsWith(name);
      if (is("-connecting")) return Number(isConnecting());
      if (is("-sockname")) return isConnecting() ? "" : describe(network, local());
      if (is("-error")) {
        const failure = isConnecting() ? undefined : socket?.takeError();
        return failure === undefined ? "" : errorMessage(failure);
      }
      const peer = is("-peername") ? peerName() : undefined;
      if (peer === undefined && is("-peername")) throw posixError("can't get peername", "ENOTCONN");
      return peer;
    },
  };
}

export function socketChannel(interp: Interp, network: Network, socket: Socket): Channel {
  const device: Device = {
    options: socketOptions(network, () => (socket.local ? [socket.local] : []), socket),
    read: (size, blocking) => socket.read(size, blocking),
    write: (bytes, blocking) => socket.write(bytes, blocking),
    isReady: (direction) => socket.isReady?.(direction) ?? true,
    shutDown: (direction) => socket.shutDown?.(direction),
    streamFor: () => socket,
    close: () => socket.close(),
  };
  const table = interp.state(ChannelTable);
  const channel = table.create(device, { read: true, write: true }, table.newName("sock"));
  channel.nativeTranslation = "crlf";
  channel.output.setTranslation("crlf");
  return channel;
}

function accept(interp: Interp, network: Network, socket: Socket, callback: Value): void {
  if (interp.isDeleted) {
    socket.close();
    return;
  }
  const channel = socketChannel(interp, network, socket);
  try {
    interp.evalGlobal(concat([callback, listOf([channel.name, socket.peer?.address ?? "", socket.peer?.port ?? 0])]));
  } catch (thrown) {
    interp.backgroundError(thrown);
    if (!interp.isDeleted) interp.state(ChannelTable).remove(channel);
  }
}

export function serverChannel(interp: Interp, network: Network, listener: Listener, callback: Value): Channel {
  const { loop } = interp;
  const detach = loop.addSource({
    poll() {
      const socket = listener.accept();
      if (socket) loop.queue(() => (channel.isClosed ? socket.close() : accept(interp, network, socket, callback)));
    },
  });
  const refuse = (): never => {
    throw systemFailure("ENOTCONN");
  };
  const device: Device = {
    options: socketOptions(network, () => listener.addresses),
    read: refuse,
    write: refuse,
    close() {
      detach();
      listener.close();
    },
  };
  const table = interp.state(ChannelTable);
  const channel = table.create(device, { read: false, write: false }, table.newName("sock"));
  return channel;
}
