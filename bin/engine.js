// V8's defaults suit a server. In a build, most of what they would have it optimise is over before that pays.
const { setFlagsFromString } = require('node:v8');

const FLAGS = [
  // Optimised code then comes sooner, for less work.
  '--max-inlined-bytecode-size-cumulative=100',
  '--no-turbo-loop-peeling',
  '--no-turbo-loop-rotation',
  '--no-turbo-loop-variable',
  '--no-turbo-store-elimination',
  '--no-turbo-inline-array-builtins',
  // Whether an object lives on depends on the stage of the build, not on where it is made.
  '--no-allocation-site-pretenuring',
  '--heap-growing-percent=200',
];

/** Touching new memory costs a small build more than collecting a small heap often. */
const SMALL_BUILD = '--semi-space-growth-factor=1 --no-parallel-scavenge';
const LARGE_BUILD = '--semi-space-growth-factor=8 --parallel-scavenge';

/** V8 complains of a flag that it does not know, so only the versions that were tried get any. */
const flags = { 20: [...FLAGS, '--interrupt-budget=135000'], 24: FLAGS }[Number.parseInt(process.versions.node)];

exports.tuneForCompiling = () => {
  if (flags) setFlagsFromString([...flags, SMALL_BUILD].join(' '));
};

exports.tuneForLargeBuild = () => {
  if (!flags) return;
  setFlagsFromString(LARGE_BUILD);
  // A code cache is good only under the flags that it was taken with.
  process.prependOnceListener('exit', () => setFlagsFromString(SMALL_BUILD));
};
