import { sum } from 'simple-statistics';
import { quoteJson } from '../../files/json/value.js';
import { isFloat, RuleFault, type Item } from './item.js';

const average = (values: number[]): number => (values.length ? sum(values) / values.length : 0);

/** `sum` is compensated (Kahan and Babuška), as Python's is from 3.12 on. */
const ARITHMETIC = {
  sum,
  product: (values: number[]) => values.reduce((product, value) => product * value, 1),
  average,
  standard_deviation(values: number[]) {
    const mean = average(values);
    return Math.sqrt(average(values.map((value) => (value - mean) ** 2)));
  },
  difference: ([first, ...others]: number[]) =>
    others.length ? sum([first!, ...others.map((value) => -value)]) : null,
  division: ([first, ...others]: number[]) =>
    others.length && !others.includes(0) ? others.reduce((quotient, value) => quotient / value, first!) : null,
};

export type Operation = 'no_op' | 'sum' | 'product' | 'average' | 'standard_deviation' | 'difference' | 'division';

export function calculate(operation: Exclude<Operation, 'no_op'>, items: readonly Item[]): Item {
  const numbers = items.map(({ value }) => {
    if (typeof value === 'number' || typeof value === 'boolean') return Number(value);
    throw new RuleFault(`"${operation}" needs numbers, and found ${quoteJson(value)}`);
  });
  const value = ARITHMETIC[operation](numbers);
  // Where terms cancel, the rounding is that of the terms and not of the result.
  const cancels = operation !== 'product' && operation !== 'division';
  const size = items.reduce(
    (most, item, index) => Math.max(most, cancels ? (item.computed?.size ?? Math.abs(numbers[index]!)) : 0),
    Math.abs(value ?? 0),
  );
  const keepsIntegers = ['sum', 'product', 'difference'].includes(operation);
  return {
    value,
    computed: {
      size,
      isFloat: !keepsIntegers || items.some((item) => typeof item.value === 'number' && isFloat(item)),
    },
  };
}
