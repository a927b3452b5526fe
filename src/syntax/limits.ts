// Input past these limits is refused with a position, before it can exhaust the stack or the heap.

export const MAX_FILE_BYTES = 32 * 1024 * 1024;

/** Brackets inside brackets, and prefixes in a row, as in `***p` or `[][][]T`. */
export const MAX_NESTING = 300;

/** Operands in one expression, selectors and calls on one operand, and arms of one `if`. */
export const MAX_CHAIN = 10_000;

/** Tokens in one statement or declaration, not counting the insides of its blocks, literals and groups. */
export const MAX_STATEMENT_TOKENS = 250_000;

/** Parsing a file stops after this many errors. */
export const MAX_ERRORS = 100;
