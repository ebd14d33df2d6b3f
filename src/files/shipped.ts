/** Where a file of the bundle is: a worker, a WebAssembly module, a font. The bundle is one flat folder. */
export function shippedUrl(name: string): URL {
  return new URL(name, import.meta.url);
}
