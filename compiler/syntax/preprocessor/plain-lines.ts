// Finds, without cutting them into tokens, the lines of a body that only the parser of statements needs to see.
// It errs on the safe side: a word in a string or a comment stops the search too.

/** With more words than this, making the pattern again for each new macro would cost more than it saves. */
const MOST_WORDS = 400;

const BLANKS = String.raw`[\0-\t\v\f\x0E- \xA0]*`;
/** An equate or a metastatement where a statement may start. */
const LEADING_SIGN = String.raw`(?:^|:|THEN|ELSE)${BLANKS}(?:[\d&.][\w.&!#@?%$+-]*${BLANKS})?[%$#]`;
/** Its upper case may be a letter of ASCII. */
const OTHER_LETTER = String.raw`[\xC0-\uFFFF]`;

function isLineBreak(code: number): boolean {
  return code === 10 || code === 13;
}

function lineStart(text: string, offset: number, least: number): number {
  let start = offset;
  while (start > least && !isLineBreak(text.charCodeAt(start - 1))) start--;
  return start;
}

/** Goes back to a line that cannot be the continuation of another. */
function logicalLineStart(text: string, offset: number, least: number): number {
  let start = lineStart(text, offset, least);
  while (start > least) {
    const previous = lineStart(text, start - (text.startsWith('\r\n', start - 2) ? 2 : 1), least);
    if (!text.slice(previous, start).includes('_')) break;
    start = previous;
  }
  return Math.max(start, least);
}

export class PlainLines {
  private readonly pattern: RegExp | undefined;
  /** Where the last search stopped. */
  private stop = { text: '', offset: -1 };

  /** `keys` are those of the words, equates and signs that make a line more than plain. */
  constructor(keys: readonly string[]) {
    if (keys.length > MOST_WORDS) return;
    const stems = keys.flatMap((key) => /\w+/.exec(key)?.[0] ?? []);
    const parts = [String.raw`(?<![A-Z])(?:${stems.join('|')})(?!\w)`, LEADING_SIGN, OTHER_LETTER];
    this.pattern = new RegExp([...parts, ...(keys.includes('?') ? [String.raw`\?`] : [])].join('|'), 'gim');
  }

  /** The end of the plain lines that follow the line that ends at `offset`. */
  endAfter(text: string, offset: number): number {
    const { pattern, stop } = this;
    if (!pattern || (offset <= stop.offset && text === stop.text)) return offset;
    pattern.lastIndex = offset;
    this.stop = { text, offset: pattern.exec(text)?.index ?? text.length };
    return logicalLineStart(text, this.stop.offset, offset);
  }
}
