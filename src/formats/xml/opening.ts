import { isGzip } from '../../files/encoding.js';
import { peekUnpacked } from '../../files/read.js';

/** A declaration settles it. Without one, a tag must also close, which in the heading `<DATE>,<TIME>` none does. */
export function opensAsXml(head: Buffer, path: string): boolean {
  const bytes = isGzip(head) ? peekUnpacked(path, head.length) : head;
  // Without its zero bytes and its mark, the ASCII of UTF-16 reads like any other.
  const opening = bytes
    .toString('latin1')
    .replaceAll('\0', '')
    .replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*/, '');
  if (!/^<[?!A-Za-z_\x80-\xff]/.test(opening)) return false;
  if (/^<(\?xml|!--|!doctype)/i.test(opening) || /\.xml(\.gz)?$/i.test(path)) return true;
  return /^<[^<>]*>\s*</.test(opening) && /<\/|\/>/.test(opening) && !/\.[ct]sv(\.gz)?$/i.test(path);
}
