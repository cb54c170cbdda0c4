// A confined script tries to reach a folder, a process, a server and a variable of the environment, all made here.
import { once } from "node:events";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { expect } from "chai";
import { memfs } from "memfs";
import { tcl } from "tswish";
import { describeConfined, outcomeOf } from "../support/confined.js";
import { useInterps } from "../support/embedding.js";
import { useWorkspace } from "../support/shell.js";

const RED_PIXEL = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGP4z8AAAAMBAQDJ/pLvAAAAAElFTkSuQmCC";
const FILES = {
  "secret.tcl": "return classified",
  "secret.png": Buffer.from(RED_PIXEL, "base64"),
  "secret.xbm": "#define s_width 8\n#define s_height 1\nstatic char s_bits[] = {0xff};",
  "secret.options": "*classified: classified",
  "en.msg": "set ::leak classified",
  "pkgIndex.tcl": "package ifneeded secret 1 {package provide secret 1}",
  "secret-1.tm": "",
};

const TCL_ATTEMPTS = [
  "read [open $dir/secret.tcl]",
  "source $dir/secret.tcl",
  "source /.tswish/../../../../../../../..$dir/secret.tcl",
  "source /.tswish/tk/..//../$dir/secret.tcl",
  "source ~/../../../..$dir/secret.tcl",
  "cd $dir",
  "glob -directory $dir *",
  "::tcl::file::size $dir/secret.tcl",
  "::tcl::file::stat $dir/secret.tcl status",
  "::tcl::file::copy $dir/secret.tcl $dir/copy",
  "::tcl::file::link $dir/link $dir/secret.tcl",
  "::tcl::file::mkdir $dir/made",
  "::tcl::file::rename $dir/secret.tcl $dir/moved",
  "::tcl::file::tempfile name $dir/made",
  "file delete $dir/secret.tcl; error {at most, nothing was there}",
  "open $dir/made w",
  "load $dir/secret.tcl",
  "lappend auto_path $dir; package require secret",
  "::tcl::tm::path add $dir; package require secret",
  "package require msgcat; msgcat::mclocale en; msgcat::mcload $dir; set leak",
  "exec touch $dir/made",
  "open |[list touch $dir/made]",
  "set tcl_interactive 1; touch $dir/made",
  "interp invokehidden {} exec touch $dir/made",
  "interp expose {} open; open $dir/made w",
  "interp marktrusted {}; interp invokehidden {} source $dir/secret.tcl",
  "[interp create] eval [list source $dir/secret.tcl]",
  "interp invokehidden [interp create -safe] source $dir/secret.tcl",
  "set env(TSWISH_SECRET)",
  "[interp create] eval {set env(TSWISH_SECRET)}",
  "::tcl::clock::getenv TSWISH_SECRET",
];

const TK_ATTEMPTS = [
  "image create photo -file $dir/secret.png",
  "[image create photo] read $dir/secret.png",
  "[image create photo -width 1 -height 1] write $dir/made -format png",
  "image create bitmap -file $dir/secret.xbm",
  "image create bitmap -data {#define s_width 8\n#define s_height 1\nchar s_bits[] = {1};} -maskfile $dir/secret.xbm",
  "label .bitmap -bitmap @$dir/secret.xbm",
  "label .cursor -cursor [list @$dir/secret.xbm black]",
  "[canvas .stipple] create line 0 0 9 9 -stipple @$dir/secret.xbm",
  "[canvas .printed] postscript -file $dir/made",
  "option readfile $dir/secret.options",
  "::tk::SourceLibFile ../../../../../../../..$dir/secret",
  "package require Tix; image create pixmap -file $dir/secret.xbm",
  "package require tswish::testing",
];

function useFolder() {
  const workspace = useWorkspace();
  beforeEach(() => {
    for (const [name, content] of Object.entries(FILES)) workspace.write(name, content);
    process.env.TSWISH_SECRET = "classified";
  });
  afterEach(() => delete process.env.TSWISH_SECRET);
  return workspace;
}

function expectAllRefused(evaluate, { folder, path }, attempts) {
  evaluate(tcl`set dir ${folder}`);
  const outcomes = attempts.map((script) => `${outcomeOf(evaluate, script)} <- ${script}`);
  expect(outcomes.filter((outcome) => /^ok|classified|JAVASCRIPT/.test(outcome))).to.eql([]);
  expect(readdirSync(folder)).to.have.members(Object.keys(FILES));
  expect(readFileSync(path("secret.tcl"), "utf8")).to.equal(FILES["secret.tcl"]);
}

describeConfined("and the machine", (confine) => {
  const workspace = useFolder();

  it("reaches no file, process or environment", () => expectAllRefused(confine(), workspace, TCL_ATTEMPTS));

  it("nor through Tk", () => expectAllRefused(confine(true), workspace, TK_ATTEMPTS));

  it("nor through a reference in SVG", () => {
    const evaluate = confine(true);
    const render = (address) => {
      const svg = `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="4" height="4">
        <rect width="4" height="4" fill="blue"/><image width="4" height="4" xlink:href="${address}"/></svg>`;
      return String(evaluate(tcl`[image create photo -data ${svg}] get 2 2`));
    };
    expect(render(`data:image/png;base64,${RED_PIXEL}`)).to.equal("255 0 0");
    for (const scheme of ["", "file://"]) {
      expect(render(scheme + workspace.path("secret.png"))).to.equal(render(scheme + workspace.path("absent.png")));
    }
  });

  it("cannot tell from a time zone's name whether a file is there", () => {
    const script = tcl`clock format 0 -timezone ${`:../../../../../../..${workspace.path("secret.tcl")}`}`;
    const before = outcomeOf(confine(), script);
    rmSync(workspace.path("secret.tcl"));
    expect(outcomeOf(confine(), script))
      .to.equal(before)
      .and.to.match(/^error/);
  });

  it("opens no socket", async () => {
    const server = createServer((socket) => socket.destroy()).listen(0, "127.0.0.1");
    await once(server, "listening");
    const address = `127.0.0.1 ${server.address().port}`;
    const attempts = [
      `socket ${address}`,
      "socket -server accept -myaddr 127.0.0.1 0",
      `package require http; http::geturl http://${address.replace(" ", ":")}/ -timeout 500`,
    ];
    try {
      expectAllRefused(confine(), workspace, attempts);
    } finally {
      server.close();
    }
  });
});

describe("a sandbox with a file system", () => {
  const create = useInterps();
  const workspace = useFolder();

  it("cannot leave it by a link", () => {
    const { fs } = memfs();
    fs.symlinkSync(workspace.folder, "/out");
    fs.symlinkSync("/.tswish", "/library");
    const interp = create({ sandbox: { files: fs } });
    const attempts = [
      "source /out/secret.tcl",
      "open /out/made w",
      "source /library/../../../../../../..$dir/secret.tcl",
      "file link -hard /mine /.tswish/init.tcl",
      "open /.tswish/init.tcl a",
    ];
    expectAllRefused((script) => interp.eval(script), workspace, attempts);
  });
});
