/** A site's tswish/start.js, which its index.html runs. */
import { mount } from "./mount.ts";

const status = document.getElementById("status") as HTMLElement;
status.textContent = "Loading\u2026";
try {
  await mount(document.body);
  status.remove();
} catch (thrown) {
  status.textContent = `The program cannot start: ${(thrown as Error).message}.`;
}
