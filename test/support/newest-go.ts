/** The environment that selects the newest Go that go2ts follows. The Go on PATH is the oldest. */
export const newestGo = { GOTOOLCHAIN: "go1.27.3" };
