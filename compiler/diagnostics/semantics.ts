import { LIMITS } from '../limits.ts';
import { error, type Message, warning } from './problem.ts';

const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Codes 200 to 299: names, types and statements. */
export const SEMANTIC = {
  undeclared: (name: string): Message => error(200, `${name} is not declared.`),
  unknownType: (name: string): Message => error(201, `There is no type named ${name}.`),
  duplicate: (name: string): Message => error(202, `${name} is already declared.`),
  missingType: (name: string): Message => error(203, `${name} needs a type: add AS and a type, or a type suffix.`),
  suffixConflict: (name: string, type: string): Message =>
    error(204, `The suffix of ${name} does not fit its type, ${type}.`),
  noSuchMember: (type: string, name: string): Message => error(205, `${type} has no member named ${name}.`),
  recursiveType: (name: string): Message => error(206, `The type ${name} contains itself.`),
  badLength: (): Message => error(207, `A length or size must be from 1 to ${LIMITS.typeBytes}.`),
  lengthNeeded: (type: string): Message =>
    error(208, `A variable of type ${type} needs a length, as in ${type} * 260.`),
  lengthNotAllowed: (type: string): Message => error(209, `${type} cannot have a length.`),
  badBitField: (): Message =>
    error(210, 'A bit field needs IN BYTE, IN WORD or IN DWORD, and must fit in what is left of it.'),
  managedInUnion: (type: string): Message =>
    error(211, `A UNION cannot hold a ${type}, as it could not be freed safely.`),
  undefinedLabel: (name: string): Message => error(212, `This procedure has no label named ${name}.`),
  noBody: (name: string): Message => error(213, `${name} is declared, but has neither a body nor a LIB.`),
  noEntryPoint: (): Message => error(214, 'An EXE needs a FUNCTION PBMAIN or a FUNCTION WINMAIN.'),
  reservedName: (name: string): Message =>
    error(215, `${name} is a built-in function, so it cannot be the name of a variable.`),
  notHere: (what: string, where: string): Message => error(216, `${what} is only allowed ${where}.`),
  notImplemented: (what: string): Message => error(217, `Kilowatt does not implement ${what}.`),
  link: (cause: string): Message => error(218, cause),
  badHeading: (rule: string): Message => error(219, rule),

  mismatch: (wanted: string, found: string): Message => error(220, `Expected ${wanted}, but this is ${found}.`),
  variableNeeded: (): Message => error(221, 'A variable is needed here.'),
  notAFunction: (name: string): Message => error(222, `${name} returns no value.`),
  subscriptsNeeded: (name: string): Message => error(223, `${name} is an array, so it needs subscripts.`),
  subscriptCount: (wanted: number, given: number): Message =>
    error(224, `This array has ${plural(wanted, 'dimension')}, but ${given} ${given === 1 ? 'is' : 'are'} given.`),
  tooManyDimensions: (): Message => error(225, `An array has at most ${LIMITS.dimensions} dimensions.`),
  argumentCount: (name: string, least: number, most: number, given: number): Message =>
    error(
      226,
      `${name} takes ${least === most ? '' : `${least} to `}${plural(most, 'argument')}, but is given ${given}.`,
    ),
  byReferenceMismatch: (wanted: string, found: string): Message =>
    error(227, `This BYREF parameter is ${wanted}, but the variable is ${found}. Use BYCOPY to pass a converted copy.`),
  notCallable: (text: string): Message => error(228, `${text} is not a SUB or FUNCTION.`),
  noEnclosingBlock: (statement: string): Message => error(229, `${statement} is not inside a block of that kind.`),
  bitFieldAddress: (): Message => error(230, 'A bit field has no address.'),
  missingArgument: (): Message => error(231, 'An expression is missing here.'),
  viewOfTemporary: (): Message => error(232, 'A view cannot keep a string that goes at the end of the statement.'),
  notOptional: (): Message => error(233, 'ISMISSING needs a parameter that is BYREF or a VARIANT.'),
  divisionByZero: (): Message => warning(234, 'This divides by zero, which ends the program.'),
  badDimension: (): Message =>
    error(236, 'For an array in a TYPE, the dimension must be a constant and one that it has.'),
  unusedFunction: (text: string): Message =>
    error(237, `${text} is a built-in function, not a statement. Assign its value, or remove it.`),
  narrowAddress: (what: string): Message =>
    warning(235, `On x64, ${what} may not fit in 32 bits. Declare it AS INTPTR.`),
};
