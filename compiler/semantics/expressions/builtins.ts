import type { BuiltinUse } from '../../syntax/ast.ts';
import type { Expr, Stmt } from '../bound.ts';
import type { Checker } from '../checker.ts';
import { Form } from '../form.ts';
import { functionIntrinsic, statementIntrinsic } from '../intrinsics/index.ts';
import { TIES_TO_PROGRAM } from '../intrinsics/program-facts.ts';
import { evaluate } from '../make.ts';
import { bindRoutines } from './routine-binding.ts';

function formOf(checker: Checker, use: BuiltinUse): Form {
  if (TIES_TO_PROGRAM.has(use.builtin.routine)) checker.isTiedToProgram = true;
  return new Form(use);
}

export function checkBuiltinFunction(checker: Checker, use: BuiltinUse): Expr {
  const intrinsic = functionIntrinsic(use.builtin.routine);
  return intrinsic ? intrinsic(checker, formOf(checker, use)) : bindRoutines(checker, use);
}

export function checkBuiltinStatement(checker: Checker, use: BuiltinUse): readonly Stmt[] {
  const intrinsic = statementIntrinsic(use.builtin.routine);
  return intrinsic ? intrinsic(checker, formOf(checker, use)) : [evaluate(checkBuiltinFunction(checker, use))];
}
