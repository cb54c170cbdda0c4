import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { describeInChromium } from "../../support/chromium.js";
import { startServed } from "../../support/served.js";
import { useWorkspace } from "../../support/shell.js";
import { eventually } from "../../support/xvfb.js";
import { behavesInThePage, field } from "./behaviour.js";

const FORM = fileURLToPath(new URL("form/form.tcl", import.meta.url));

describeInChromium("a served program", (newPage) => {
  const workspace = useWorkspace();

  async function open(options, flags = []) {
    const [{ session, url }, page] = await Promise.all([
      startServed(workspace, ["--web", ...flags, FORM]),
      newPage(options),
    ]);
    await page.goto(url);
    await field(page, "Name").waitFor();
    return {
      page,
      session,
      url,
      prints: (text) => eventually(() => session.stdout.includes(text) || session.stdout, true),
    };
  }

  behavesInThePage(open);

  it("loses nothing to a reload or a second page, and says when it has ended", async () => {
    const { page, session, url } = await open();
    await page.keyboard.type("kept");
    await page.getByRole("button", { name: "Order" }).click();
    await page.getByRole("dialog").waitFor();
    await page.reload();
    expect(await field(page, "Name").inputValue()).to.equal("kept");

    const second = await page.context().newPage();
    await second.goto(url);
    await page.getByRole("alert").getByText("another page").waitFor();
    await second.getByRole("button", { name: "No" }).click();
    await session.expectOutput("answer: no");
    session.child.kill();
    await second.getByRole("alert").getByText("has ended").waitFor();
  });
});
