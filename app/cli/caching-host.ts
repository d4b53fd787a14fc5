import fs from 'node:fs';
import path from 'node:path';

import { openCache } from '../../bin/cache-files.js';
import { tuneForLargeBuild } from '../../bin/engine.js';
import type { CompilerHost } from '../../compiler/api.ts';
import { diskHost, packageRoot } from '../build/disk-host.ts';
import { fromTableFile, toTableFile } from './table-file.ts';

/** In bytes. */
const SMALL_SOURCE = 100_000;

function filesIn(folder: string): string[] {
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) => (entry.isDirectory() ? filesIn(`${folder}/${entry.name}`) : `${folder}/${entry.name}`));
}

function remember<Data>(folder: string, make: () => Data): Data {
  const dist = path.join(packageRoot(), 'dist');
  // Another version of the compiler may make other data.
  const cache = openCache(dist, path.basename(folder), [path.join(dist, 'cli-build.cjs'), ...filesIn(folder)]);
  try {
    const kept = cache.read();
    if (kept) return fromTableFile(kept) as Data;
  } catch {
    // A damaged cache is made again.
  }
  const data = make();
  cache.write(toTableFile(data));
  return data;
}

/** For a process that builds once and ends. */
export function cachingHost(): CompilerHost {
  const disk = diskHost();
  let sourceSize = 0;
  const readFile: CompilerHost['readFile'] = (file) => {
    const content = disk.readFile(file);
    if (content && sourceSize <= SMALL_SOURCE && !file.startsWith(disk.resourcesPath)) {
      sourceSize += content.length;
      if (sourceSize > SMALL_SOURCE) tuneForLargeBuild();
    }
    return content;
  };
  return { ...disk, readFile, remember };
}
