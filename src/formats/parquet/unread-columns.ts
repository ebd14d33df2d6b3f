import type { ColumnMetaData, FileMetaData, SchemaElement, SchemaTree } from 'hyparquet';

const leavesOf = ({ element, children }: SchemaTree): SchemaElement[] =>
  children.length > 0 ? children.flatMap(leavesOf) : [element];

/** The columns that the library would fail on or get wrong, each with what it has. */
export function unreadColumnsOf(schema: SchemaTree, { row_groups }: FileMetaData): Map<string, string> {
  const leaves = schema.children.flatMap((column) =>
    leavesOf(column).map((leaf) => [column.element.name, leaf] as const),
  );
  const unread = new Map<string, string>();
  for (const [place, [name, { converted_type: type }]] of leaves.entries()) {
    if (type === 'INTERVAL' || type === 'BSON') unread.set(name, `the type ${type}`);
    if (type === 'UINT_32' && row_groups.some(({ columns }) => mayLoseTopBit(columns[place]?.meta_data)))
      unread.set(name, 'large unsigned integers in delta encoding');
  }
  return unread;
}

/** DuckDB starts such a run with a number of 33 bits, of which the library keeps 32. */
function mayLoseTopBit(chunk: ColumnMetaData | undefined): boolean {
  const most = Number(chunk?.statistics?.max_value);
  return chunk?.encodings.includes('DELTA_BINARY_PACKED') === true && !(most >= 0 && most < 2 ** 31);
}
