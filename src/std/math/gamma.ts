import { Pi } from "./constants.ts";
import { Exp, Log, Pow } from "./exponential.ts";
import { polynomial } from "./polynomial.ts";
import { Cos, Sin } from "./trigonometric.ts";

// Gamma's approximations are from Stephen Moshier's Cephes library.
const gammaAbove = [
  0.00016011952247675185, 0.0011913514700658638, 0.010421379756176158, 0.04763678004571372,
  0.20744822764843598, 0.4942148268014971, 1,
];
const gammaBelow = [
  -2.3158187332412014e-5, 0.0005396055804933034, -0.004456419138517973, 0.011813978522206043,
  0.035823639860549865, -0.23459179571824335, 0.0714304917030273, 1,
];
const stirlingSeries = [
  0.0007873113957930937, -0.00022954996161337813, -0.0026813261780578124, 0.0034722222160545866,
  0.08333333333334822, 1,
];

/** Stirling's formula as two factors, since their product may overflow where its reciprocal does not. */
function stirling(x: number): [number, number] {
  if (x > 200) return [Infinity, 1];
  const scale = 2.5066282746310007;
  const series = polynomial(1 / x, stirlingSeries);
  if (x <= 143.01608) return [Pow(x, x - 0.5) / Exp(x), scale * series];
  const root = Pow(x, 0.5 * x - 0.25);
  return [root, scale * series * (root / Exp(x))];
}

export function Gamma(x: number): number {
  if (x === 0) return 1 / x;
  if (x !== x || (x < 0 && x === Math.floor(x))) return NaN;
  if (Math.abs(x) <= 33) return smallGamma(x);
  const [first, second] = stirling(Math.abs(x));
  if (x > 0) return first * second;
  const reflection = Math.abs(x * Sin(Pi * Math.abs(x - Math.round(x))));
  const divisor = reflection * first * second;
  const size = divisor === Infinity ? Pi / reflection / first / second : Pi / divisor;
  return Math.floor(-x) % 2 === 0 ? -size : size;
}

/** Steps by Γ(x + 1) = xΓ(x) into [2, 3). */
function smallGamma(x: number): number {
  let factor = 1;
  while (x >= 3) factor *= --x;
  for (; x < 2; x++) {
    if (Math.abs(x) < 1e-9) return factor / ((1 + 0.5772156649015329 * x) * x);
    factor /= x;
  }
  return x === 2 ? factor : (factor * polynomial(x - 2, gammaAbove)) / polynomial(x - 2, gammaBelow);
}

// Lgamma's approximations are from Sun's fdlibm.
const belowTwoEven = [
  2.5214456545125733e-5, 0.00022086279071390839, 0.0011927076318336207, 0.007385550860814029,
  0.06735230105312927, 0.07721566490153287,
];
const belowTwoOdd = [
  4.4864094961891516e-5, 0.00010801156724758394, 0.0005100697921535113, 0.0028905138367341563,
  0.020580808432516733, 0.3224670334241136,
];
const minimumSeries = [
  [
    0.00031563207090362595, -0.0014034646998923284, 0.006100538702462913, -0.032788541075985965,
    0.48383612272381005,
  ],
  [
    -0.00031275416837512086, 0.000881081882437654, -0.0036845201678113826, 0.01797067508118204,
    -0.1475877229945939,
  ],
  [
    0.0003355291926355191, -0.0005385953053567405, 0.0022596478090061247, -0.010314224129834144,
    0.06462494023913339,
  ],
];
const fromOneAbove = [
  0.013381091853678766, 0.22896372806469245, 0.9777175279633727, 1.4549225013723477, 0.6328270640250934,
  -0.07721566490153287,
];
const fromOneBelow = [
  0.003217092422824239, 0.10422264559336913, 0.7692851504566728, 2.128489763798934, 2.4559779371304113, 1,
];
const fromTwoAbove = [
  3.194753265841009e-5, 0.0018402845140733772, 0.02664227030336386, 0.14635047265246445, 0.325778796408931,
  0.21498241596060885, -0.07721566490153287,
];
const fromTwoBelow = [
  7.326684307446256e-6, 0.0007779424963818936, 0.01864591917156529, 0.17193386563280308, 0.7219355475671381,
  1.3920053346762105, 1,
];
const asymptoticSeries = [
  -0.0016309293409657527, 0.0008363399189962821, -0.00059518755745034, 0.0007936505586430196,
  -0.0027777777772877554, 0.08333333333333297,
];
/** Where Γ is least on the positive axis. */
const minimumAt = 1.4616321449683622;

/** ln Γ(2 - y). */
function belowTwo(y: number): number {
  const z = y * y;
  return y * polynomial(z, belowTwoEven) + z * polynomial(z, belowTwoOdd) - 0.5 * y;
}

/** ln Γ(minimumAt + y). */
function nearMinimum(y: number): number {
  const cube = y * y * y;
  const [a, b, c] = minimumSeries.map((series) => polynomial(cube, series));
  return -0.12148629053584961 + (y * y * a - (-3.638676997039505e-18 - cube * (b + y * c)));
}

/** ln Γ(1 + y). */
function fromOne(y: number): number {
  return -0.5 * y + (y * polynomial(y, fromOneAbove)) / polynomial(y, fromOneBelow);
}

function positiveLogGamma(x: number): number {
  if (x === 1 || x === 2) return 0;
  if (x < minimumAt - 1 - 0.27) return fromOne(x) - Log(x);
  if (x < minimumAt - 1 + 0.27) return nearMinimum(x - (minimumAt - 1)) - Log(x);
  if (x <= 0.9) return belowTwo(1 - x) - Log(x);
  if (x < minimumAt - 0.27) return fromOne(x - 1);
  if (x < minimumAt + 0.27) return nearMinimum(x - minimumAt);
  if (x < 2) return belowTwo(2 - x);
  if (x < 8) {
    const y = x % 1;
    let factor = 1;
    for (let n = Math.floor(x) - 1; n >= 2; n--) factor *= y + n;
    return 0.5 * y + (y * polynomial(y, fromTwoAbove)) / polynomial(y, fromTwoBelow) + Log(factor);
  }
  if (x >= 2 ** 58) return x * (Log(x) - 1);
  const z = 1 / x;
  return (x - 0.5) * (Log(x) - 1) + (0.4189385332046727 + z * polynomial(z * z, asymptoticSeries));
}

/** sin(πx) for a positive `x`, reduced before the multiplication loses its low bits. */
function sineOfPiTimes(x: number): number {
  const turn = x % 2;
  const quarter = Math.round(turn * 2);
  const rest = Pi * (turn - quarter / 2);
  const value = quarter & 1 ? Cos(rest) : Sin(rest);
  return quarter & 2 ? -value : value;
}

export function Lgamma(x: number): [lgamma: number, sign: number] {
  if (!Number.isFinite(x)) return [x, 1];
  if (x <= 0 && Number.isInteger(x)) return [Infinity, 1];
  if (Math.abs(x) < 2 ** -70) return [-Log(Math.abs(x)), Math.sign(x)];
  if (x > 0) return [positiveLogGamma(x), 1];
  const sine = sineOfPiTimes(-x);
  return [Log(Pi / Math.abs(sine * x)) - positiveLogGamma(-x), sine > 0 ? -1 : 1];
}
