/** A name as written, and in upper case. */
export interface Word {
  readonly name: string;
  readonly key: string;
}

const CACHE_BITS = 12;
const NO_WORD: Word = { name: '', key: '' };

/** Recent words by their hash. Finding one here makes no string, and its later tokens share the strings of its first. */
const cache = new Array<Word>(1 << CACHE_BITS).fill(NO_WORD);

/** The engine keeps one copy of each property name, and compares two such strings by their addresses. */
function interned(text: string): string {
  for (const name in { __proto__: null, [text]: 0 }) return name;
  return text;
}

export function wordAt(text: string, start: number, end: number): Word {
  let hash = 0;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x9e37_79b1);
  const place = hash >>> (32 - CACHE_BITS);
  const known = cache[place];
  if (known.name.length === end - start) {
    let at = start;
    while (at < end && known.name.charCodeAt(at - start) === text.charCodeAt(at)) at++;
    if (at === end) return known;
  }
  const name = text.slice(start, end);
  return (cache[place] = { name, key: interned(name.toUpperCase()) });
}
