// The functions whose addresses reflect has given out, so that runtime.FuncForPC can name them.
export const functionsByAddress = /* @__PURE__ */ new Map<number, WeakRef<object>>();
