import { fail } from '../../diagnostics/problem.ts';
import { SEMANTIC } from '../../diagnostics/semantics.ts';
import { SYNTAX } from '../../diagnostics/syntax.ts';
import type { BinaryExpression, Expression, Name } from '../../syntax/ast.ts';
import type { Equate } from '../../syntax/equates.ts';
import { type Expr, isPlace } from '../bound.ts';
import type { Checker } from '../checker.ts';
import { fittedInteger, integer, stringConstant } from '../make.ts';
import { type ArrayType, LONG, type Type, VOID } from '../types.ts';
import { checkBuiltinFunction } from './builtins.ts';
import { asNumber, convert, isTextLike, mismatch } from './conversions.ts';
import { checkDesignator } from './designators.ts';
import { checkNumber } from './numbers.ts';
import { applyBinary, applyUnary, compareNumbers, type Operand } from './operators.ts';
import { joinText } from './strings.ts';

export function equateValue({ value }: Equate): Expr {
  return typeof value === 'bigint' ? fittedInteger(value) : stringConstant(value.text, value.wide);
}

function checkEquate(checker: Checker, name: Name): Expr {
  const equate = checker.scope.equates.find(name.key) ?? fail(name, SYNTAX.undefinedEquate(name.text));
  checker.program.refer(name, equate);
  return equateValue(equate);
}

export function checkExpression(checker: Checker, expression: Expression): Expr {
  switch (expression.kind) {
    case 'number':
      return checkNumber(expression);
    case 'string':
      return stringConstant(
        expression.wide ? expression.value : checker.program.toAnsi(expression.value, expression),
        expression.wide,
      );
    case 'equate':
      return checkEquate(checker, expression.name);
    case 'parentheses':
      return checkExpression(checker, expression.inner);
    case 'unary':
      return applyUnary(expression.operator, checkNumeric(checker, expression.operand));
    case 'binary':
      return checkBinary(checker, expression);
    case 'builtin':
      return checkBuiltinFunction(checker, expression);
    case 'omitted':
      return fail(expression, SEMANTIC.missingArgument());
    case 'invalid':
      return fail(expression);
    default: {
      const value = checkDesignator(checker, expression);
      const name = value.kind === 'call' && value.callee.kind === 'procedure' ? value.callee.name : 'This';
      return value.type === VOID ? fail(expression, SEMANTIC.notAFunction(name)) : value;
    }
  }
}

export function checkOperand(checker: Checker, expression: Expression): Operand {
  return { value: checkExpression(checker, expression), at: expression };
}

/** Walks down the left side in a loop, as generated programs join thousands of strings in one statement. */
function checkBinary(checker: Checker, expression: BinaryExpression): Expr {
  if (expression.left.kind !== 'binary') {
    const left = checkOperand(checker, expression.left);
    return applyBinary(checker, expression.operator, left, checkOperand(checker, expression.right));
  }
  const chain = [expression];
  for (let left: Expression = expression.left; left.kind === 'binary'; left = left.left) chain.push(left);
  let result = checkOperand(checker, chain[chain.length - 1].left);
  const joins = (link: BinaryExpression | undefined): boolean => link?.operator === '+' || link?.operator === '&';
  while (chain.length > 0) {
    if (isTextLike(result.value.type) && joins(chain.at(-1))) {
      const operands = [result];
      while (joins(chain.at(-1))) operands.push(checkOperand(checker, chain.pop()!.right));
      result = { value: joinText(checker, operands), at: result.at };
    } else {
      const link = chain.pop()!;
      result = { value: applyBinary(checker, link.operator, result, checkOperand(checker, link.right)), at: link };
    }
  }
  return result.value;
}

export function checkNumeric(checker: Checker, expression: Expression): Expr {
  return asNumber(checker, checkExpression(checker, expression), expression);
}

export function checkAs(checker: Checker, expression: Expression, type: Type): Expr {
  return convert(checker, checkExpression(checker, expression), type, expression);
}

/** Whether it is written as a variable. In parentheses a variable is only a value. */
export function isVariable(expression: Expression, value: Expr): boolean {
  return (
    expression.kind !== 'parentheses' && expression.kind !== 'unary' && expression.kind !== 'builtin' && isPlace(value)
  );
}

/** Something that can be assigned to. */
export function checkVariable(checker: Checker, expression: Expression, owner?: Expr): Expr {
  const isDesignator =
    expression.kind === 'name' ||
    expression.kind === 'apply' ||
    expression.kind === 'member' ||
    expression.kind === 'deref';
  const place = isDesignator
    ? checkDesignator(checker, expression, 'target', owner)
    : checkExpression(checker, expression);
  return isVariable(expression, place) ? place : fail(expression, SEMANTIC.variableNeeded());
}

export function checkNumericVariable(checker: Checker, expression: Expression): Expr {
  const place = checkVariable(checker, expression);
  asNumber(checker, place, expression);
  return place;
}

/** A whole array, written `a()` or `a`. */
export function checkArray(checker: Checker, expression: Expression): Expr {
  const array =
    expression.kind === 'name' ? checkDesignator(checker, expression, 'array') : checkExpression(checker, expression);
  return array.type.kind === 'array' || array.type.kind === 'memberArray'
    ? array
    : mismatch('an array', array, expression);
}

export function checkDynamicArray(checker: Checker, expression: Expression): Expr & { type: ArrayType } {
  const array = checkArray(checker, expression);
  return array.type.kind === 'array'
    ? { ...array, type: array.type }
    : mismatch('an array that is not part of a TYPE', array, expression);
}

/** A test for being other than zero. Here AND and OR outside parentheses are logical, and stop early. */
export function checkCondition(checker: Checker, expression: Expression): Expr {
  if (expression.kind === 'binary' && (expression.operator === 'AND' || expression.operator === 'OR')) {
    const left = checkCondition(checker, expression.left);
    return {
      kind: 'logical',
      type: LONG,
      operator: expression.operator,
      left,
      right: checkCondition(checker, expression.right),
    };
  }
  return isNonZero(checkNumeric(checker, expression));
}

export function isNonZero(value: Expr): Expr {
  return value.kind === 'compare' || value.kind === 'logical' ? value : compareNumbers('<>', value, integer(0));
}
