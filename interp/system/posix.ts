/** The system's errors and signals, in Tcl's words. */
import { TclError } from "../errors.ts";

const ERROR_MESSAGES: Readonly<Record<string, string>> = {
  E2BIG: "argument list too long",
  EACCES: "permission denied",
  EADDRINUSE: "address already in use",
  EADDRNOTAVAIL: "cannot assign requested address",
  EAFNOSUPPORT: "address family not supported by protocol",
  EAGAIN: "resource temporarily unavailable",
  EBADF: "bad file number",
  EBUSY: "file busy",
  ECONNABORTED: "software caused connection abort",
  ECONNREFUSED: "connection refused",
  ECONNRESET: "connection reset by peer",
  EDQUOT: "disk quota exceeded",
  EEXIST: "file already exists",
  EFBIG: "file too large",
  EHOSTUNREACH: "host is unreachable",
  EINTR: "interrupted system call",
  EINVAL: "invalid argument",
  EIO: "I/O error",
  EISDIR: "illegal operation on a directory",
  ELOOP: "too many levels of symbolic links",
  EMFILE: "too many open files",
  EMLINK: "too many links",
  ENAMETOOLONG: "file name too long",
  ENETDOWN: "network is down",
  ENETUNREACH: "network is unreachable",
  ENFILE: "file table overflow",
  ENODEV: "no such device",
  ENOENT: "no such file or directory",
  ENOEXEC: "exec format error",
  ENOMEM: "not enough memory",
  ENOSPC: "no space left on device",
  ENOSYS: "function not implemented",
  ENOTCONN: "socket is not connected",
  ENOTDIR: "not a directory",
  ENOTEMPTY: "directory not empty",
  ENOTSUP: "operation not supported",
  ENOTTY: "inappropriate device for ioctl",
  ENXIO: "no such device or address",
  EPERM: "not owner",
  EPIPE: "broken pipe",
  EROFS: "read-only file system",
  ESPIPE: "invalid seek",
  ETIMEDOUT: "connection timed out",
  ETXTBSY: "text file or pseudo-device busy",
  EXDEV: "cross-domain link",
};

const SIGNAL_MESSAGES: Readonly<Record<string, string>> = {
  SIGALRM: "alarm clock",
  SIGBUS: "bus error",
  SIGFPE: "floating-point exception",
  SIGHUP: "hangup",
  SIGILL: "illegal instruction",
  SIGINT: "interrupt",
  SIGKILL: "kill signal",
  SIGPIPE: "write on pipe with no readers",
  SIGQUIT: "quit signal",
  SIGSEGV: "segmentation violation",
  SIGSYS: "bad argument to system call",
  SIGTERM: "software termination signal",
  SIGTRAP: "trace trap",
  SIGUSR1: "user-defined signal 1",
  SIGUSR2: "user-defined signal 2",
  SIGXCPU: "exceeded CPU time limit",
  SIGXFSZ: "exceeded file size limit",
};

export function errorMessage(name: string): string {
  return ERROR_MESSAGES[name] ?? `unknown error ${name}`;
}

export function signalMessage(name: string): string {
  return SIGNAL_MESSAGES[name] ?? name;
}

/** A failure such as a host throws. */
export function systemFailure(name: string): Error {
  return Object.assign(new Error(errorMessage(name)), { code: name });
}

/** The POSIX name of what a host threw, or undefined if it is something else. */
export function failureName(thrown: unknown): string | undefined {
  if (thrown instanceof TclError) return undefined;
  const code = (thrown as { code?: unknown } | undefined)?.code;
  if (typeof code !== "string" || !code.startsWith("E")) return undefined;
  return code.includes("_") ? "EINVAL" : code;
}

export function posixCode(name: string): string[] {
  return ["POSIX", name, errorMessage(name)];
}

/** An error such as `couldn't open "x": permission denied`; without a context, only the reason. */
export function posixError(context: string, name: string): TclError {
  return new TclError(context === "" ? errorMessage(name) : `${context}: ${errorMessage(name)}`, posixCode(name));
}

/** What to throw on: a host's failure as a `posixError`, anything else as it is. */
export function explained(context: string, thrown: unknown): unknown {
  const name = failureName(thrown);
  return name === undefined ? thrown : posixError(context, name);
}

/** Runs a host's operation, and explains its failure. */
export function attempt<Result>(context: string, operation: () => Result): Result {
  try {
    return operation();
  } catch (thrown) {
    throw explained(context, thrown);
  }
}

/** Runs a host's operation, and gives undefined for its failure. */
export function unlessFailing<Result>(operation: () => Result): Result | undefined {
  try {
    return operation();
  } catch (thrown) {
    if (failureName(thrown) === undefined) throw thrown;
    return undefined;
  }
}

/** A capability of the host, or an error that names it. */
export function required<Capability>(capability: Capability | undefined, name: string): Capability {
  if (capability === undefined) throw new TclError(`this interpreter has no access to ${name}`, posixCode("ENOTSUP"));
  return capability;
}
