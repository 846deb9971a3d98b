import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Plugin } from 'vite';
import { overrideVaadinConfig } from './vite.generated';

/** Over plain http, browsers take no Brotli. Packing the scripts anew for each would be half the cost of a class's joining. */
const gzip: Plugin = {
  name: 'aktuarium:gzip',
  writeBundle({ dir = '' }, bundle) {
    for (const name of Object.keys(bundle).filter((file) => /\.(js|css)$/.test(file))) {
      writeFileSync(join(dir, `${name}.gz`), gzipSync(readFileSync(join(dir, name)), { level: 9 }));
    }
  },
};

export default overrideVaadinConfig(() => ({ plugins: [gzip] }));
