export function ValidPath(name: string): boolean {
  const strayByteOrEmptyOrDots = /[\udc80-\udcff]|(^|\/)\.{0,2}(\/|$)/u;
  return name === "." || !strayByteOrEmptyOrDots.test(name);
}
