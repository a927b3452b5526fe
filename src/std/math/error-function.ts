import { SqrtPi } from "./constants.ts";
import { Exp } from "./exponential.ts";
import { polynomial } from "./polynomial.ts";
import { withoutLowWord } from "./representation.ts";

type Rational = readonly [above: readonly number[], below: readonly number[]];

// The approximations are from Sun's fdlibm.
const nearZero: Rational = [
  [
    -2.3763016656650163e-5, -0.005770270296489442, -0.02848174957559851, -0.3250421072470015,
    0.12837916709551256,
  ],
  [
    -3.960228278775368e-6, 0.00013249473800432164, 0.005081306281875766, 0.0650222499887673,
    0.39791722395915535, 1,
  ],
];
const nearOne: Rational = [
  [
    -0.002166375594868791, 0.035478304325618236, -0.11089469428239668, 0.3183466199011618,
    -0.3722078760357013, 0.41485611868374833, -0.0023621185607526594,
  ],
  [
    0.011984499846799107, 0.01363708391202905, 0.12617121980876164, 0.07182865441419627, 0.540397917702171,
    0.10642088040084423, 1,
  ],
];
const nearTail: Rational = [
  [
    -9.814329344169145, -81.2874355063066, -184.60509290671104, -162.39666946257347, -62.375332450326006,
    -10.558626225323291, -0.6938585727071818, -0.009864944034847148,
  ],
  [
    -0.0604244152148581, 6.570249770319282, 108.63500554177944, 429.00814002756783, 645.3872717332679,
    434.56587747522923, 137.65775414351904, 19.651271667439257, 1,
  ],
];
const farTail: Rational = [
  [
    -483.5191916086514, -1025.0951316110772, -637.5664433683896, -160.63638485582192, -17.757954917754752,
    -0.799283237680523, -0.0098649429247001,
  ],
  [
    -22.44095244658582, 474.52854120695537, 2553.0504064331644, 3199.8582195085955, 1536.729586084437,
    325.7925129965739, 30.33806074348246, 1,
  ],
];
/** erf(1), roughly: `nearOne` gives the rest. */
const atOne = 0.8450629115104675;

function rational(x: number, [above, below]: Rational): number {
  return polynomial(x, above) / polynomial(x, below);
}

/** erfc(x) for x ≥ 1.25. */
function tail(x: number): number {
  if (x >= 28) return 0;
  const correction = rational(1 / (x * x), x < 1 / 0.35 ? nearTail : farTail);
  const head = withoutLowWord(x);
  return (Exp(-head * head - 0.5625) * Exp((head - x) * (head + x) + correction)) / x;
}

export function Erf(x: number): number {
  if (x < 0) return -Erf(-x);
  if (x < 2 ** -28) return 0.125 * (8 * x + 1.0270333367641007 * x);
  if (x < 0.84375) return x + x * rational(x * x, nearZero);
  return x < 1.25 ? atOne + rational(x - 1, nearOne) : 1 - tail(x);
}

export function Erfc(x: number): number {
  const size = Math.abs(x);
  if (size < 0.84375) {
    const excess = size * rational(size * size, nearZero);
    return 1 - Math.sign(x) * (size < 0.25 ? size + excess : 0.5 + (excess + (size - 0.5)));
  }
  if (size < 1.25) {
    const excess = rational(size - 1, nearOne);
    return x < 0 ? 1 + atOne + excess : 1 - atOne - excess;
  }
  return x < 0 ? 2 - tail(size) : tail(size);
}

/** Winitzki's estimate, refined by Halley's method. */
export function Erfinv(x: number): number {
  if (x < 0) return -Erfinv(-x);
  if (!(x < 1)) return x === 1 ? Infinity : NaN;
  if (x < 1e-9) return x * (SqrtPi / 2);
  const log = Math.log1p(-x * x);
  const middle = 2 / (Math.PI * 0.147) + log / 2;
  let root = Math.sqrt(Math.sqrt(middle * middle - log / 0.147) - middle);
  for (let i = 0; i < 4; i++) {
    const miss = x < 0.5 ? Erf(root) - x : 1 - x - Erfc(root);
    root -= miss / ((2 / SqrtPi) * Math.exp(-root * root) + root * miss);
  }
  return root;
}

export function Erfcinv(x: number): number {
  return Erfinv(1 - x);
}
