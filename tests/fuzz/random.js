/** Choices that a seed decides, so that any case can be made again. */
export class Random {
  /** Set whenever something is damaged. */
  hasDamaged = false;

  constructor(seed) {
    this.state = Math.imul(seed + 1, 0x9e3779b1);
  }

  /** An integer from 0 up to but not including `bound`. */
  below(bound) {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) % bound;
  }

  between(least, most) {
    return least + this.below(most - least + 1);
  }

  oneIn(count) {
    return this.below(count) === 0;
  }

  /** One of the choices. If that is a function, what it gives. */
  pick(choices) {
    const choice = choices[this.below(choices.length)];
    return typeof choice === "function" ? choice() : choice;
  }

  some(least, most, make) {
    return Array.from({ length: this.between(least, most) }, (_, index) => make(index));
  }

  /** A few of the pieces, joined. */
  text(least, most, pieces, separator = "") {
    return this.some(least, most, () => this.pick(pieces)).join(separator);
  }

  /** Usually the text as it is, and otherwise with a part cut out or replaced by one of the pieces. */
  damage(text, pieces, rarity = 3) {
    if (!this.oneIn(rarity)) return text;
    this.hasDamaged = true;
    const at = this.below(text.length + 1);
    const damaged = text.slice(0, at) + this.text(0, 1, pieces) + text.slice(at + this.below(3));
    return this.damage(damaged, pieces);
  }
}

export const words = (text) => text.trim().split(/\s+/);
