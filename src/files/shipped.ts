/** Where a file of the bundle is: a worker, a WebAssembly module, a font. Several entries share this code, so it lies in `chunks/`. */
export function shippedUrl(name: string): URL {
  return new URL(`../${name}`, import.meta.url);
}
