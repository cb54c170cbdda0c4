// What holds wherever the program runs. `open` shows form/form.tcl, and gives the page and a way to await its output.
import { expect } from "chai";
import { eventually } from "../../support/xvfb.js";

const TITLE = "Order <b>form</b>";

export const field = (page, name) => page.getByRole("textbox", { name });

/** The colour at a point of the first window, as the page has it. */
function pixelAt(page, { x, y }) {
  return page
    .locator("canvas")
    .first()
    .evaluate(
      (canvas, [clientX, clientY]) => {
        const { left, top } = canvas.getBoundingClientRect();
        const at = [clientX - left, clientY - top].map((length) => length * devicePixelRatio);
        return canvas
          .getContext("2d")
          .getImageData(...at, 1, 1)
          .data.join();
      },
      [x, y],
    );
}

async function drag(page, from, dx, dy) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x + dx, from.y + dy, { steps: 3 });
  await page.mouse.up();
}

export function behavesInThePage(open) {
  it("takes typing, composed text and the clipboard", async () => {
    const { page, prints } = await open();
    const name = field(page, "Name");
    await name.click();
    await page.keyboard.type("Ada!");
    await page.keyboard.press("Backspace");
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Input.imeSetComposition", { text: "にほ", selectionStart: 2, selectionEnd: 2 });
    await page.getByText("にほ").waitFor();
    await devtools.send("Input.insertText", { text: "日本" });
    await devtools.send("Input.imeSetComposition", { text: "´", selectionStart: 1, selectionEnd: 1 });
    await devtools.send("Input.insertText", { text: "é" });
    await page.evaluate(() => navigator.clipboard.writeText(" [exit] $x"));
    await page.keyboard.press("Control+v");
    await page.keyboard.press("Enter");
    await prints("name: Ada日本é [exit] $x");

    for (const key of ["Home", "Shift+ArrowRight", "Shift+ArrowRight", "Control+c"]) await page.keyboard.press(key);
    await eventually(() => page.evaluate(() => navigator.clipboard.readText()), "Ad");
    await page.evaluate(() => navigator.clipboard.writeText("newer"));
    await page.keyboard.press("Control+v");
    await eventually(() => name.inputValue(), "Adnewera日本é [exit] $x");
  });

  it("operates menus, answers a modal dialog, and drags on a canvas", async () => {
    const { page, prints } = await open();
    await page.evaluate(() => navigator.clipboard.writeText("from outside"));
    await page.getByRole("menuitem", { name: "Edit" }).click();
    await page.getByRole("menuitem", { name: "Paste" }).click();
    await prints("clipboard: from outside");

    await page.getByRole("button", { name: "<i>Order</i>" }).click();
    const yes = page.getByRole("dialog", { name: "Confirm" }).getByRole("button", { name: "Yes" });
    await yes.waitFor();
    await page.getByRole("checkbox").dispatchEvent("click");
    await yes.click();
    await prints("answer: yes");
    await yes.waitFor({ state: "detached" });
    expect(await page.getByRole("checkbox").isChecked(), "a click under the grab").to.equal(false);

    const sketch = page.getByRole("group", { name: "sketch" });
    const { x, y } = await sketch.boundingBox();
    await drag(page, { x: x + 10, y: y + 20 }, 100, 40);
    await prints("line: 10.0 20.0 110.0 60.0");
    await eventually(() => pixelAt(page, { x: x + 60, y: y + 40 }), "255,0,0,255");
    await eventually(() => sketch.evaluate((element) => getComputedStyle(element).cursor), "crosshair");
  });

  it("lets a screen reader read and operate the widgets", async () => {
    const { page, prints } = await open();
    expect(await field(page, "Password").inputValue()).to.equal("•••••••");
    expect(await page.locator("b, i").count(), "markup in titles and labels").to.equal(0);
    expect(await page.title()).to.equal(TITLE);

    await page.getByRole("checkbox", { name: "Gift wrap", checked: false }).dispatchEvent("click");
    await page.getByRole("checkbox", { name: "Gift wrap", checked: true }).waitFor();
    await page.getByRole("menuitem", { name: "Edit" }).dispatchEvent("click");
    await page.getByRole("menuitemcheckbox", { name: "Wrap" }).dispatchEvent("click");
    await prints("wrap: 1");

    await page.getByRole("option", { name: "Size 2" }).dispatchEvent("click");
    await page.getByRole("option", { name: "Size 2", selected: true }).waitFor();
    await page.keyboard.press("ArrowDown");
    await eventually(() => page.locator(".node:focus").getAttribute("aria-label"), "Size 3");
    await page.getByRole("listbox").hover();
    await page.mouse.wheel(0, 120);
    await page.getByRole("option", { name: "Size 6" }).waitFor();

    const notes = field(page, "notes");
    await notes.fill("one\ntwo");
    await eventually(() => notes.inputValue(), "one\ntwo");
    await notes.evaluate((element) => element.setSelectionRange(1, 5));
    await page.keyboard.type("-");
    await eventually(() => notes.inputValue(), "o-wo");
    await notes.evaluate((element) => {
      element.value = "o+wo";
      element.dispatchEvent(new Event("input"));
    });
    await eventually(() => notes.inputValue(), "o+wo");
  });

  it("opens ttk's and Tix's tabs, branches and lists, for a screen reader, the keys and the mouse", async () => {
    const { page, prints } = await open();
    const find = (role, name, state) => page.getByRole(role, { name, ...state });
    const activate = (...what) => find(...what).dispatchEvent("click");
    await page.keyboard.press("F3");

    await activate("combobox", "Colour");
    await activate("option", "Green");
    await prints("colour: Green");
    await activate("treeitem", "Fruit", { expanded: false, selected: false });
    await activate("treeitem", "Fruit", { expanded: false, selected: true });
    await find("treeitem", "Pear", { level: 2 }).waitFor();
    await page.keyboard.press("ArrowDown");
    await prints("goods: pear");

    await activate("tab", "Tix", { selected: false });
    const europe = await find("treeitem", "Europe", { expanded: false }).boundingBox();
    await page.mouse.click(europe.x + 10, europe.y + europe.height / 2);
    await find("treeitem", "Oslo", { level: 2 }).click();
    await prints("europe.oslo");
    await page.keyboard.press("ArrowUp");
    await activate("treeitem", "Europe", { expanded: true, selected: true });
    await find("treeitem", "Oslo").waitFor({ state: "detached" });

    await activate("tab", "Boxes", { selected: false });
    await activate("option", "Large", { selected: false });
    await find("option", "Large", { selected: true }).waitFor();
  });

  it("moves, resizes, maximises, iconifies and closes a window", async () => {
    const { page, prints } = await open();
    const frame = page.getByRole("region", { name: TITLE });
    const { x, y, width, height } = await frame.boundingBox();
    const shows = (box) => eventually(async () => JSON.stringify(await frame.boundingBox()), JSON.stringify(box));
    await drag(page, { x: x + 50, y: y + 10 }, 100, 60);
    await shows({ x: x + 100, y: y + 60, width, height });
    await drag(page, { x: x + 98, y: y + 58 }, -20, -10);
    const resized = { x: x + 80, y: y + 50, width: width + 20, height: height + 10 };
    await shows(resized);

    await page.getByRole("button", { name: "Maximize" }).click();
    await shows({ x: 0, y: 0, width: 900, height: 700 });
    await page.setViewportSize({ width: 800, height: 600 });
    await shows({ x: 0, y: 0, width: 800, height: 600 });
    await page.getByRole("button", { name: "Maximize" }).click();
    await shows(resized);

    await page.getByRole("button", { name: "Minimize" }).click();
    await page.getByRole("button", { name: TITLE }).click();
    await page.getByRole("button", { name: "Close" }).click();
    await prints("asked to close");
    await page.keyboard.press("F2");
    await prints(`+${resized.x}+${resized.y} normal on 800x600`);
  });

  it("fills the page, sharply at a fractional density, and follows fingers", async () => {
    const { page, prints } = await open({ deviceScaleFactor: 1.5, hasTouch: true }, ["--fill"]);
    const resolution = () => page.locator("canvas").evaluate(({ width, height }) => `${width}x${height}`);
    await eventually(resolution, "1350x1050");
    await page.getByRole("checkbox").tap();
    await page.getByRole("checkbox", { checked: true }).waitFor();

    const devtools = await page.context().newCDPSession(page);
    const swipe = async (starts, dx, dy) => {
      const at = (share) => starts.map(({ x, y }, id) => ({ id, x: x + share * dx, y: y + share * dy }));
      await devtools.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(0) });
      await devtools.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(1) });
      await devtools.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    const sketch = await page.getByRole("group", { name: "sketch" }).boundingBox();
    const [x, y] = [Math.round(sketch.x), Math.round(sketch.y)];
    await swipe([{ x: x + 10.5, y: y + 20.5 }], 100, 0);
    await prints("line: 10.0 20.0 110.0 20.0");
    await eventually(() => pixelAt(page, { x: x + 60, y: y + 20 }), "255,0,0,255");

    const list = await page.getByRole("listbox").boundingBox();
    await swipe(
      [10, 60].map((offset) => ({ x: list.x + offset, y: list.y + list.height - 3 })),
      0,
      -104,
    );
    await page.getByRole("option", { name: "Size 1", exact: true }).waitFor({ state: "detached" });
  });
}
