/** What `go2ts test` tells a program about the script that stands for its binary. */
interface TestBinary {
  path: string;
  /** What to add to the environment of `program` so that it sees `name` as its first argument. */
  namingVariables(program: string, name: string): Record<string, string>;
}

export function testBinary(): TestBinary | undefined {
  return (globalThis as Record<symbol, TestBinary | undefined>)[Symbol.for("go2ts.testBinary")];
}
