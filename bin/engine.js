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
const SMALL_BUILD = ['--semi-space-growth-factor=1', '--no-parallel-scavenge', '--turbo-escape'];
const LARGE_BUILD = ['--semi-space-growth-factor=8', '--parallel-scavenge', '--no-turbo-escape'];

/** V8 complains of a flag that it does not know, so only the versions that were tried get any. */
const flags = {
  // In a large build nearly all that runs gets optimised in the end, so the sooner the better.
  20: { small: [...SMALL_BUILD, '--interrupt-budget=135000'], large: [...LARGE_BUILD, '--interrupt-budget=16000'] },
  24: { small: SMALL_BUILD, large: LARGE_BUILD },
}[Number.parseInt(process.versions.node)];

const setFlags = (list) => setFlagsFromString(list.join(' '));

exports.tuneForCompiling = () => {
  if (flags) setFlags([...FLAGS, ...flags.small]);
};

exports.tuneForLargeBuild = () => {
  if (!flags) return;
  setFlags(flags.large);
  // A code cache is good only under the flags that it was taken with.
  process.prependOnceListener('exit', () => setFlags(flags.small));
};
