// `npm test`: installs what is missing, then runs lint, types and every test. Arguments go to Vitest, which then runs alone.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { installAndBuild, root, run } from './install.js';

const args = process.argv.slice(2);

installAndBuild();
// Lint and types need none of this, and are checked meanwhile.
const setup = once(spawn('tools/windows/setup', ['chromium'], { cwd: root, stdio: 'inherit' }), 'exit');

// The store needs a newer Node than the command line does. npm may not have run the script that fetches it.
const nodePackage = path.join(root, 'node_modules', 'node');
const node = path.join(nodePackage, 'bin', 'node');
if (!fs.existsSync(node)) run(process.execPath, ['installArchSpecificPackage.js'], { cwd: nodePackage });

const checks = args.length === 0 ? ['lint', 'typecheck'] : [];
const passed = checks.every(
  (script) => spawnSync('npm', ['run', script], { cwd: root, stdio: 'inherit' }).status === 0,
);
const [setupStatus] = await setup;
if (!passed || setupStatus !== 0) process.exit(1);
run(node, ['node_modules/vitest/vitest.mjs', 'run', ...args]);
