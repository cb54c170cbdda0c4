// An editor beside the running program. `npm run playground` writes ./tswish/ for it, and serves both.
import { mount } from "./tswish/browser.js";

const MAX_OUTPUT = 100_000;

const [sample, script, screen, output] = ["sample", "script", "screen", "output"].map((id) =>
  document.getElementById(id),
);
/** The latest program, or a promise of it. Each run waits for the one before, so that there is never more than one. */
let running;

/** Each sample's edits outlast a reload. */
const draftKey = () => `tswish playground 1 ${sample.value}`;

function print(text) {
  output.textContent = (output.textContent + text).slice(-MAX_OUTPUT);
  output.scrollTop = output.scrollHeight;
}

async function stop() {
  (await running)?.dispose();
}

function run() {
  const files = { [sample.value]: script.value };
  running = stop()
    .then(() => {
      output.textContent = "";
      return mount(screen, { script: sample.value, files, onOutput: print });
    })
    .catch((error) => print(`The program cannot start: ${error.message}.`));
}

async function load() {
  script.value = localStorage.getItem(draftKey()) ?? (await (await fetch(`samples/${sample.value}`)).text());
  run();
}

sample.onchange = load;
script.oninput = () => localStorage.setItem(draftKey(), script.value);
script.onkeydown = ({ key, ctrlKey, metaKey }) => {
  if (key === "Enter" && (ctrlKey || metaKey)) run();
};
document.getElementById("run").onclick = run;
document.getElementById("stop").onclick = stop;
document.getElementById("revert").onclick = () => {
  if (localStorage.getItem(draftKey()) !== null && !confirm("Discard your changes to this sample?")) return;
  localStorage.removeItem(draftKey());
  load();
};
load();
