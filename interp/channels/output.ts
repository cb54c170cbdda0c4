/** The writing side of a channel. Text is gathered as it is, and translated and encoded a buffer at a time. */
import { BINARY, type Encoder, type Encoding, joinBytes } from "../encodings/encoding.ts";
import { DEFAULT_BUFFER_SIZE, LONGEST_STRIDE, type Settings, type Translation } from "./input.ts";

export type Buffering = "full" | "line" | "none";

export class Output {
  translation: Translation = "lf";
  /** The character that is written last, or "". */
  endCharacter = "";
  private readonly channel: Settings;
  private encoding: Encoding = BINARY;
  private encoder: Encoder = BINARY.encoder();
  private text = "";
  /** Bytes that precede `text`, and are not yet due. */
  private gathered: Uint8Array[] = [];
  private gatheredLength = 0;
  /** Bytes that are due, but that a non-blocking device has not taken yet, from `backlogStart` on. */
  private backlog: Uint8Array[] = [];
  private backlogStart = 0;
  private backlogLength = 0;
  /** How much has been sent since the script last asked for a flush. */
  private streak = 0;

  constructor(channel: Settings) {
    this.channel = channel;
  }

  get isEmpty(): boolean {
    return this.text === "" && this.gatheredLength === 0 && this.backlogLength === 0;
  }

  /** Whether it is time to send. A long run of output to a file earns larger writes. */
  isFull(): boolean {
    const { bufferSize, device } = this.channel;
    if (this.text.length + this.gatheredLength < bufferSize) return false;
    if (bufferSize < DEFAULT_BUFFER_SIZE || !device.seek) return true;
    return this.text.length + this.gatheredLength >= Math.min(this.streak >> 4, LONGEST_STRIDE);
  }

  get hasBacklog(): boolean {
    return this.backlogLength > 0;
  }

  /** Whether writing leaves bytes as they are. */
  get isRaw(): boolean {
    return this.encoding === BINARY && this.translation === "lf";
  }

  /** How many bytes the device has not taken yet. */
  get buffered(): number {
    this.encodeText();
    return this.gatheredLength + this.backlogLength;
  }

  setEncoding(encoding: Encoding): void {
    if (encoding === this.encoding) return;
    this.finishText();
    this.encoding = encoding;
    this.encoder = encoding.encoder();
  }

  setTranslation(translation: Translation): void {
    this.encodeText();
    this.translation = translation;
  }

  add(text: string): void {
    this.text += text;
  }

  /** Adds bytes, which must not change afterwards. */
  addBytes(bytes: Uint8Array): void {
    this.encodeText();
    this.gather(bytes);
  }

  /** Encodes all text, and returns the encoding to its initial state. */
  finishText(): void {
    this.encodeText();
    if (this.encoder.finish) this.gather(this.encoder.finish());
  }

  /** Makes everything due, and sends what the device takes. If more may follow, half a surrogate pair waits. */
  flush(moreMayFollow: boolean): void {
    const half =
      moreMayFollow && (this.text.charCodeAt(this.text.length - 1) & 0xfc00) === 0xd800 ? this.text.slice(-1) : "";
    if (half !== "") this.text = this.text.slice(0, -1);
    this.encodeText();
    this.text = half;
    const wasStuck = this.hasBacklog && !this.channel.blocking;
    if (this.gatheredLength > 0) this.backlog.push(joinBytes(this.gathered));
    this.backlogLength += this.gatheredLength;
    this.streak = moreMayFollow ? Math.min(this.streak + this.gatheredLength, 16 * LONGEST_STRIDE) : 0;
    this.gathered = [];
    this.gatheredLength = 0;
    if (!wasStuck) this.sendBacklog();
  }

  /** As in stock, a failure discards the backlog. */
  sendBacklog(): void {
    try {
      while (this.hasBacklog) {
        const chunk = this.backlog[this.backlogStart];
        const taken = this.channel.device.write(chunk, this.channel.blocking);
        if (taken === 0) return;
        this.backlogLength -= taken;
        if (taken < chunk.length) this.backlog[this.backlogStart] = chunk.subarray(taken);
        else this.dropFirstOfBacklog();
      }
    } catch (thrown) {
      this.backlog = [];
      this.backlogStart = this.backlogLength = 0;
      throw thrown;
    }
  }

  private dropFirstOfBacklog(): void {
    if (2 * ++this.backlogStart < this.backlog.length) return;
    this.backlog = this.backlog.slice(this.backlogStart);
    this.backlogStart = 0;
  }

  private encodeText(): void {
    const { text, translation } = this;
    if (text === "") return;
    this.text = "";
    const ending = translation === "cr" ? "\r" : "\r\n";
    this.gather(this.encoder.encode(translation === "lf" ? text : text.replaceAll("\n", ending)));
  }

  private gather(bytes: Uint8Array): void {
    this.gathered.push(bytes);
    this.gatheredLength += bytes.length;
  }
}
