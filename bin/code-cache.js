// Loads the bundles in dist/ with V8's code cache, so that a build does not begin by compiling the compiler.
const { isAscii } = require('node:buffer');
const fs = require('node:fs');
const path = require('node:path');
const { Script } = require('node:vm');
const { openCache, stampOf } = require('./cache-files.js');

const HEAD = '(function (module, exports, require, __dirname) {';
const TAIL = '\n})';

/** Read into its place between the two, as each copy of a bundle takes milliseconds. */
function wrappedSource(file) {
  const descriptor = fs.openSync(file);
  const { size } = fs.fstatSync(descriptor);
  const bytes = Buffer.allocUnsafeSlow(HEAD.length + size + TAIL.length);
  for (let done = 0, count = 1; done < size && count > 0; done += count)
    count = fs.readSync(descriptor, bytes, HEAD.length + done, size - done, done);
  fs.closeSync(descriptor);
  bytes.write(HEAD);
  bytes.write(TAIL, HEAD.length + size);
  return bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');
}

/** A cache holds only the functions that ran before it was taken, so each `purpose` has its own. */
function loadBundle(file, purpose) {
  const folder = path.dirname(file);
  const cache = openCache(folder, `${path.basename(file)}-${purpose}`, stampOf([file]));
  const cachedData = cache.read();
  const script = new Script(wrappedSource(file), { filename: file, cachedData });
  if (!cachedData || script.cachedDataRejected) {
    process.once('exit', (status) => status === 0 && cache.write(script.createCachedData()));
  }

  const module = { exports: {} };
  const requireFromBundle = (name) =>
    name.startsWith('./') ? loadBundle(path.join(folder, name), purpose) : require(name);
  script.runInThisContext()(module, module.exports, requireFromBundle, folder);
  return module.exports;
}

exports.loadBundle = loadBundle;
