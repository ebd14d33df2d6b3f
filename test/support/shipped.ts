export const shippedUrl = (name: string) => new URL(`../../build/dist/${name}`, import.meta.url);
