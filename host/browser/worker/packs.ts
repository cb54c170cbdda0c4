import { ungzip } from "pako";
import { systemFailure } from "../../../interp/system/posix.ts";
import type { Start } from "../messages.ts";
import { MemoryFile } from "../platform/memory-entries.ts";
import type { MemoryFiles } from "../platform/memory-files.ts";
import { APP, type Pack } from "../site.ts";
import { requestNow } from "./request.ts";

function fetchPack({ name }: Pack): Uint8Array {
  try {
    return ungzip(new Uint8Array(requestNow(name)?.response ?? [0]));
  } catch {
    throw systemFailure("EIO");
  }
}

/** Fills a file system with the site's files, and then with those that the page gave. */
export function unpack(system: MemoryFiles, { manifest, packs, files }: Start): void {
  for (const path of [APP, ...manifest.emptyFolders]) system.addDirectory(path);
  for (const pack of manifest.packs) {
    const eager = packs.get(pack.name);
    let contents: Uint8Array | undefined = eager && new Uint8Array(eager);
    let offset = 0;
    for (const [path, size, mtime] of pack.files) {
      const start = offset;
      const file = new MemoryFile(size, () => {
        contents ??= fetchPack(pack);
        return contents.subarray(start, start + size);
      });
      system.add(path, Object.assign(file, { mtime }));
      offset += size;
    }
  }
  for (const [path, bytes] of files) system.add(path[0] === "/" ? path : `${APP}/${path}`, MemoryFile.holding(bytes));
}
