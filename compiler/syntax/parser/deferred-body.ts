import { ProblemList } from '../../diagnostics/problem.ts';
import type { ProcedureDeclaration, Statement } from '../ast.ts';
import { Lexer } from '../lexer.ts';
import { cover, type Span } from '../source.ts';
import { type Token, TokenKind } from '../tokens.ts';
import { atStatementOfBlock, parseBlockItem, PROCEDURE_WORDS } from './blocks.ts';
import { Cursor, type ParserHost } from './cursor.ts';

// Keeping the trees of a large program costs more than reading its text twice. So a build only finds where a body ends,
// and parses it when it is checked, one statement at a time.

/** What the stages around the parser know about putting bodies off. */
export interface Deferral {
  /** Whether the program has turned out large enough. */
  isWorthwhile(): boolean;
  /** The first words of the built-ins that may yet change what the rest of the program means. */
  earlyWords(): ReadonlySet<string>;
  /** Whether the latest line is what the lexer makes of its text, untouched by macros and prefixes. */
  isVerbatim(line: readonly Token[]): boolean;
  /** Passes over the lines after the latest that are verbatim and cannot need the parser. */
  skipPlainLines(earlyWords: ReadonlySet<string>): Span | undefined;
  add(body: DeferredBody): void;
}

const STATEMENT_LEADERS = new Set([':', 'THEN', 'ELSE']);

/** Lines that have been through the preprocessor. Verbatim ones are kept as their span. */
class RecordedLines {
  private readonly parts: (Span | readonly Token[])[] = [];

  add(part: Span | readonly Token[]): void {
    this.parts.push(part);
  }

  reader(): () => readonly Token[] | undefined {
    let next = 0;
    let lexer: Lexer | undefined;
    let end = 0;
    return () => {
      for (;;) {
        const line = lexer?.nextLine(end);
        if (line) return line;
        const part = this.parts.at(next++);
        lexer = undefined;
        if (!part || !('file' in part)) return part;
        lexer = new Lexer(part.file, part.start);
        end = part.end;
      }
    };
  }
}

/** What `needsParser` looks for, beside equates and metastatements. */
export function wordsThatNeedParser(earlyWords: ReadonlySet<string>): string[] {
  return [...earlyWords, ...PROCEDURE_WORDS, 'CLASS', 'INTERFACE'];
}

export class DeferredBody implements Iterable<Statement> {
  /** Its syntax errors have been reported, or are about to be. */
  isRead = false;

  constructor(
    private readonly host: ParserHost,
    private readonly lines: RecordedLines,
    private readonly heading: Span,
    private readonly closers: readonly string[],
    private readonly nesting: number,
  ) {}

  *[Symbol.iterator](): Iterator<Statement> {
    const host = this.isRead ? withoutReports(this.host) : this.host;
    this.isRead = true;
    const cursor = new Cursor(host, this.lines.reader(), this.heading, this.nesting + 1);
    cursor.openBlocks.push(this.closers);
    while (atStatementOfBlock(cursor)) {
      const statement = parseBlockItem(cursor);
      if (statement) yield statement;
    }
  }
}

function withoutReports(host: ParserHost): ParserHost {
  return {
    problems: new ProblemList(),
    grammar: host.grammar,
    allows: (builtin) => host.allows(builtin),
    used: () => {},
    declareEquate: () => {},
  };
}

/** A procedure's statements, whether they are parsed yet or not. */
export function statementsOf({ body, deferredBody }: ProcedureDeclaration): Iterable<Statement> | undefined {
  return deferredBody ?? body;
}

/** Whether it may end the body, declare an equate, or change a setting. */
function needsParser(line: readonly Token[], earlyWords: ReadonlySet<string>): boolean {
  for (let index = 0; index < line.length - 1; index++) {
    const { kind, key } = line[index];
    const previous = index > 0 ? line[index - 1] : undefined;
    if (kind === TokenKind.Equate || key === '#') {
      if (!previous || STATEMENT_LEADERS.has(previous.key) || previous.kind === TokenKind.Number) return true;
    } else if (kind === TokenKind.Word) {
      if (earlyWords.has(key) || mayEndBody(previous?.key, key, line[index + 1].key)) return true;
    } else if (key === '?' && earlyWords.has(key)) return true;
  }
  return false;
}

function mayEndBody(before: string | undefined, word: string, after: string): boolean {
  if (!PROCEDURE_WORDS.has(word)) return before === 'END' && (word === 'CLASS' || word === 'INTERFACE');
  return before === 'END' || before === 'CALLBACK' || before === 'THREAD' || (before !== 'EXIT' && after !== '=');
}

/**
 * Moves the cursor from the end of a heading to the `END word` of the body. If a line before that needs the parser, it
 * returns undefined, and the cursor will come to the same lines again.
 */
export function deferBody(cursor: Cursor, word: string, closers: readonly string[]): DeferredBody | undefined {
  const { host, token: headingEnd } = cursor;
  const { deferral } = host;
  if (!deferral?.isWorthwhile() || !cursor.atLineEnd) return undefined;
  const earlyWords = deferral.earlyWords();
  const lines = new RecordedLines();
  for (let line: readonly Token[] | undefined = cursor.line; ;) {
    const plain = deferral.isVerbatim(line) && deferral.skipPlainLines(earlyWords);
    if (plain) lines.add(plain);
    line = cursor.readLine();
    if (!line) break;
    lines.add(deferral.isVerbatim(line) ? cover(line[0], line[line.length - 1]) : line);
    if (line[0].key === 'END' && line[1].key === word) {
      const body = new DeferredBody(host, lines, headingEnd, closers, cursor.nesting);
      deferral.add(body);
      cursor.moveTo(line);
      return body;
    }
    if (needsParser(line, earlyWords)) break;
  }
  cursor.readFirstFrom(lines.reader());
  return undefined;
}
