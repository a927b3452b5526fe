export {
  AfterFunc,
  type CancelCauseFunc,
  CancelCauseFunc$type,
  type CancelFunc,
  CancelFunc$type,
  Cause,
  WithCancel,
  WithCancelCause,
} from "./cancel.ts";
export {
  Background,
  Canceled,
  type Context,
  Context$type,
  DeadlineExceeded,
  TODO,
  WithoutCancel,
} from "./context.ts";
export { WithDeadline, WithDeadlineCause, WithTimeout, WithTimeoutCause } from "./deadline.ts";
export { WithValue } from "./value.ts";
