import { Tk } from "tswish/tk";
import { useInterps } from "./embedding.js";
import { CANVAS } from "./gui.js";

/** The two ways to confine a script. Each gives a function that evaluates a script in there. */
const CONFINEMENTS = {
  "a sandbox"(create, hasTk) {
    const interp = create({ sandbox: true });
    if (hasTk) new Tk(interp, { canvas: CANVAS });
    return (script) => interp.eval(script);
  },
  "a safe interpreter"(create, hasTk) {
    const interp = create();
    if (hasTk) new Tk(interp, { display: "headless", canvas: CANVAS });
    interp.eval(hasTk ? "safe::loadTk [safe::interpCreate child]" : "interp create -safe child");
    return (script) => interp.call("child", "eval", script);
  },
};

/** Like `describe`, for each confinement. `define` is given a function that makes one, with or without Tk. */
export function describeConfined(title, define) {
  for (const [name, confine] of Object.entries(CONFINEMENTS)) {
    describe(`${name}, ${title}`, () => {
      const create = useInterps();
      define((hasTk = false) => confine(create, hasTk));
    });
  }
}

/** The script's result, or its error and that error's code. */
export function outcomeOf(evaluate, script) {
  try {
    return `ok ${evaluate(script)}`;
  } catch ({ message, errorCode }) {
    return `error ${message} (${errorCode.join(" ")})`;
  }
}
