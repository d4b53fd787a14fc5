/** Changes whenever one of the files does. */
export function stampOf(files: readonly string[]): string;

/** The cache called `name` of the installation in `dist`. What was written under another `stamp` is not read. */
export function openCache(
  dist: string,
  name: string,
  stamp: string,
): { read(): Buffer | undefined; write(bytes: Uint8Array): void };
