export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/**
 * Give it only small integers. V8 stores all objects of one shape alike, so after a single fraction or -0, such as
 * `Math.trunc` may give and `| 0` cannot, every rectangle holds its four numbers in boxes of their own.
 */
export interface Rectangle extends Point, Size {}

/** Alternating x and y. */
export type Coordinates = ArrayLike<number>;

export function isEmpty(size: Size): boolean {
  return size.width <= 0 || size.height <= 0;
}

/** What both cover, which may be empty. */
export function intersection(a: Rectangle, b: Rectangle): Rectangle {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.max(0, Math.min(a.x + a.width, b.x + b.width) - x);
  return { x, y, width, height: Math.max(0, Math.min(a.y + a.height, b.y + b.height) - y) };
}

/** The smallest rectangle that covers both. */
export function union(a: Rectangle, b: Rectangle): Rectangle {
  if (isEmpty(a)) return b;
  if (isEmpty(b)) return a;
  const x = Math.min(a.x, b.x);
  const y = Math.min(a.y, b.y);
  const width = Math.max(a.x + a.width, b.x + b.width) - x;
  return { x, y, width, height: Math.max(a.y + a.height, b.y + b.height) - y };
}

export function contains(area: Rectangle, x: number, y: number): boolean {
  return x >= area.x && y >= area.y && x < area.x + area.width && y < area.y + area.height;
}

export function covers(outer: Rectangle, inner: Rectangle): boolean {
  if (outer.x > inner.x || outer.y > inner.y) return false;
  return outer.x + outer.width >= inner.x + inner.width && outer.y + outer.height >= inner.y + inner.height;
}
