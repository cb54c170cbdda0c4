import type { Holder } from "./links.ts";

/** The timing of an insertion cursor. It stops by itself when the widget is destroyed. */
export class Blinker {
  isOn = false;

  /** `changed` is called when the timer turns the cursor on or off. */
  constructor(
    private readonly widget: Holder,
    private readonly changed: () => void,
  ) {}

  /** Shows the cursor and starts its cycle afresh. With no time off, it stays on. */
  start(onTime: number, offTime: number): void {
    const wait = (): void => {
      const cancel = this.widget.app.after(this.isOn ? onTime : offTime, () => {
        this.isOn = !this.isOn;
        this.changed();
        wait();
      });
      this.widget.hold(this, cancel);
    };
    this.stop();
    this.isOn = true;
    if (offTime > 0) wait();
  }

  stop(): void {
    this.isOn = false;
    this.widget.hold(this, undefined);
  }
}
