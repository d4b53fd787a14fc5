import { LIMITS } from '../limits.ts';
import { error, type Message, warning } from './problem.ts';

/** Codes 100 to 199: files, the preprocessor and the parser. */
export const SYNTAX = {
  expected: (wanted: string, found: string): Message => error(100, `Expected ${wanted}, but found ${found}.`),
  builtinForm: (wanted: string, found: string, form: string): Message =>
    error(101, `Expected ${wanted}, but found ${found}. The form is: ${form}`),
  unclosedBlock: (opener: string, closer: string): Message => error(102, `This ${opener} has no ${closer}.`),
  strayCloser: (closer: string): Message => error(103, `${closer} does not belong to any open block.`),
  outsideProcedure: (found: string): Message =>
    error(104, `Expected a declaration, but found ${found}. Statements belong inside a SUB or FUNCTION.`),
  tooDeep: (): Message => error(105, `Nesting is limited to ${LIMITS.nesting} levels.`),
  unknownDirective: (name: string): Message => error(106, `#${name} is not a metastatement.`),
  wrongCounter: (found: string, counter: string): Message =>
    warning(107, `NEXT names ${found}, but the loop counts ${counter}.`),
  badNumber: (text: string): Message => error(108, `The number ${text} is too large for its type.`),
  noSuchForm: (words: string, choices: string): Message =>
    error(109, `Kilowatt has no statement or function "${words}". Here it expects ${choices}.`),

  fileNotFound: (name: string): Message => error(120, `Cannot find the file "${name}".`),
  fileTooLarge: (name: string): Message =>
    error(121, `"${name}" is larger than the limit of ${LIMITS.fileBytes >> 20} MB.`),
  includeCycle: (chain: string): Message => error(122, `These files include each other without end: ${chain}.`),
  includeLimit: (): Message =>
    error(123, `Includes are limited to ${LIMITS.includeDepth} levels and ${LIMITS.includeCount} in all.`),
  notText: (name: string): Message => error(124, `"${name}" is not a text file.`),
  notUtf8: (): Message =>
    error(
      125,
      'This file is marked as UTF-8, but a byte here is not UTF-8. Retype the character, or save the file in one encoding.',
    ),

  macroArguments: (name: string, wanted: number, given: number): Message =>
    error(130, `The macro ${name} takes ${wanted} argument${wanted === 1 ? '' : 's'}, but is given ${given}.`),
  macroRecursion: (name: string): Message =>
    error(131, `The macro ${name} is recursive: it is still expanding after ${LIMITS.macroDepth} levels.`),
  macroTooLarge: (name: string): Message =>
    error(132, `Expanding ${name} passes the limit of ${LIMITS.macroTokens} tokens from macros.`),

  undefinedEquate: (name: string): Message => error(140, `The equate ${name} is not defined.`),
  equateRedefined: (name: string): Message => error(141, `The equate ${name} is already defined with another value.`),
  notConstant: (kind: string): Message => error(142, `A ${kind} constant is needed here.`),
  constantDivision: (): Message => error(143, 'This constant divides by zero.'),
  constantTooLong: (): Message => error(144, `A string constant is limited to ${LIMITS.constantLength} characters.`),
  badGuid: (): Message => error(145, 'A GUID is 32 hexadecimal digits in braces.'),
  notInCodePage: (character: string, codePage: number): Message =>
    error(146, `Code page ${codePage} has no "${character}". Put $$ after the literal to make it wide.`),
};
