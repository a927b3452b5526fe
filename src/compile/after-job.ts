/** Work to do once, when the current job has finished. */
export const afterJob: (() => void)[] = [];
