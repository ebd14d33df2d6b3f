/** ln Γ(x) for x > 0, by Stirling's series once the recurrence has brought x to 12. Good to about 14 digits. */
export function logGamma(x: number): number {
  let product = 1;
  for (; x < 12; x++) product *= x;
  const z = 1 / (x * x);
  const series = (1 / 12 - z * (1 / 360 - z * (1 / 1260 - z * (1 / 1680 - z / 1188)))) / x;
  return (x - 0.5) * Math.log(x) - x + 0.5 * Math.log(2 * Math.PI) + series - (product === 1 ? 0 : Math.log(product));
}
