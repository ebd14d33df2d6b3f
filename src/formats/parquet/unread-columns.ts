import type { ColumnMetaData, FileMetaData, SchemaTree } from 'hyparquet';

export const leavesOf = ({ children }: SchemaTree): SchemaTree[] =>
  children.flatMap((child) => (child.children.length > 0 ? leavesOf(child) : child));

/** The columns that the library would fail on or get wrong, each with what it has. */
export function unreadColumnsOf(schema: SchemaTree, { row_groups }: FileMetaData): Map<string, string> {
  const unread = new Map<string, string>();
  for (const [place, { path, element }] of leavesOf(schema).entries()) {
    const [name, type] = [path[0]!, element.converted_type];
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
