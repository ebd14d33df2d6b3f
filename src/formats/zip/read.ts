// An xlsx workbook and NumPy's npz are both zip archives. Their members tell them apart.
import { displayPath } from '../../files/paths.js';
import { UnreadFormat } from '../../files/problems.js';
import { readBytes } from '../../files/read.js';
import type { Results } from '../../results/unchecked.js';
import { openArchive } from './archive.js';

export async function readZip(path: string): Promise<Results> {
  const archive = await openArchive(readBytes(path), displayPath(path));
  const names = [...archive.sizes.keys()];
  if (names.includes('xl/workbook.xml')) return (await import('../xlsx/read.js')).readWorkbook(archive);
  if (names.some((name) => name.endsWith('.npy'))) return (await import('../numpy/read.js')).readNpz(archive);
  const isOffice = names.includes('[Content_Types].xml') || names.includes('content.xml');
  const refusal = isOffice
    ? { message: 'This is an office document other than xlsx.', remedy: 'Save its tables as xlsx or CSV.' }
    : { message: 'This is a zip archive.', remedy: 'Unpack it after the run.' };
  throw new UnreadFormat({ file: archive.file, ...refusal });
}
