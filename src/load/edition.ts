// A bundled package that also has an overlay among the shims is only part of Go's. A program that needs more gets
// all such packages whole, from the Go installation, since each mentions the others' types.

/** The build tag that asks for them whole. */
export const WHOLE_TAG = "gonet";

export interface Edition {
  isWhole: boolean;
  /** Whether some import has led to a package that is bundled in part. */
  metPart: boolean;
  /** Whether a declaration was left out of a test file. */
  leftOutTest: boolean;
}
