/** Go reaches this unexported field of `types.Config` by a linkname. */
export function setUsesCgo(conf: { go115UsesCgo: boolean } | null): void {
  conf!.go115UsesCgo = true;
}
