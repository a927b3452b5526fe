export class Complex {
  declare readonly real: number;
  declare readonly imag: number;

  constructor(real: number, imag: number) {
    this.real = real;
    this.imag = imag;
  }

  add(other: Complex): Complex {
    return new Complex(this.real + other.real, this.imag + other.imag);
  }

  sub(other: Complex): Complex {
    return new Complex(this.real - other.real, this.imag - other.imag);
  }

  mul({ real, imag }: Complex): Complex {
    return new Complex(this.real * real - this.imag * imag, this.real * imag + this.imag * real);
  }

  /** Smith's method, which avoids overflow, with C99's results for zeros and infinities. */
  div(divisor: Complex): Complex {
    const { real: a, imag: b } = this;
    const { real: c, imag: d } = divisor;
    const flat = Math.abs(c) >= Math.abs(d);
    const ratio = flat ? d / c : c / d;
    const scale = flat ? c + ratio * d : d + ratio * c;
    const real = (flat ? a + b * ratio : a * ratio + b) / scale;
    const imag = (flat ? b - a * ratio : b * ratio - a) / scale;
    if (real === real || imag === imag) return new Complex(real, imag);
    if (c === 0 && d === 0 && (a === a || b === b)) return new Complex(a * (1 / c), b * (1 / c));
    if (isInfinite(this) && isFinite(c) && isFinite(d)) return scaled(direction(this), divisor, Infinity);
    if (isInfinite(divisor) && isFinite(a) && isFinite(b)) return scaled(this, direction(divisor), 0);
    return new Complex(real, imag);
  }

  neg(): Complex {
    return new Complex(-this.real, -this.imag);
  }

  equals(other: Complex): boolean {
    return this.real === other.real && this.imag === other.imag;
  }

  round32(): Complex {
    return new Complex(Math.fround(this.real), Math.fround(this.imag));
  }
}

export function complex(real: number, imag: number): Complex {
  return new Complex(real, imag);
}

function isInfinite({ real, imag }: Complex): boolean {
  return Math.abs(real) === Infinity || Math.abs(imag) === Infinity;
}

/** Turns infinite parts to one and others to zero, keeping signs. */
function direction({ real, imag }: Complex): Complex {
  const unit = (x: number): number => (x < 0 || Object.is(x, -0) ? -1 : 1) * Number(Math.abs(x) === Infinity);
  return new Complex(unit(real), unit(imag));
}

function scaled(x: Complex, y: Complex, factor: number): Complex {
  return new Complex(
    factor * (x.real * y.real + x.imag * y.imag),
    factor * (x.imag * y.real - x.real * y.imag),
  );
}
