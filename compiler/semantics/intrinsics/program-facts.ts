// All that the runtime may know of the program around it. A routine that knows no more than these facts comes out the
// same in every program that has them, and so is lowered only once.
import { ownsItsStrings } from '../foreign-code.ts';
import { integer } from '../make.ts';
import { callsForeignObjects } from '../objects/lifetime.ts';
import type { Program } from '../program.ts';
import { mayRunThreads } from '../threads.ts';
import type { FunctionIntrinsics } from './intrinsic.ts';

/** Notifications of the common controls that have an A and a W form end like this in the W form. */
const WIDE_NOTIFICATION = /^%(?:LVN|TVN|TTN|HDN|TBN|DTN|CBEN)_\w+W$/;

function definesUnicode({ user }: Program): boolean {
  return user.equates.own.has('%UNICODE');
}

/** PB/Win 10 sends the W forms and earlier versions the A forms; the names that a program uses tell which it expects. */
function namesWideNotification({ user: { equates } }: Program): boolean {
  return [...equates.asked].some((key) => WIDE_NOTIFICATION.test(key) && equates.find(`${key.slice(0, -1)}A`));
}

const FACTS: Readonly<Record<`@${string}`, (program: Program) => boolean>> = {
  '@mayRunThreads': (program) => mayRunThreads(program),
  '@ownsStrings': (program) => ownsItsStrings(program),
  '@callsForeignObjects': (program) => callsForeignObjects(program),
  '@ignoresBreak': ({ output }) => output.ignoresBreak === true,
  '@wideMessages': definesUnicode,
  '@wideNotifications': (program) => definesUnicode(program) || namesWideNotification(program),
  '@routesNotify': ({ dialogs }) => dialogs.routesNotify,
};

/** These name the program's own procedures, variables or classes. */
export const TIES_TO_PROGRAM: ReadonlySet<string> = new Set([
  '@callEntryPoint',
  '@releaseThreaded',
  '@releaseObjects',
  '@publishedClasses',
]);

export const FACT_FUNCTIONS: FunctionIntrinsics = Object.fromEntries(
  Object.entries(FACTS).map(([name, holds]): [string, FunctionIntrinsics['@']] => [
    name,
    ({ program }) => integer(holds(program) ? -1 : 0),
  ]),
);

/** Programs with the same variant have the same runtime. Known once the user's procedures are checked. */
export function runtimeVariant(program: Program): string {
  const { target, output, codePage, hasOverlays } = program;
  const facts = [hasOverlays, ...Object.values(FACTS).map((holds) => holds(program))];
  return [target.name, output.kind, codePage, facts.map(Number).join('')].join('-');
}
