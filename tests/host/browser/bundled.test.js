import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { expect } from "chai";
import { describeInChromium } from "../../support/chromium.js";
import { mountScript, useSite } from "../../support/site.js";
import { eventually } from "../../support/xvfb.js";
import { behavesInThePage, field } from "./behaviour.js";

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

  async function ownPage(server = site.plain) {
    const page = await newPage();
    await page.goto(server.url);
    return page;
  }

  behavesInThePage(open);

  it("fetches at most 600 kB for a hello, fonts aside", async () => {
    const page = await ownPage();
    site.plain.requested.clear();
    await mountScript(page, "pack [ttk::button .b -text Hello]".replace("ttk::", ""));
    await page.getByRole("button", { name: "Hello" }).waitFor();
    const { packs } = JSON.parse(readFileSync(`${site.folder}/site/tswish/site.json`, "utf8"));
    const fonts = packs.filter(({ files }) => files[0][0].endsWith(".ttf")).map(({ name }) => name);
    const [fetchedFonts, rest] = [true, false].map((isFont) =>
      [...site.plain.requested].filter((path) => fonts.some((name) => path.endsWith(name)) === isFont),
    );
    expect(fetchedFonts).to.have.length(1);
    expect(rest.reduce((sum, path) => sum + gzipSync(readFileSync(path)).length, 0)).to.be.within(200_000, 600_000);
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
});
