import { type Body, type Expr, operandsOf, type Stmt } from '../../semantics/bound.ts';
import type { Label, Variable } from '../../semantics/symbols.ts';
import { isNumeric } from '../../semantics/types.ts';

// A function costs more for each of its instructions once it outgrows the processor's caches. So a very long procedure
// is cut into sections, which are compiled as functions of their own. No cut is inside a loop: a section runs at most
// once for each call of the procedure.

/** In checked statements, of which a line has about one and a half. */
export interface SectionSizes {
  readonly longestWhole: number;
  readonly least: number;
}

export const SECTION_SIZES: SectionSizes = { longestWhole: 5000, least: 160 };

export interface Section {
  readonly statements: readonly Stmt[];
  /** The procedure's variables that it needs the addresses of. */
  readonly shared: Variable[];
  /** The locals that nothing else uses. */
  readonly own: Variable[];
  /** Its labels that earlier sections jump to. */
  readonly entries: Label[];
}

export interface SectionPlan {
  readonly sections: readonly Section[];
  /** For each entry of any section. They count from 1, in the order of the sections. */
  readonly entryNumbers: ReadonlyMap<Label, number>;
  /** The locals that stay in the procedure's own frame. */
  readonly locals: readonly Variable[];
}

/** Where labels and variables occur, by the index of the outermost statement. */
class Occurrences {
  readonly labels = new Map<Label, number>();
  readonly firstJumps = new Map<Label, number>();
  /** The indexes rise. */
  readonly variables = new Map<Variable, number[]>();
  /** By statement: the last one that must be in its section. */
  readonly ties: Int32Array;
  private index = 0;

  constructor(statements: readonly Stmt[]) {
    this.ties = new Int32Array(statements.length);
    for (; this.index < statements.length; this.index++) this.statement(statements[this.index]);
    for (const [{ storage }, uses] of this.variables) if (storage === 'temporary') this.tie(uses[0], uses.at(-1)!);
  }

  private tie(first: number, last: number): void {
    if (last > this.ties[first]) this.ties[first] = last;
  }

  private jump(label: Label): void {
    const place = this.labels.get(label);
    if (place !== undefined) this.tie(place, this.index);
    else if (!this.firstJumps.has(label)) this.firstJumps.set(label, this.index);
  }

  private use(variable: Variable): void {
    if (variable.storage === 'static' || variable.storage === 'thread') return;
    const uses = this.variables.get(variable);
    if (!uses) this.variables.set(variable, [this.index]);
    else if (uses[uses.length - 1] !== this.index) uses.push(this.index);
  }

  private statement(statement: Stmt): void {
    switch (statement.kind) {
      case 'statement':
        if (statement.skipTo) this.jump(statement.skipTo);
        if (statement.trap && statement.trap !== 'handler') this.jump(statement.trap);
        return statement.body.forEach((each) => this.statement(each));
      case 'declare':
        return this.use(statement.variable);
      case 'assign':
        this.expression(statement.value);
        return this.expression(statement.target);
      case 'clear':
        return this.expression(statement.target);
      case 'evaluate':
        return this.expression(statement.value);
      case 'raise':
        return this.expression(statement.code);
      case 'label':
        return void this.labels.set(statement.label, this.index);
      case 'goto':
        return this.jump(statement.label);
      case 'branch':
        this.expression(statement.test);
        return this.jump(statement.label);
      case 'switch':
        this.expression(statement.selector);
        for (const { label } of statement.targets) this.jump(label);
        return this.jump(statement.otherwise);
      case 'assembler':
      case 'gotoAddress':
      case 'resume':
        // These may go anywhere.
        return this.tie(0, this.ties.length - 1);
    }
  }

  private expression(expr: Expr): void {
    if (expr.kind === 'variable') return this.use(expr.variable);
    if (expr.kind === 'sequence') {
      for (const step of expr.before.concat(expr.after)) this.statement(step);
      return this.expression(expr.value);
    }
    if (expr.kind !== 'integer') for (const operand of operandsOf(expr)) this.expression(operand);
  }
}

/** Nothing can tell when it is made or released. */
function mayMove({ type, escapes }: Variable): boolean {
  return !escapes && (isNumeric(type) || type.kind === 'string');
}

/** Undefined if the procedure is better left whole, or has jumps that cannot be followed. */
export function planSections(body: Body, { longestWhole, least }: SectionSizes): SectionPlan | undefined {
  const { statements, errorCode } = body;
  if (statements.length <= longestWhole || body.opaque || body.handlers) return undefined;
  const { labels, firstJumps, variables, ties } = new Occurrences(statements);
  const sections: Section[] = [];
  const sectionIndexes = new Int32Array(statements.length);
  for (let index = 0, start = 0, tiedUntil = 0; index < statements.length; index++) {
    sectionIndexes[index] = sections.length;
    tiedUntil = Math.max(tiedUntil, ties[index]);
    if (index < statements.length - 1 && (index < tiedUntil || index + 1 - start < least)) continue;
    const shared = errorCode ? [errorCode] : [];
    sections.push({ statements: statements.slice(start, index + 1), shared, own: [], entries: [] });
    start = index + 1;
  }
  if (sections.length === 1) return undefined;

  for (const [label, from] of firstJumps) {
    const to = sectionIndexes[labels.get(label) ?? from];
    if (to !== sectionIndexes[from]) sections[to].entries.push(label);
  }
  const entryNumbers = new Map(sections.flatMap(({ entries }) => entries).map((label, index) => [label, index + 1]));

  const locals = new Set(body.locals);
  for (const [variable, uses] of variables) {
    if (variable.storage === 'temporary' || variable === errorCode) continue;
    const first = sectionIndexes[uses[0]];
    if (first === sectionIndexes[uses.at(-1)!] && mayMove(variable) && locals.delete(variable)) {
      sections[first].own.push(variable);
      continue;
    }
    for (const use of uses) {
      const { shared } = sections[sectionIndexes[use]];
      if (shared.at(-1) !== variable) shared.push(variable);
    }
  }
  return { sections, entryNumbers, locals: [...locals] };
}
