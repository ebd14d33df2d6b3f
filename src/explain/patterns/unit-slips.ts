const FACTORS = [
  [1000, 'kg and g, or t and kg'],
  [100, 'a fraction and a percentage'],
  [2.20462, 'kg and lb'],
  [24, 'hours and days'],
  [365, 'days and years'],
  [365.25, 'days and years'],
  [60, 'minutes and hours, or seconds and minutes'],
  [3600, 'seconds and hours'],
  [86_400, 'seconds and days'],
  [10_000, 'm² and ha'],
  [1_000_000, 'kg and mg, or t and g'],
  [2.47105, 'ha and acres'],
  [25.4, 'mm and inches'],
  [4.184, 'calories and joules'],
  [6.25, 'nitrogen and crude protein'],
] as const;

const isNear = (value: number, target: number) => Math.abs(value / target - 1) < 2e-4;

export function factorHint(factor: number): string | undefined {
  if (isNear(factor, -1)) return 'a flipped sign';
  const slip = FACTORS.find(([size]) => isNear(factor, size) || isNear(1 / factor, size));
  return slip && `a unit slip between ${slip[1]}`;
}

export function offsetHint(offset: number): string | undefined {
  return isNear(Math.abs(offset), 273.15) ? 'a unit slip between °C and K' : undefined;
}
