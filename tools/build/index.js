// Brings dist/ up to date: `node tools/build/index.js [node] [renderer]`. Several of these may run at once.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const SHARED = ['package.json', 'package-lock.json', 'tsconfig.json', 'tools/build', 'compiler', 'designer'];
const SOURCES = {
  node: [...SHARED, 'app', 'main'],
  renderer: [...SHARED, 'app/api', 'renderer', 'resources/icons', 'docs'],
};

const root = fileURLToPath(new URL('../..', import.meta.url));
const dist = path.join(root, 'dist');

function lastChange(file) {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  const inner = stats?.isDirectory() ? fs.readdirSync(file).map((name) => lastChange(path.join(file, name))) : [];
  return Math.max(stats?.mtimeMs ?? 0, ...inner);
}

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

async function takeLock(file) {
  for (;;) {
    try {
      return fs.writeFileSync(file, String(process.pid), { flag: 'wx' });
    } catch (error) {
      if (error.code !== 'EEXIST') throw error;
      const holder = await fs.promises.readFile(file, 'utf8').catch(() => '');
      if (holder && !isRunning(Number(holder))) fs.rmSync(file, { force: true });
      else await delay(100);
    }
  }
}

/** One build leaves the caches that make the next ones start faster. */
function fillCaches() {
  const scratch = fs.mkdtempSync(path.join(tmpdir(), 'kilowatt-'));
  const command = ['bin/kilowatt.js', 'build', 'resources/warm-up.bas', '-o', scratch];
  spawnSync(process.execPath, command, { cwd: root, stdio: 'ignore' });
  fs.rmSync(scratch, { recursive: true, force: true });
}

function update(part) {
  const stamp = path.join(dist, `.${part}.stamp`);
  const state = String(Math.max(...SOURCES[part].map((source) => lastChange(path.join(root, source)))));
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === state) return true;
  fs.rmSync(stamp, { force: true });
  const { status } = spawnSync(process.execPath, [path.join(root, 'tools', 'build', `${part}.js`)], {
    stdio: ['ignore', 2, 2],
  });
  if (status === 0) fs.writeFileSync(stamp, state);
  if (status === 0 && part === 'node') fillCaches();
  return status === 0;
}

const lock = path.join(dist, '.lock');
fs.mkdirSync(dist, { recursive: true });
await takeLock(lock);
try {
  const parts = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SOURCES);
  process.exitCode = parts.every(update) ? 0 : 1;
} finally {
  fs.rmSync(lock, { force: true });
}
