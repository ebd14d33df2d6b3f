// Linear least squares by modified Gram-Schmidt, in place. A herd's fits make a million of these solves of a few
// columns each, and a matrix library would spend its time allocating them.

/** In two sums, so that each addition need not wait for the one before. */
export function dot(a: Float64Array, b: Float64Array): number {
  let even = 0;
  let odd = 0;
  let row = 0;
  for (; row + 1 < a.length; row += 2) {
    even += a[row]! * b[row]!;
    odd += a[row + 1]! * b[row + 1]!;
  }
  return even + odd + (row < a.length ? a[row]! * b[row]! : 0);
}

/** offset + Σ weight × column. A column of no weight is not read, and so may hold NaN. */
export function weightedSum(columns: readonly Float64Array[], weights: readonly number[], offset = 0): Float64Array {
  const sum = new Float64Array(columns[0]!.length).fill(offset);
  for (let index = 0; index < columns.length; index++) {
    const column = columns[index]!;
    const weight = weights[index]!;
    if (weight !== 0) for (let row = 0; row < sum.length; row++) sum[row]! += weight * column[row]!;
  }
  return sum;
}

/** Takes from `target` its part along a unit vector, and gives that part's size. */
function removeAlong(unit: Float64Array, target: Float64Array): number {
  const size = dot(unit, target);
  for (let row = 0; row < unit.length; row++) target[row]! -= size * unit[row]!;
  return size;
}

/** The upper triangle R, by rows, of columns = QR. A column that depends on those before it has a zero row. */
export type Triangle = number[][];

/** Overwrites the columns with Q. One with less than the share `independence` of its length left counts as dependent. */
export function orthonormalise(columns: readonly Float64Array[], independence: number): Triangle {
  const triangle = columns.map(() => columns.map(() => 0));
  for (let index = 0; index < columns.length; index++) {
    const column = columns[index]!;
    let removed = 0;
    for (let earlier = 0; earlier < index; earlier++)
      removed += (triangle[earlier]![index] = removeAlong(columns[earlier]!, column)) ** 2;
    const left = dot(column, column);
    const length = left <= independence ** 2 * removed ? 0 : Math.sqrt(left);
    triangle[index]![index] = length;
    const scale = length === 0 ? 0 : 1 / length;
    for (let row = 0; row < column.length; row++) column[row]! *= scale;
  }
  return triangle;
}

/** Overwrites `target` with its residual, and gives its parts along the orthonormal columns. */
export function project(units: readonly Float64Array[], target: Float64Array): number[] {
  return units.map((unit) => removeAlong(unit, target));
}

/** Solves R x = parts. The coefficient of a dependent column is 0. */
export function backSubstitute(triangle: Triangle, parts: readonly number[]): number[] {
  const solution = [...parts];
  for (let index = parts.length - 1; index >= 0; index--) {
    const row = triangle[index]!;
    for (let later = index + 1; later < parts.length; later++) solution[index]! -= row[later]! * solution[later]!;
    solution[index] = row[index] ? solution[index]! / row[index]! : 0;
  }
  return solution;
}

export const hasFullRank = (triangle: Triangle): boolean => triangle.every((row, index) => row[index]! > 0);

/** The columns of R's inverse. Its product with its own transpose is the inverse of XᵀX. */
export function inverseColumns(triangle: Triangle): number[][] {
  return triangle.map((row, index) =>
    backSubstitute(
      triangle,
      row.map((_, place) => Number(place === index)),
    ),
  );
}

/** The coefficients that bring a sum of the columns nearest to the target. Nothing given is overwritten. */
export function solveLinear(columns: readonly Float64Array[], target: Float64Array): number[] {
  const units = columns.map((column) => column.slice());
  const triangle = orthonormalise(units, 1e-12);
  return backSubstitute(triangle, project(units, target.slice()));
}
