/** The system's zone files, in the format of RFC 8536. */
import { type Period, parsePosixZone, type Zone } from "./zone.ts";

const HEADER_SIZE = 44;
const PERIOD_SIZE = 6;

interface Block {
  readonly times: readonly number[];
  /** The period that starts at each time. */
  readonly periods: readonly Period[];
  readonly firstPeriod: Period;
  readonly end: number;
}

/** Gives undefined for a file of another kind, and throws a RangeError for one that is cut short. */
export function parseZoneFile(bytes: Uint8Array): Zone | undefined {
  if (textAt(bytes, 0, 0).slice(0, 4) !== "TZif") return undefined;
  const narrow = readBlock(bytes, 0, 4);
  const hasWideBlock = bytes[4] !== 0;
  const { times, periods, firstPeriod, end } = hasWideBlock ? readBlock(bytes, narrow.end, 8) : narrow;
  const future = hasWideBlock ? parsePosixZone(textAt(bytes, end + 1, 10)) : undefined;
  return (seconds) => {
    let low = 0;
    let high = times.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (times[middle] <= seconds) low = middle + 1;
      else high = middle;
    }
    return future && low === times.length ? future(seconds) : (periods[low - 1] ?? firstPeriod);
  };
}

function textAt(bytes: Uint8Array, start: number, terminator: number): string {
  const field = bytes.subarray(start, start + 255);
  const length = field.indexOf(terminator);
  return String.fromCharCode(...(length < 0 ? field : field.subarray(0, length)));
}

function readBlock(bytes: Uint8Array, start: number, timeSize: 4 | 8): Block {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const counts = [20, 24, 28, 32, 36, 40].map((offset) => view.getUint32(start + offset));
  const [universalFlags, standardFlags, leapCount, timeCount, periodCount, nameSize] = counts;
  const timesAt = start + HEADER_SIZE;
  const indicesAt = timesAt + timeCount * timeSize;
  const periodsAt = indicesAt + timeCount;
  const namesAt = periodsAt + periodCount * PERIOD_SIZE;
  const periodOf = (index: number): Period => ({
    offset: view.getInt32(periodsAt + index * PERIOD_SIZE),
    name: textAt(bytes, namesAt + view.getUint8(periodsAt + index * PERIOD_SIZE + 5), 0),
  });
  const indices = [...bytes.subarray(indicesAt, periodsAt)];
  return {
    times: indices.map((_, at) =>
      timeSize === 4 ? view.getInt32(timesAt + at * 4) : Number(view.getBigInt64(timesAt + at * 8)),
    ),
    periods: indices.map(periodOf),
    firstPeriod: periodOf(0),
    end: namesAt + nameSize + leapCount * (timeSize + 4) + standardFlags + universalFlags,
  };
}
