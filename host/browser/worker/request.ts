/** Gets a file beside the worker, and blocks until it has come. Undefined if it cannot be had. */
export function requestNow(path: string): XMLHttpRequest | undefined {
  const request = new XMLHttpRequest();
  request.open("GET", path, false);
  request.responseType = "arraybuffer";
  try {
    request.send();
  } catch {
    return undefined;
  }
  return request.status === 200 ? request : undefined;
}
