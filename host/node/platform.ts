import os from "node:os";
import type { Environment, Platform } from "../../interp/host.ts";

function userName(): string {
  try {
    return os.userInfo().username;
  } catch {
    return process.env.USER ?? "";
  }
}

/** Tcl's name for the character set that the locale names. Without one it is UTF-8, which also reads Latin-1. */
function localeEncoding(): string {
  const { LC_ALL, LC_CTYPE, LANG } = process.env;
  const charset = /\.([^@]+)/.exec(LC_ALL || LC_CTYPE || LANG || "")?.[1].toLowerCase() ?? "utf-8";
  return charset
    .replace(/^iso-?8859-?/, "iso8859-")
    .replace(/^(euc|koi8|utf)-?/, "$1-")
    .replace(/^sjis$/, "shiftjis");
}

export function nodePlatform(executable: string): Platform {
  const isWindows = process.platform === "win32";
  return {
    family: isWindows ? "windows" : "unix",
    os: isWindows ? "Windows NT" : os.type(),
    osVersion: os.release(),
    machine: isWindows && process.arch === "x64" ? "amd64" : os.machine(),
    user: userName(),
    userId: process.geteuid?.(),
    hostName: os.hostname(),
    processId: process.pid,
    executable,
    encoding: localeEncoding(),
  };
}

export const PROCESS_ENVIRONMENT: Environment = {
  names: () => Object.keys(process.env),
  get: (name) => (Object.hasOwn(process.env, name) ? process.env[name] : undefined),
  set(name, value) {
    process.env[name] = value;
  },
  delete(name) {
    delete process.env[name];
  },
};
