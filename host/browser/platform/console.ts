import type { Printer } from "./host.ts";

/** Prints on the browser's console, which takes only whole lines. */
export function consolePrinter(): Printer {
  const unfinished = { stdout: "", stderr: "" };
  return (text, channel) => {
    const end = text.lastIndexOf("\n");
    if (end >= 0) console[channel === "stdout" ? "log" : "error"](unfinished[channel] + text.slice(0, end));
    unfinished[channel] = end < 0 ? unfinished[channel] + text : text.slice(end + 1);
  };
}
