import { ARRAY_RUN_STATEMENTS } from './array-runs.ts';
import { ARRAY_FUNCTIONS, ARRAY_STATEMENTS } from './arrays.ts';
import { BIT_FLAG_FUNCTIONS, BIT_FLAG_STATEMENTS } from './bit-flags.ts';
import { BIT_FUNCTIONS, BIT_STATEMENTS } from './bits.ts';
import { CHOICE_FUNCTIONS } from './choices.ts';
import { DIALOG_FUNCTIONS, DIALOG_STATEMENTS } from './dialogs.ts';
import { FIELD_STATEMENTS } from './fields.ts';
import type { FunctionIntrinsics, StatementIntrinsics } from './intrinsic.ts';
import { MATH_FUNCTIONS } from './math.ts';
import { MEMORY_FUNCTIONS, MEMORY_STATEMENTS } from './memory.ts';
import { OBJECT_FUNCTIONS, OBJECT_STATEMENTS } from './objects.ts';
import { PROCEDURE_FUNCTIONS, PROCEDURE_STATEMENTS } from './procedures.ts';
import { FACT_FUNCTIONS } from './program-facts.ts';
import { STRING_FUNCTIONS } from './strings.ts';
import { THREAD_STATEMENTS } from './threads.ts';
import { VARIABLE_STATEMENTS } from './variables.ts';

// These modules import the checker, which imports this one, so their tables are read only when first needed.

let functions: FunctionIntrinsics | undefined;
let statements: StatementIntrinsics | undefined;

export function functionIntrinsic(name: string): FunctionIntrinsics['@'] | undefined {
  functions ??= {
    ...ARRAY_FUNCTIONS,
    ...BIT_FLAG_FUNCTIONS,
    ...BIT_FUNCTIONS,
    ...CHOICE_FUNCTIONS,
    ...DIALOG_FUNCTIONS,
    ...FACT_FUNCTIONS,
    ...MATH_FUNCTIONS,
    ...MEMORY_FUNCTIONS,
    ...OBJECT_FUNCTIONS,
    ...PROCEDURE_FUNCTIONS,
    ...STRING_FUNCTIONS,
  };
  return name[0] === '@' ? functions[name as '@'] : undefined;
}

export function statementIntrinsic(name: string): StatementIntrinsics['@'] | undefined {
  statements ??= {
    ...ARRAY_STATEMENTS,
    ...ARRAY_RUN_STATEMENTS,
    ...BIT_FLAG_STATEMENTS,
    ...BIT_STATEMENTS,
    ...DIALOG_STATEMENTS,
    ...FIELD_STATEMENTS,
    ...MEMORY_STATEMENTS,
    ...OBJECT_STATEMENTS,
    ...PROCEDURE_STATEMENTS,
    ...THREAD_STATEMENTS,
    ...VARIABLE_STATEMENTS,
  };
  return name[0] === '@' ? statements[name as '@'] : undefined;
}
