// Small image files of each kind that is read here, most of them damaged. Bytes travel as Latin-1 text.
import { crc32, deflateSync } from "node:zlib";

const EXTREMES = ["\x00", "\x01", "\x08", "\x7f", "\x80", "\xff"];

const bytes = (...numbers) => String.fromCharCode(...numbers);
const noise = (random, length, bound = 256) => random.text(length, length, [() => bytes(random.below(bound))]);
const short = (number) => bytes(number & 255, number >> 8);
const long = (number) => bytes(number >>> 24, (number >> 16) & 255, (number >> 8) & 255, number & 255);

function corrupt(random, data, rarity) {
  if (!random.oneIn(rarity)) return data;
  random.hasDamaged = true;
  const at = random.below(data.length + 1);
  return data.slice(0, at) + (random.oneIn(5) ? "" : random.pick([...EXTREMES, noise(random, 1)]) + data.slice(at + 1));
}

/** LZW that clears its table often enough for all codes to have one width. Some codes use the table. */
function lzw(random, count, depth) {
  const clear = 1 << depth;
  const codes = [];
  for (let left = count; left > 0; left -= 3)
    codes.push(clear, random.below(clear), ...random.pick([[clear + 2], [0, 1]]));
  const bits = [...codes, clear + 1].map((code) => code.toString(2).padStart(depth + 1, "0"));
  const packed = BigInt(`0b1${bits.reverse().join("")}`).toString(16);
  return Buffer.from(packed.length % 2 ? `0${packed}` : packed, "hex")
    .reverse()
    .toString("latin1");
}

export function gif(random) {
  const [width, height, depth] = [random.between(1, 5), random.between(1, 9), random.between(3, 5)];
  const table = bytes(0x80 | (depth - 1));
  const colours = noise(random, 3 << depth);
  const isLocal = random.oneIn(4);
  const screen = short(width) + short(height) + (isLocal ? "\0\0\0" : `${table}\0\0${colours}`);
  const extensions = random.text(0, 2, [() => `!\xf9\x04\x01\0\0${noise(random, 1, 8)}\0`, "!\xfe\x02hi\0"]);
  const flags = bytes((isLocal ? table.charCodeAt(0) : 0) | (random.oneIn(3) ? 0x40 : 0));
  const pixels = lzw(random, width * height, depth);
  const frame = `,\0\0\0\0${short(width)}${short(height)}${flags}`;
  const body = bytes(depth, pixels.length) + pixels;
  const parts = [screen, extensions, frame, isLocal ? colours : "", body, "\0;"];
  return ["photo", "gif", `GIF89a${parts.map((part) => corrupt(random, part, 8)).join("")}`];
}

/** For each colour type, its channels and depths. */
const PNG_TYPES = [
  [0, 1, [1, 2, 4, 8, 16]],
  [2, 3, [8, 16]],
  [3, 1, [1, 2, 4, 8]],
  [4, 2, [8, 16]],
  [6, 4, [8, 16]],
];
const ADAM7 = ["0088", "4088", "0448", "2044", "0224", "1022", "0112"].map((pass) => [...pass].map(Number));

/** Damage comes before the checksums, or else it would never get past them. */
export function png(random) {
  const [type, channels, depths] = random.pick(PNG_TYPES);
  const [width, height, depth] = [random.between(1, 9), random.between(1, 6), random.pick(depths)];
  const isInterlaced = random.oneIn(3);
  const rows = (isInterlaced ? ADAM7 : [[0, 0, 1, 1]]).map(([x, y, across, down]) => {
    const [columns, count] = [Math.ceil((width - x) / across), Math.ceil((height - y) / down)];
    const row = () => noise(random, 1, 5) + noise(random, Math.ceil((columns * channels * depth) / 8));
    return columns > 0 ? random.text(count, count, [row]) : "";
  });
  const pixels = deflateSync(Buffer.from(corrupt(random, rows.join(""), 8), "latin1")).toString("latin1");
  const chunks = [
    ["IHDR", long(width) + long(height) + bytes(depth, type, 0, 0, Number(isInterlaced))],
    type === 3 && ["PLTE", noise(random, 3 << Math.min(depth, 8))],
    type < 4 && random.oneIn(3) && ["tRNS", noise(random, 2 * channels, 2)],
    random.oneIn(5) && ["tEXt", "a\0b"],
    ["IDAT", pixels],
    ["IEND", ""],
  ].filter((chunk) => chunk);
  const file = chunks.map(([name, data]) => {
    const body = corrupt(random, name + data, 8);
    return long(body.length - 4) + body + long(crc32(Buffer.from(body, "latin1")));
  });
  return ["photo", "png", corrupt(random, `\x89PNG\r\n\x1a\n${file.join("")}`, 10)];
}

const C_PIECES = [...'{},;"#/* \n0x-9', "/* */", "99999"];

export function xbm(random) {
  const [width, height] = [random.between(1, 18), random.between(1, 4)];
  const count = Math.ceil(width / 8) * height;
  const data = random.text(count, count, ["0x00", "0xff", "0X5a", "17", "010"], random.pick([",", ", ", ",\n"]));
  const hotSpot = random.oneIn(4) ? "#define a_x_hot 1\n#define a_y_hot 1\n" : "";
  const type = random.pick(["char", "unsigned char", "char", "short"]);
  const file = `#define a_width ${width}\n#define a_height ${height}\n${hotSpot}static ${type} a_bits[] = {\n${data}};`;
  return ["image", "bitmap", random.damage(file, C_PIECES, 2)];
}

export function xpm(random) {
  const [width, height, size] = [random.between(1, 4), random.between(1, 4), random.between(1, 2)];
  const keys = random.some(1, 3, (index) => "a .".charAt(index).repeat(size));
  const colours = keys.map(
    (key) => `${key} ${random.pick(["c red", "c #102030", "s None c None", "m white c light blue"])}`,
  );
  const rows = random.some(height, height, () => random.text(width, width, keys));
  const strings = [`${width} ${height} ${keys.length} ${size}`, ...colours, ...rows].map((line) => `"${line}"`);
  const file = `/* XPM */\nstatic char *a[] = {\n${strings.join(",\n")}};\n`;
  return ["image", "pixmap", random.damage(file, C_PIECES, 2)];
}
