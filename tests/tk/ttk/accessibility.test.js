import { expect } from "chai";
import { startApplication } from "../../support/application.js";

describe("what themed widgets tell a screen reader", () => {
  let app, run, stop;

  function described(script) {
    const { widget } = app.window(run(script));
    return widget.type.describe(widget);
  }

  beforeEach(() => {
    ({ app, run, stop } = startApplication());
  });
  afterEach(() => stop());

  it("a button is named by its text, or else its image", () => {
    expect(described("ttk::button .a -text Save -state disabled")).to.eql({
      role: "button",
      name: "Save",
      isDisabled: true,
    });
    expect(described("image create photo open; ttk::button .b -image {open active open}").name).to.equal("open");
    expect(described("ttk::menubutton .c -text File").hasPopup).to.equal(true);
  });

  it("a checkbutton is mixed until its variable is set, and a radiobutton merely off", () => {
    expect(described("ttk::checkbutton .a -variable v")).to.include({ role: "checkbox", checked: "mixed" });
    expect(described("ttk::radiobutton .b -variable v")).to.include({ role: "radio", checked: false });
    expect(described("set v 1; list .a").checked).to.equal(true);
  });

  it("scales and progress bars give their ranges, if they have one", () => {
    expect(described("ttk::scale .a -from 9 -to 1 -value 4").range).to.eql({ minimum: 1, maximum: 9, value: 4 });
    expect(described("ttk::progressbar .b -value 30").range).to.eql({ minimum: 0, maximum: 100, value: 30 });
    expect(described("ttk::progressbar .c -mode indeterminate").range).to.equal(undefined);
  });
});
