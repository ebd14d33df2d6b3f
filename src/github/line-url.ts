import type { Edit } from '../report/blame.js';

/** GitHub renders these, and shows their lines only on request. */
const RENDERED = /\.(md|markdown|rmd|qmd|rst|adoc|org|ipynb)$/i;

/** The address of a line in a commit. A fork may have made up the file's name, so no name leads out of that commit. */
export function lineUrl(repositoryUrl: string, sha: string, { file, line }: Edit): string {
  const parts = file.split('/').filter((part) => !['', '.', '..'].includes(part));
  return `${repositoryUrl}/blob/${sha}/${parts.map(encoded).join('/')}${RENDERED.test(file) ? '?plain=1' : ''}#L${line}`;
}

/** `encodeURIComponent` would leave the brackets that end a Markdown link, and throw on half a surrogate pair. */
const encoded = (part: string): string =>
  part.replace(/[^\w.-]+/g, (text) => Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&'));
