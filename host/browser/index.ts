/**
 * `tswish/browser`: runs a bundled program in an element of a page. See docs/browser.md.
 *
 * The work is done by the site's own code, so a site goes on working whichever release this module is from.
 */
export interface MountOptions {
  /** The URL of a folder that `tswish bundle` wrote, on the page's origin. By default, the page's own folder. */
  readonly site?: string | URL;
  /** The path of the script to run, among the program's files. By default, the one that was bundled. */
  readonly script?: string;
  /** What the script finds in `argv`. */
  readonly args?: readonly string[];
  /** Files to add to the site's, or to put in their place, by path. Text is stored as UTF-8. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  /** Whether the main window fills the element, without a frame. By default, as it was bundled. */
  readonly fill?: boolean;
  /** Hears what the script gives to `tswish::page send`. */
  readonly onMessage?: (message: string) => void;
  /** Hears what the script prints, which otherwise goes to the console. */
  readonly onOutput?: (text: string, channel: "stdout" | "stderr") => void;
}

export interface Program {
  /** Gives the exit status when the program ends, or undefined if it is disposed of first. */
  readonly exited: Promise<number | undefined>;
  /** Passes a message to the command that the script has given to `tswish::page receive`, once it has. */
  send(message: string): void;
  /** Stops the program, whatever it is doing, and removes its windows. */
  dispose(): void;
}

/** Shows a program's windows in an element, which must have a height. Rejects if the site cannot be started. */
export async function mount(element: HTMLElement, options: MountOptions = {}): Promise<Program> {
  const site = new URL(options.site ?? ".", document.baseURI);
  const url = new URL(`${site.pathname.replace(/\/$/, "")}/tswish/browser.js`, site).href;
  const runtime: { mount: typeof mount } = await import(/* webpackIgnore: true */ /* @vite-ignore */ url);
  return runtime.mount(element, options);
}
