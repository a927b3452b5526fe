/** Lets package testing make `os.Exit` a failure of the running test. */
export const exitGuard: { catches?: () => boolean } = {};
