// The operations of the Go tree that have no node of their own: Go's built-in functions, and those that passes add.

/** They only compute a value. Some can panic. */
const COMPUTING = [
  "len",
  "cap",
  "real",
  "imag",
  "complex",
  "min",
  "max",
  "new",
  // Whether a map has a key.
  "has",
  // The parts of what a `choose` gave.
  "chosenIndex",
  "receivedValue",
  "receivedOk",
  // A string whose bytes have been looked up.
  "bytesOf",
  // An index that cannot miss a constant ASCII string.
  "tableByte",
  // `x >> n` of a `uint64`, as an `int`.
  "highBits",
  // Conversions between pointers and `unsafe.Pointer`.
  "toUnsafe",
  "fromUnsafe",
] as const;

type Acting =
  | "append"
  | "clear"
  | "close"
  | "copy"
  | "delete"
  | "make"
  | "panic"
  | "print"
  | "println"
  | "recover"
  | `unsafe.${"Add" | "Alignof" | "Offsetof" | "Sizeof" | "Slice" | "SliceData" | "String" | "StringData"}`
  // Conversions between `unsafe.Pointer` and `uintptr`, which only the latest addresses survive.
  | "toUintptr"
  | "fromUintptr"
  // `a - b` and the sign of that, for `uintptr`s that may point into strings, and the strings that they have a record of.
  | "addressDifference"
  | "addressOrder"
  | "notedCut"
  | "notedText"
  // `append(s, more...)`, for a slice and for a string.
  | "appendAll"
  | "appendString"
  // `append` and slicing that change the slice's own object.
  | "push"
  | "reslice"
  // The slice of a variadic parameter.
  | "variadic"
  // A send, and the operations that a `choose` is offered.
  | "send"
  | "sending"
  | "receiving"
  // `a*b % m`, `(a*b + c) % m` and `(a*b + c) & m` of `int`s, and `int(x % uint64(n))`. A zero divisor panics.
  | "mulMod"
  | "mulAddMod"
  | "mulAddAnd"
  | "mod64"
  // Panics on nil.
  | "notNil"
  // Stops the program with a message.
  | "fatal"
  // An embed.FS of the names and contents in its arguments.
  | "embeddedFiles"
  // How `recover` gets to a deferred function: see desugar/recover.ts.
  | "recovering"
  | "offerRecover"
  | "takeRecover"
  | "callRecover"
  | "recoverCaught";

export type BuiltinName = (typeof COMPUTING)[number] | Acting;

const computing: ReadonlySet<BuiltinName> = new Set(COMPUTING);

export function onlyComputes(name: BuiltinName): boolean {
  return computing.has(name);
}
