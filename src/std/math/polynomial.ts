/** Evaluates by Horner's rule. The coefficient of the highest power comes first. */
export function polynomial(x: number, coefficients: readonly number[]): number {
  let sum = coefficients[0];
  for (let i = 1; i < coefficients.length; i++) sum = sum * x + coefficients[i];
  return sum;
}

/** x·y + z with the product kept exact (Dekker, 1971). For moderate magnitudes only: see `FMA`. */
export function multiplyAdd(x: number, y: number, z: number): number {
  const xSplit = x * 134217729;
  const ySplit = y * 134217729;
  const xHigh = xSplit - (xSplit - x);
  const yHigh = ySplit - (ySplit - y);
  const xLow = x - xHigh;
  const yLow = y - yHigh;
  const product = x * y;
  const productError = xHigh * yHigh - product + xHigh * yLow + xLow * yHigh + xLow * yLow;
  const sum = product + z;
  const zPart = sum - product;
  return sum + (product - (sum - zPart) + (z - zPart) + productError);
}
