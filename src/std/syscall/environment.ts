import type * as $ from "../../runtime/index.ts";
import * as environment from "../os/environment.ts";
import { cause } from "../os/errors.ts";
import * as program from "../os/program.ts";
import { errno } from "./errno.ts";

export { Clearenv, Environ, Unsetenv } from "../os/environment.ts";

export function Setenv(key: string, value: string): $.error {
  return cause(environment.Setenv(key, value));
}

export function Getgroups(): [groups: $.Slice<number>, err: $.error] {
  const [groups, err] = program.Getgroups();
  return [groups, cause(err)];
}

export function Sysctl(key: string): [string, $.error] {
  return key === "kern.hostname" ? program.Hostname() : ["", errno("ENOSYS")];
}
