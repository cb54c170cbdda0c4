/** `file attributes`: owner, group and permissions. */
import { choose } from "../choice.ts";
import { TclError } from "../errors.ts";
import { attempt } from "../system/posix.ts";
import { parseInteger } from "../values/number.ts";
import { str, type Value } from "../values/value.ts";
import type { Files } from "./access.ts";

const ATTRIBUTES = ["-group", "-owner", "-permissions"] as const;
type Attribute = (typeof ATTRIBUTES)[number];

const WHO: Readonly<Record<string, number>> = { u: 0o4700, g: 0o2070, o: 0o1007, a: 0o7777 };
const WHAT: Readonly<Record<string, number>> = { r: 0o444, w: 0o222, x: 0o111, s: 0o6000, t: 0o1000 };

function maskOf(letters: string, masks: Readonly<Record<string, number>>): number {
  return [...letters].reduce((mask, letter) => mask | masks[letter], 0);
}

/** Permissions as `ls` shows them: `rwxr-sr-x`. */
function parseListed(text: string): number | undefined {
  if (!/^([r-][w-][xsS-]){2}[r-][w-][xtT-]$/.test(text)) return undefined;
  return [...text].reduce((mode, letter, index) => {
    const special = /[st]/i.test(letter) ? 0o4000 >> Math.floor(index / 3) : 0;
    return mode | special | (/[a-z]/.test(letter) ? 0o400 >> index : 0);
  }, 0);
}

/** Permissions as `chmod` takes them: `u+x,go-w`. */
function applyChanges(text: string, initial: number): number | undefined {
  let mode = initial;
  for (const clause of text.split(",")) {
    const match = /^([ugoa]*)([-+=])([rwxst]*)$/.exec(clause);
    if (!match) return undefined;
    const who = maskOf(match[1] || "a", WHO);
    const bits = who & maskOf(match[3], WHAT);
    mode = match[2] === "+" ? mode | bits : match[2] === "-" ? mode & ~bits : (mode & ~who) | bits;
  }
  return mode;
}

function setPermissions(files: Files, name: Value, value: Value): void {
  const text = str(value);
  const mode = parseInteger(value) ?? parseListed(text) ?? applyChanges(text, files.status(name).mode);
  if (mode === undefined) throw new TclError(`unknown permission string format "${text}"`, "TCL VALUE PERMISSION");
  attempt(`could not set permissions for file "${str(name)}"`, () =>
    files.system.setPermissions(files.native(name), Number(mode) & 0o7777),
  );
}

function setAccount(files: Files, name: Value, kind: "user" | "group", value: Value): void {
  const context = `could not set ${kind === "user" ? "owner" : "group"} for file "${str(name)}"`;
  const id = parseInteger(value) ?? files.system.accounts?.(kind).find((account) => account.name === str(value))?.id;
  if (id === undefined) {
    const code = kind === "user" ? "TCL OPERATION SETOWN NO_USER" : "TCL OPERATION SETGRP NO_GROUP";
    throw new TclError(`${context}: ${kind} "${str(value)}" does not exist`, code);
  }
  const [user, group] = kind === "user" ? [Number(id), -1] : [-1, Number(id)];
  attempt(context, () => files.system.setOwner(files.native(name), user, group));
}

function getAttribute(files: Files, name: Value, attribute: Attribute): Value {
  const { mode, uid, gid } = files.status(name);
  if (attribute === "-permissions") return (mode & 0o7777).toString(8).padStart(5, "0");
  const [kind, id] = attribute === "-owner" ? (["user", uid] as const) : (["group", gid] as const);
  return files.system.accounts?.(kind).find((account) => account.id === id)?.name ?? id;
}

export function fileAttributes(files: Files, name: Value, words: readonly Value[]): Value | Value[] {
  if (words.length === 0) return ATTRIBUTES.flatMap((attribute) => [attribute, getAttribute(files, name, attribute)]);
  if (words.length === 1) return getAttribute(files, name, choose(words[0], ATTRIBUTES));
  for (let at = 0; at < words.length; at += 2) {
    const attribute = choose(words[at], ATTRIBUTES);
    const value = words[at + 1];
    if (value === undefined) throw new TclError(`value for "${str(words[at])}" missing`, "TCL OPERATION FATTR NOVALUE");
    if (attribute === "-permissions") setPermissions(files, name, value);
    else setAccount(files, name, attribute === "-owner" ? "user" : "group", value);
  }
  return "";
}
