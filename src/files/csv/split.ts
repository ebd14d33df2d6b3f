import { isDeepStrictEqual } from 'node:util';
import { BLOCK_BYTES, type Content } from '../blocks.js';
import { refuseBeyondMemory } from '../memory.js';
import { collecting } from '../problems.js';
import { Body, dealColumns } from './body.js';
import { ColumnSpace } from './column-writer.js';
import type { SplitTable } from './column.js';
import { normaliseNumbers } from './decimal-mark.js';
import { dialectOf } from './dialect.js';
import { findHeader, type Header } from './header.js';
import { nameColumns, nameSummaries } from './names.js';
import { readPreamble } from './preamble.js';
import type { Row } from './row.js';
import { RowReader, type Dialect } from './rows.js';
import { Shape } from './shape.js';

/** Enough for the rows of a table to outnumber a title and a header, however long each is. */
const SAMPLE_LINES = 10;

interface Dealt {
  table: SplitTable;
  header: Header;
  /** Of all the rows. */
  shape: Shape;
}

/** The columns of a CSV or TSV text, tidied: cells are trimmed, all are as long, and numbers have decimal points. */
export function splitTable(content: Content): SplitTable {
  refuseBeyondMemory(content.size, content.file);
  const dialect = dialectOf(content);
  const { table, header } = dealBySample(content, dialect) ?? deal(content, dialect, shapeOf(content, dialect));
  table.columns = nameColumns(table, header.line);
  readPreamble(rowsOf(new RowReader(content, dialect), header.line), table, dialect.delimiter);
  table.summaries = nameSummaries(table);
  normaliseNumbers(table, dialect.delimiter);
  return table;
}

/**
 * One pass is enough where the first rows show the same header as all of them do. Undefined if they do not, and for any
 * fault, which may be that of the sample.
 */
function dealBySample(content: Content, dialect: Dialect): Dealt | undefined {
  return collecting([], () => {
    const dealt = deal(content, dialect, shapeOf(content, dialect, BLOCK_BYTES));
    return isDeepStrictEqual(dealt.header, headerOf(content, dialect, dealt.shape)) ? dealt : undefined;
  });
}

function deal(content: Content, dialect: Dialect, shape: Shape): Dealt {
  const { file, size } = content;
  const header = headerOf(content, dialect, shape);
  const body = new Body(content, dialect, header);
  const space = new ColumnSpace(file, size);
  const columns = dealColumns(body, space);
  const lines = () => linesOf(new Body(content, dialect, header));
  const { count: rowCount, passedOver } = body;
  return { table: { file, columns, rowCount, summaries: [], passedOver, space, lines }, header, shape: body.shape };
}

function shapeOf(content: Content, dialect: Dialect, sampleBytes = Infinity): Shape {
  const shape = new Shape();
  const row = new RowReader(content, dialect);
  while ((row.position < sampleBytes || row.line < SAMPLE_LINES) && row.next()) shape.add(row);
  return shape;
}

function headerOf(content: Content, dialect: Dialect, { width, numberedFrom }: Shape): Header {
  return findHeader(rowsOf(new RowReader(content, dialect)), { width, numberedFrom }, content.file);
}

function* rowsOf(row: RowReader, endLine = Infinity): Generator<Row> {
  while (row.next() && row.line < endLine) yield { cells: row.texts(), line: row.line };
}

function* linesOf(body: Body): Generator<number> {
  while (body.next()) yield body.row.line;
}
