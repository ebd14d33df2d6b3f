// Names the columns of two tables that differ by more than 0.1 %, with no explanation. DuckDB uses every core.
import { createRequire } from 'node:module';

// It is no dependency of the project, so it is not imported.
const { DuckDBInstance } = createRequire(import.meta.url)('@duckdb/node-api');

const connection = await (await DuckDBInstance.create()).connect();
const [expected, actual] = process.argv.slice(2).map((path) => `read_csv('${path.replaceAll("'", "''")}')`);
const rowsOf = async (/** @type {string} */ query) => (await connection.runAndReadAll(query)).getRows();

/** @type {[name: string, type: string][]} */
const columns = await rowsOf(`DESCRIBE FROM ${expected}`);
const tests = columns.map(([name, type]) => {
  const [e, a] = [`e."${name}"`, `a."${name}"`];
  return type === 'DOUBLE' ? `bool_or(abs(${a} - ${e}) > 1e-9 + 0.001 * abs(${e}))` : `bool_or(${a} <> ${e})`;
});
const [differs] = await rowsOf(`SELECT ${tests.join()} FROM ${expected} e POSITIONAL JOIN ${actual} a`);
const differing = columns.filter((_, index) => differs[index]).map(([name]) => name);
console.log(differing);
process.exitCode = Number(differing.length > 0);
