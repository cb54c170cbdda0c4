/** They apply afresh to each call from the program and to each turn of the event loop, and cover child interpreters too. */
export interface Limits {
  /** Time by the clock, waiting included. */
  readonly milliseconds?: number;
  /** Commands and turns of loops. */
  readonly commands?: number;
  /** The characters of a string, the bytes of binary data or an integer, or the elements of a list or dictionary. */
  readonly valueSize?: number;
}

/** An object with these members of `node:fs`, such as the `fs` of memfs. */
export type SandboxFiles = { readonly constants: object } & {
  // biome-ignore format: a table
  readonly [Name in
    | "accessSync" | "chmodSync" | "chownSync" | "closeSync" | "copyFileSync" | "existsSync" | "fstatSync"
    | "ftruncateSync" | "linkSync" | "lstatSync" | "mkdirSync" | "openSync" | "readdirSync" | "readFileSync"
    | "readlinkSync" | "readSync" | "renameSync" | "rmdirSync" | "statSync" | "symlinkSync" | "unlinkSync"
    | "utimesSync" | "writeSync"]: (...args: never[]) => unknown;
};

export interface InterpOptions {
  /** Takes away files, processes, sockets, the environment and the standard streams, and can give other files. */
  readonly sandbox?: boolean | { readonly files?: SandboxFiles };
  readonly limits?: Limits;
  /** All of standard input, or a function that gives its next piece, and `undefined` at its end. */
  readonly stdin?: string | (() => string | undefined);
  readonly stdout?: (text: string) => void;
  readonly stderr?: (text: string) => void;
}

export interface EvalOptions {
  /** Stops the script. Giving one makes the script run slower, in slices between which the signal can fire. */
  readonly signal?: AbortSignal;
}
