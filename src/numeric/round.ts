// Rounding as Python does it: an exact tie goes to the even digit, where JavaScript takes the larger.

export function roundToDigits(value: number, digits: number): number {
  if (digits >= 17 || !Number.isFinite(value)) return value;
  if (value.toExponential(digits).includes('5e')) {
    const tie = new RegExp(`^(-?\\d{${digits - 1}}[02468])50*e(.*)`).exec(value.toExponential(100).replace('.', ''));
    if (tie) return Number(`${tie[1]!}e${Number(tie[2]) - digits + 1}`);
  }
  return Number(value.toExponential(digits - 1));
}

/** `places` is from 0 to 99. */
export function roundToPlaces(value: number, places: number): number {
  // Only a multiple of 2^-(places + 1) can be an exact tie.
  const tie = Number.isInteger(value * 2 ** (places + 1)) && /^(.*[02468]\.?)5$/.exec(value.toFixed(places + 1));
  return Number(tie ? tie[1] : value.toFixed(places));
}
