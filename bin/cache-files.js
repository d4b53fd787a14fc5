// Files that only save time. Each begins with a stamp that tells what it was made from; if it is stale, missing or
// cannot be written, the work is done without it.
const fs = require('node:fs');
const path = require('node:path');

function isWritable(folder) {
  try {
    fs.accessSync(folder, fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Caches hold code, so the place for an installation that cannot be written to is one that only the user can write. */
function cacheFolder(dist) {
  if (isWritable(dist)) return dist;
  const { env } = process;
  const own = env.XDG_CACHE_HOME || env.LOCALAPPDATA || (env.HOME && path.join(env.HOME, '.cache'));
  return own ? path.join(own, 'kilowatt') : dist;
}

function stampOf(files) {
  const stamps = files.map((file) => {
    const { size, mtimeMs, ctimeMs } = fs.statSync(file, { throwIfNoEntry: false }) ?? {};
    return `${file}:${size}:${mtimeMs}:${ctimeMs}`;
  });
  return stamps.join('\n');
}

function openCache(dist, name, stampText) {
  const file = path.join(cacheFolder(dist), `.${name}-${process.version}-${process.arch}.cache`);
  const text = Buffer.from(stampText);
  // Padded with at least one zero, so that what follows is aligned and nothing has to copy it.
  const stamp = Buffer.concat([text], (text.length + 8) & ~7);
  return {
    read() {
      try {
        const bytes = fs.readFileSync(file);
        return stamp.equals(bytes.subarray(0, stamp.length)) ? bytes.subarray(stamp.length) : undefined;
      } catch {
        return undefined;
      }
    },
    write(bytes) {
      const draft = `${file}.${process.pid}`;
      try {
        fs.mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
        fs.writeFileSync(draft, Buffer.concat([stamp, bytes]), { flush: true });
        fs.renameSync(draft, file);
      } catch {
        fs.unlink(draft, () => {});
      }
    },
  };
}

exports.openCache = openCache;
exports.stampOf = stampOf;
