import { OBJECTS } from '../../diagnostics/objects.ts';
import { fail } from '../../diagnostics/problem.ts';
import { SEMANTIC } from '../../diagnostics/semantics.ts';
import type { Expr } from '../bound.ts';
import type { Checker } from '../checker.ts';
import { callRoutine } from '../expressions/calls.ts';
import { checkAs, checkExpression } from '../expressions/expressions.ts';
import { convertNumber } from '../expressions/numbers.ts';
import type { Form } from '../form.ts';
import { compare, evaluate, integer, read, store } from '../make.ts';
import { classTable } from '../objects/class-tables.ts';
import { checkObjectStatement, type Verb } from '../objects/dispatch.ts';
import { raiseDirectEvent, raiseDispatchEvent } from '../objects/events.ts';
import { guidOf } from '../objects/guids.ts';
import { namedInterface, runtimeInterface } from '../objects/interfaces.ts';
import { releaseLastingObjects } from '../objects/lifetime.ts';
import { asObject, nothing, pointerOf, toInterface } from '../objects/references.ts';
import { serverTable } from '../objects/server.ts';
import type { Table } from '../symbols.ts';
import { LONG } from '../types.ts';
import type { FunctionIntrinsics, StatementIntrinsics } from './intrinsic.ts';

function addressOfTable({ program }: Checker, symbol: Table): Expr {
  return { kind: 'symbolAddress', type: program.intptr, symbol };
}

/** The address of the object in the slot, or of the one in a VARIANT. */
function objectPointer(checker: Checker, form: Form): Expr {
  const at = form.get('object');
  const value = checkExpression(checker, at);
  const unknown = runtimeInterface(checker.program, 'IUNKNOWN');
  return pointerOf(
    checker,
    value.type.kind === 'variant' ? toInterface(checker, value, unknown, at) : asObject(value, at),
  );
}

function compareWithNull(checker: Checker, operator: '=' | '<>', address: Expr): Expr {
  return compare(operator, address, integer(0, checker.program.intptr));
}

export const OBJECT_FUNCTIONS: FunctionIntrinsics = {
  '@nothing': nothing,
  '@newInstance'(checker, form) {
    const { scope, program } = checker;
    const at = form.get('name');
    const name = scope.equates.evaluator.text(at);
    const owner = scope.findClass(name.toUpperCase());
    // The class may be in the program that links this library.
    if (!owner && program.output.kind === 'sll') return nothing(checker);
    if (!owner) fail(at, OBJECTS.unknownClass(name));
    return {
      ...callRoutine(checker, 'NewInstance', addressOfTable(checker, classTable(owner))),
      type: owner.faces[0].type,
    };
  },
  '@isObject': (checker, form) => compareWithNull(checker, '<>', objectPointer(checker, form)),
  '@isNothing': (checker, form) => compareWithNull(checker, '=', objectPointer(checker, form)),
  '@isInterface'(checker, form) {
    const type = namedInterface(checker.scope, form.type('name')!.name);
    const found = callRoutine(checker, 'ObjectInterface', objectPointer(checker, form), guidOf(checker, type));
    return compareWithNull(checker, '<>', pointerOf(checker, found));
  },
  '@objectPointer': (checker, form) => convertNumber(objectPointer(checker, form), checker.program.intptr),
  '@publishedClasses': (checker) => addressOfTable(checker, serverTable(checker.program)),
};

export const OBJECT_STATEMENTS: StatementIntrinsics = {
  '@object'(checker, form) {
    const [value, as] = [form.optional('value'), form.type('type')];
    const argument = value && { file: value.file, start: value.start, end: value.end, value, as };
    return checkObjectStatement(
      checker,
      form.constant('verb') as Verb,
      form.get('member'),
      argument,
      form.optional('result'),
    );
  },
  /** A method that returns no HRESULT sets OBJRESULT itself. */
  '@methodStatus'(checker, form) {
    const frame = checker.method ?? fail(form.use, SEMANTIC.notHere('This', 'in a METHOD or a PROPERTY'));
    const status = checkAs(checker, form.get('status'), LONG);
    return [
      frame.role.hasStatus
        ? store(read(frame.returned!), status)
        : evaluate(callRoutine(checker, 'SetObjectStatus', status)),
    ];
  },
  '@raiseEvent': (checker, form) => raiseDirectEvent(checker, form.get('event')),
  '@raiseDispatchEvent': (checker, form) => raiseDispatchEvent(checker, form.get('event')),
  '@eventsFrom'(checker, form) {
    const [source, handler] = ['source', 'handler'].map((slot) =>
      asObject(checkExpression(checker, form.get(slot)), form.get(slot)),
    );
    return [evaluate(callRoutine(checker, 'ConnectEvents', source, handler, guidOf(checker, handler.type)))];
  },
  '@releaseObjects': (checker, form) => releaseLastingObjects(checker, form.has('THREADED') ? 'thread' : 'static'),
};
