/** In lowest terms, with a positive denominator. */
export interface Rational {
  numerator: bigint;
  denominator: bigint;
}

/** An exact constant. */
export type Constant =
  | { kind: "unknown" }
  | { kind: "bool"; value: boolean }
  /** One code unit for each byte. */
  | { kind: "string"; bytes: string }
  | { kind: "int"; value: bigint }
  | { kind: "float"; value: Rational }
  | { kind: "complex"; real: Rational; imaginary: Rational };
