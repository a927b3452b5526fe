import * as $ from "../../runtime/index.ts";
import { ErrUnsupported } from "../errors/index.ts";
import { failureCode } from "../internal/node-fs.ts";
import { ErrExist, ErrNotExist, ErrPermission } from "../io/fs/errors.ts";
import * as codes from "./constants.ts";
import { errnoNames } from "./names.ts";

export type Errno = number;

export const Errno = {
  Error: (e: Errno): string => errnoNames[e]?.[1] ?? `errno ${e}`,
  Is(e: Errno, target: $.error): boolean {
    if (target === ErrNotExist) return e === codes.ENOENT;
    if (target === ErrExist) return e === codes.EEXIST || e === codes.ENOTEMPTY;
    if (target === ErrPermission) return e === codes.EACCES || e === codes.EPERM;
    return target === ErrUnsupported && (e === codes.ENOSYS || e === codes.ENOTSUP);
  },
  Temporary: (e: Errno): boolean =>
    e === codes.EINTR || e === codes.EMFILE || e === codes.ENFILE || Errno.Timeout(e),
  Timeout: (e: Errno): boolean => e === codes.EAGAIN || e === codes.ETIMEDOUT,
};

export const Errno$type: $.Type<Errno> = /* @__PURE__ */ $.named("syscall.Errno", () => ({
  underlying: $.uintptr,
  methods: {
    Error: $.funcOf([], [$.string]),
    Is: $.funcOf([$.error], [$.bool]),
    Temporary: $.funcOf([], [$.bool]),
    Timeout: $.funcOf([], [$.bool]),
  },
  holder: Errno,
}));

/** The error for one of Node's codes. Those that are not Unix's mean that Node refused an argument. */
export function errno(code: string): $.error {
  const found = Object.entries(errnoNames).find(([, names]) => names![0] === code);
  return Errno$type.box<$.error>(found ? Number(found[0]) : codes.EINVAL);
}

export function isErrno(err: $.error, number: Errno): boolean {
  return Errno$type.is(err) && Errno$type.unbox(err) === number;
}

/** Runs calls into Node, and gives their result or the Errno of their failure. */
export function systemCall<T>(call: () => T): [T, null] | [null, NonNullable<$.error>] {
  try {
    return [call(), null];
  } catch (thrown) {
    return [null, errno(failureCode(thrown))!];
  }
}
