import type { Definition } from "../definition.ts";
import { CHANNEL_COMMANDS } from "./channel.ts";
import { ENCODING_COMMANDS } from "./encoding.ts";
import { EVENT_COMMANDS } from "./event.ts";
import { FILE_COMMANDS } from "./file.ts";
import { GLOB_COMMANDS } from "./glob.ts";
import { PROCESS_COMMANDS } from "./process.ts";
import { SOCKET_COMMANDS } from "./socket.ts";
import { ZLIB_COMMANDS } from "./zlib.ts";

/** The commands for events, channels, files, processes and encodings. */
export const SYSTEM_COMMANDS: readonly Definition[] = [
  ...CHANNEL_COMMANDS,
  ...ENCODING_COMMANDS,
  ...EVENT_COMMANDS,
  ...FILE_COMMANDS,
  ...GLOB_COMMANDS,
  ...PROCESS_COMMANDS,
  ...SOCKET_COMMANDS,
  ...ZLIB_COMMANDS,
];
