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

/** By the bytes of source read so far. Each size has the flags of the smaller ones, but for those that it sets anew. */
const SIZES = [
  // Touching new memory costs a small build more than collecting a small heap often.
  { from: 0, flags: '--semi-space-growth-factor=1 --no-parallel-scavenge --turbo-escape', budget: 135_000 },
  { from: 100_000, flags: '--semi-space-growth-factor=8 --parallel-scavenge' },
  // By now nearly all that runs gets optimised in the end, so the sooner and the more cheaply the better.
  { from: 1_200_000, flags: '--no-turbo-escape', budget: 16_000 },
];

/** V8 complains of a flag that it does not know, so only the versions that were tried get any. */
const version = Number.parseInt(process.versions.node);
const isKnown = version === 20 || version === 24;

function tuneFor({ flags, budget }) {
  setFlagsFromString(budget && version === 20 ? `${flags} --interrupt-budget=${budget}` : flags);
}

exports.tuneForCompiling = () => {
  if (!isKnown) return;
  setFlagsFromString(FLAGS.join(' '));
  tuneFor(SIZES[0]);
};

let nextSize = 1;

exports.tuneForSource = (bytes) => {
  for (; isKnown && bytes >= SIZES[nextSize]?.from; nextSize++) {
    tuneFor(SIZES[nextSize]);
    // A code cache is good only under the flags that it was taken with.
    if (nextSize === 1) process.prependOnceListener('exit', () => tuneFor(SIZES[0]));
  }
};
