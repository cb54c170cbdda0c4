/** The user's own files, which reach the program by upload and leave it by download. */
import type { EventLoop } from "../../../interp/events/loop.ts";
import { unlessFailing } from "../../../interp/system/posix.ts";
import { MemoryFile } from "../platform/memory-entries.ts";
import type { MemoryFiles } from "../platform/memory-files.ts";
import { HOME } from "../site.ts";
import type { Page } from "./page.ts";

export class Transfers {
  /** The files that are downloaded whenever they have been written. */
  private readonly followed = new Set<string>();
  private readonly due = new Set<string>();

  constructor(
    private readonly page: Page,
    private readonly files: MemoryFiles,
    private readonly loop: EventLoop,
  ) {
    files.onWritten = (path) => {
      if (!this.followed.has(path)) return;
      // A program may open a file several times to save it once.
      this.due.add(path);
      loop.whenIdle(() => this.flush());
    };
  }

  /** Has the user choose files, while events run, and gives the paths of their copies. */
  upload(isMultiple: boolean): string[] {
    const { message, bytes } = this.page.ask({ type: "upload", isMultiple }, (isDone) => this.loop.waitUntil(isDone));
    let end = 0;
    return (message.files ?? []).map(({ name, size }) => {
      const path = `${HOME}/Uploads/${name.replaceAll("/", "_")}`;
      end += size;
      this.files.add(path, MemoryFile.holding(bytes.subarray(end - size, end)));
      return path;
    });
  }

  download(path: string): void {
    this.page.post({ type: "download", name: path.replace(/.*\//s, ""), bytes: this.files.readFile(path) });
  }

  follow(path: string, isWanted: boolean): void {
    this.followed[isWanted ? "add" : "delete"](this.files.resolve(path));
  }

  flush(): void {
    for (const path of this.due) unlessFailing(() => this.download(path));
    this.due.clear();
  }
}
