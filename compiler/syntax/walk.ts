import type { Statement } from './ast.ts';

/** The lists of statements directly inside a statement. */
export function blocksOf(statement: Statement): readonly (readonly Statement[])[] {
  switch (statement.kind) {
    case 'if':
      return statement.branches.map((branch) => branch.body);
    case 'select':
      return [statement.preamble, ...statement.clauses.map((clause) => clause.body)];
    case 'for':
    case 'forEach':
    case 'loop':
      return [statement.body];
    case 'try':
      return [statement.body, statement.handler, statement.cleanup];
    default:
      return [];
  }
}

/** Every statement at any depth, in source order. */
export function* allStatements(statements: Iterable<Statement>): Generator<Statement> {
  for (const statement of statements) {
    yield statement;
    for (const block of blocksOf(statement)) yield* allStatements(block);
  }
}
