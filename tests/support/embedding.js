import { expect } from "chai";
import { Interp } from "tswish";

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  expect.fail("nothing was thrown");
}

export function rejectionOf(promise) {
  return promise.then(
    () => expect.fail("nothing was thrown"),
    (error) => error,
  );
}

/** Call inside `describe`: gives a function that makes interpreters, which are disposed of after each test. */
export function useInterps() {
  const made = [];
  afterEach(() => {
    for (const interp of made.splice(0)) interp.dispose();
  });
  return (options) => made[made.push(new Interp(options)) - 1];
}

/** Starts a module of JavaScript in a workspace. It finds packages as the tests do. */
export function startProgram(workspace, source, nodeOptions = []) {
  const program = source.replace(/from "([^"]+)"/g, (_, name) => `from ${JSON.stringify(import.meta.resolve(name))}`);
  return workspace.launch(process.execPath, [...nodeOptions, "--input-type=module", "--eval", program]);
}
