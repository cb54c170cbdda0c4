import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { describeInChromium, serveFolder } from "../../support/chromium.js";
import { mountScript, useSite, weigh } from "../../support/site.js";
import { eventually } from "../../support/xvfb.js";
import { behavesInThePage, field } from "./behaviour.js";

const WITH_EMPTY_CACHE = {};
const inForm = (name) => fileURLToPath(new URL(`form/${name}`, import.meta.url));

describeInChromium("a bundled program", (newPage) => {
  const site = useSite(inForm("form.tcl"));

  async function open(options, flags = []) {
    const page = await newPage(options);
    let printed = "";
    page.on("console", (message) => {
      printed += `${message.text()}\n`;
    });
    await page.goto(site.plain.url + (flags.includes("--fill") ? "" : "site/"));
    if (flags.includes("--fill")) {
      await page.evaluate(async () => (await import("/api.js")).mount(document.body, { site: "site/", fill: true }));
    }
    await field(page, "Name").waitFor();
    return { page, prints: (text) => eventually(() => printed.includes(text) || printed, true) };
  }

  async function ownPage(server = site.plain, options = undefined) {
    const page = await newPage(options);
    await page.goto(server.url);
    return page;
  }

  behavesInThePage(open);

  it("fetches at most 600 kB for a hello, fonts aside", async () => {
    const page = await ownPage(site.plain, WITH_EMPTY_CACHE);
    site.plain.requested.clear();
    await mountScript(page, "pack [button .b -text Hello]");
    await page.getByRole("button", { name: "Hello" }).waitFor();
    const { fonts, rest } = weigh(`${site.folder}/site`, site.plain.requested);
    expect(rest).to.be.within(200_000, 600_000);
    expect(fonts, "one font").to.be.within(200_000, 400_000);
  });

  for (const [server, way] of Object.entries({ plain: "a service worker", isolated: "shared memory" })) {
    it(`passes messages both ways in someone's own page, through ${way}`, async () => {
      const page = await ownPage(site[server]);
      const script = `
        tswish::page send [list $argv [read [open data/note.txt]]]
        tswish::page receive {set ::message}
        while {[vwait message; set message] ne "end"} {tswish::page send "[string length $message] [string range $message end-7 end]"}
        puts -nonewline bye
        exit 3`;
      const { heard } = await mountScript(page, script, { args: ["a b"], files: { "data/note.txt": "né" } });
      const status = await page.evaluate(() => {
        for (const message of ["[exit] $x", `${"é".repeat(1_500_000)}the tail`, "end"]) window.program.send(message);
        return window.program.exited;
      });
      expect([status, await heard()]).to.eql([3, "{{a b}} né|9 exit] $x|1500008 the tail|bye"]);
      const isServed = await page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length > 0);
      expect(isServed).to.equal(server === "plain");
      expect(await page.evaluate(() => navigator.serviceWorker.controller), "what controls the page").to.equal(null);
    });
  }

  it("shows an error at start-up, says why a site cannot start, and stops a program that hangs", async () => {
    const page = await ownPage();
    await mountScript(page, "\nerror <b>oops</b>");
    await page
      .getByRole("alert")
      .getByText(/<b>oops<\/b>.*"main.tcl" line 2/s)
      .waitFor();
    expect(await page.evaluate(() => window.program.exited)).to.equal(1);

    await mountScript(page, "pack [label .l -text Busy]; update; while 1 {}");
    await page.getByText("Busy").waitFor();
    expect(await page.evaluate(() => window.program.dispose() ?? window.program.exited)).to.equal(undefined);
    await page.getByText("Busy").waitFor({ state: "detached" });

    await page.route("**/site.json", (route) => route.fulfill({ status: 404 }));
    await page.goto(`${site.plain.url}site/`);
    await page.getByText(/cannot start: .*site.json could not be fetched/).waitFor();
  });

  it("has files, encodings, images, fonts and deep recursion as in Node", async () => {
    const { heard } = await mountScript(await ownPage(), "", { script: "platform.tcl" });
    await eventually(async () => (await heard()).includes("done") || heard(), true);
    expect(await heard()).to.equal("done\n");
  });

  it("reaches the user's files from the open and save dialogs", async () => {
    const page = await ownPage();
    const script = `
      set text [read [open [tk_getOpenFile]]]
      set file [open [tk_getSaveFile -initialfile loud.txt] w]
      puts -nonewline $file [string toupper $text]
      close $file`;
    await mountScript(page, script);
    const file = (selected) =>
      page.getByRole("listbox", { name: "Files" }).getByRole("option", { name: "platform", selected });
    await file(false).dispatchEvent("click");
    await file(true).waitFor();
    const choosing = page.waitForEvent("filechooser");
    await page.getByRole("button", { name: "Upload" }).click();
    await (await choosing).setFiles({ name: "a [b].txt", mimeType: "text/plain", buffer: Buffer.from("né") });
    const downloading = page.waitForEvent("download");
    await page.getByRole("button", { name: "Save" }).click();
    const download = await downloading;
    expect([download.suggestedFilename(), readFileSync(await download.path(), "utf8")]).to.eql(["loud.txt", "NÉ"]);
  });

  it("runs the interpreter alone on the main thread, under a policy that forbids eval", async () => {
    const strict = await serveFolder(site.folder, { "Content-Security-Policy": "default-src 'self'" });
    // What Playwright evaluates is exempt from the policy, so the script has to be the page's own.
    writeFileSync(`${site.folder}/strict.html`, '<!doctype html><script type="module" src="strict.js"></script><body>');
    cpSync(fileURLToPath(new URL("main-thread.js", import.meta.url)), `${site.folder}/strict.js`);
    const page = await newPage();
    const printed = [];
    page.on("console", (message) => message.type() === "log" && printed.push(message.text()));
    try {
      await page.goto(`${strict.url}strict.html`);
      await eventually(() => printed.length, 7);
    } finally {
      strict.close();
    }
    expect(printed).to.eql(["EvalError", "6765 4950", "a b", "é 1.6.1", "this interpreter cannot wait", "42", "timer"]);
  });

  it("runs what is typed into the playground, and keeps it over a reload", async () => {
    const filter = (path) => !/playground.tswish$/.test(path);
    cpSync(fileURLToPath(new URL("../../../examples/playground", import.meta.url)), `${site.folder}/play`, {
      recursive: true,
      filter,
    });
    symlinkSync("../site/tswish", `${site.folder}/play/tswish`);
    const page = await newPage();
    await page.goto(`${site.plain.url}play/`);
    await page.getByRole("button", { name: "Greet" }).waitFor();
    await page.getByRole("textbox", { name: "Script" }).fill("pack [button .b -text Mine -command {puts pressed}]");
    await page.keyboard.press("Control+Enter");
    await page.getByRole("button", { name: "Mine" }).click();
    await page.getByRole("log").getByText("pressed").waitFor();
    expect(await page.getByRole("button", { name: "Greet" }).count()).to.equal(0);
    await page.reload();
    await page.getByRole("button", { name: "Mine" }).waitFor();
  });
});
