import { launch } from "tswish/testing";

/** The canvas library that tests draw with. */
export const CANVAS = process.env.CANVAS ?? "skia";

/** Call inside `describe`: gives `launch`, for programs that are closed after each test. */
export function useLaunch() {
  const running = [];
  afterEach(() => Promise.all(running.splice(0).map((app) => app.close())));
  return async (path, options) => {
    const app = await launch(path, { canvas: CANVAS, timeout: 20_000, ...options });
    running.push(app);
    return app;
  };
}
