export * from "./arithmetic.ts";
export * from "./bessel.ts";
export * from "./constants.ts";
export * from "./error-function.ts";
export * from "./exponential.ts";
export * from "./gamma.ts";
export * from "./hyperbolic.ts";
export {
  Copysign,
  Float32bits,
  Float32frombits,
  Float64bits,
  Float64frombits,
  Frexp,
  Ilogb,
  Ldexp,
  Logb,
  Nextafter,
  Nextafter32,
  Signbit,
} from "./representation.ts";
export * from "./trigonometric.ts";
