// Plain data as bytes, laid out so that its Int32Arrays can be used where they are read, without a copy.

interface Placeholder {
  readonly int32s: readonly [start: number, length: number];
}

const WORD = 4;

export function toTableFile(data: unknown): Buffer {
  const tables: Uint8Array[] = [];
  let start = 0;
  const json = JSON.stringify(data, (_, value: unknown) => {
    if (!(value instanceof Int32Array)) return value;
    tables.push(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
    start += value.length;
    return { int32s: [start - value.length, value.length] } satisfies Placeholder;
  });
  return Buffer.concat([new Uint8Array(Int32Array.of(start).buffer), ...tables, Buffer.from(json)]);
}

/** The arrays are properties of the outermost object. Throws if the bytes are cut short. */
export function fromTableFile(file: Buffer): unknown {
  const { buffer, byteOffset } = file.byteOffset % WORD === 0 ? file : new Uint8Array(file);
  const [count] = new Int32Array(buffer, byteOffset, 1);
  const data = JSON.parse(file.toString('utf8', WORD * (1 + count))) as Record<string, Partial<Placeholder> | null>;
  const entries = Object.entries(data).map(([key, value]) => {
    if (!value?.int32s) return [key, value];
    return [key, new Int32Array(buffer, byteOffset + WORD * (1 + value.int32s[0]), value.int32s[1])];
  });
  return Object.fromEntries(entries);
}
