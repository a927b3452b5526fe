export { Cmd, Command, CommandContext } from "./command.ts";
export { ErrDot, ErrNotFound, ErrWaitDelay, ExitError, LookupError as Error } from "./errors.ts";
export { LookPath } from "./look-path.ts";
