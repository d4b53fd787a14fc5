import { fail } from '../../diagnostics/problem.ts';
import { SEMANTIC } from '../../diagnostics/semantics.ts';
import type { Name } from '../../syntax/ast.ts';
import type { Settings, Variable } from '../symbols.ts';
import { isTextual, sameType, SUFFIX_TYPES, type Type } from '../types.ts';

/** The type of the variable, or of its elements. */
export function itemType({ type }: Variable): Type {
  return type.kind === 'array' ? type.element : type;
}

export function suffixFits(suffix: string, type: Type): boolean {
  const meant = SUFFIX_TYPES.get(suffix);
  return meant === type || (meant?.kind === 'string' && isTextual(type) && meant.wide === type.wide);
}

/** Of the variables that share a name, the one that a use with this suffix, with or without subscripts, means. */
export function pickVariable(
  candidates: readonly Variable[] | undefined,
  name: Name,
  isArray: boolean,
  settings: Settings,
): Variable | undefined {
  if (!candidates) return undefined;
  let bySuffixOnly: Variable | undefined;
  for (let index = 0; index < candidates.length; index++) {
    const candidate = candidates[index];
    if ((candidate.type.kind === 'array') !== isArray) continue;
    if (name.suffix !== '') {
      if (suffixFits(name.suffix, itemType(candidate))) return candidate;
    } else if (!candidate.declaredAt?.suffix) return candidate;
    else if ((settings.defaultTypes[name.key[0]] ?? itemType(candidate)) === itemType(candidate))
      bySuffixOnly ??= candidate;
  }
  return bySuffixOnly;
}

/** Returns the variable that the name now means: with `mayRepeat`, an earlier one of the same type. */
export function addVariable(
  table: Map<string, Variable[]>,
  name: Name,
  variable: Variable,
  mayRepeat: boolean,
): Variable {
  const namesakes = table.get(name.key) ?? [];
  for (const other of namesakes) {
    if ((other.type.kind === 'array') !== (variable.type.kind === 'array')) continue;
    const same = sameType(other.type, variable.type);
    if (same && mayRepeat) return other;
    if (same || name.suffix === (other.declaredAt?.suffix ?? ''))
      fail(name, SEMANTIC.duplicate(name.text + name.suffix));
  }
  table.set(name.key, namesakes.concat([variable]));
  return variable;
}
