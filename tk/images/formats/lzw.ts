/** GIF's compression: codes of growing width, each standing for an earlier code's string and one more byte. */
const MAX_CODES = 4096;

/** Fills `output`, and says how many bytes the data held. */
export function expand(data: Uint8Array, minimumWidth: number, output: Uint8Array): number {
  const clear = 1 << minimumWidth;
  // Every string has been written before, so a code is only a place in the output and a length.
  const starts = new Int32Array(MAX_CODES);
  const lengths = new Int32Array(MAX_CODES);
  let [next, width, written, previousLength] = [clear + 2, minimumWidth + 1, 0, 0];
  for (let bit = 0; written < output.length && bit + width <= 8 * data.length; ) {
    const at = Math.floor(bit / 8);
    const code = ((data[at] | (data[at + 1] << 8) | (data[at + 2] << 16)) >> (bit & 7)) & ((1 << width) - 1);
    bit += width;
    if (code === clear) {
      [next, width, previousLength] = [clear + 2, minimumWidth + 1, 0];
      continue;
    }
    if (previousLength > 0 && next < MAX_CODES) {
      starts[next] = written - previousLength;
      lengths[next++] = previousLength + 1;
      if (next >= 1 << width && next < MAX_CODES) width++;
    }
    if (code === clear + 1 || code >= next) break;
    previousLength = code < clear ? 1 : lengths[code];
    if (code < clear) output[written++] = code;
    else for (let offset = 0; offset < previousLength; offset++) output[written++] = output[starts[code] + offset];
  }
  return written;
}

export function compress(bytes: Uint8Array, minimumWidth: number): Uint8Array {
  const clear = 1 << minimumWidth;
  const codes = new Map<number, number>();
  const output = new Uint8Array(2 * bytes.length + 8);
  let [width, bit] = [minimumWidth + 1, 0];
  const emit = (code: number): void => {
    for (let byte = 0; byte < 3; byte++) output[Math.floor(bit / 8) + byte] |= (code << (bit & 7)) >> (8 * byte);
    bit += width;
  };
  emit(clear);
  let prefix = bytes[0];
  for (let index = 1; index <= bytes.length; index++) {
    const key = prefix * 256 + bytes[index];
    const known = codes.get(key);
    if (known !== undefined) {
      prefix = known;
      continue;
    }
    emit(prefix);
    prefix = bytes[index];
    const next = clear + 2 + codes.size;
    if (next === MAX_CODES) {
      emit(clear);
      codes.clear();
      width = minimumWidth + 1;
    } else {
      codes.set(key, next);
      if (next === 1 << width) width++;
    }
  }
  emit(clear + 1);
  return output.subarray(0, Math.ceil(bit / 8));
}
