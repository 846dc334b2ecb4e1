// What each dependency costs: all the widgets in one gzipped bundle, less the same bundle without it.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { report } from '../support/bench.ts';
import { ROOT } from '../support/site.ts';

async function bundleWithout(external) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: ['src/widgets/wake.ts'],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
    external: [...external, '*?url', '*?raw', '*?worker'],
  });
  return { kilobytes: gzipSync(outputFiles[0].contents).length / 1000, metafile };
}

const whole = await bundleWithout([]);
const packages = Object.entries(whole.metafile.inputs)
  .filter(([file]) => file.startsWith('src/'))
  .flatMap(([, { imports }]) => imports.filter(({ path }) => path.includes('node_modules/')))
  .map(({ original }) => /^(@[^/]+\/)?[^/]+/.exec(original)[0]);
// The modules of @stdlib, and those of D3, share so much that they are weighed together.
const groups = Map.groupBy(new Set(packages), (name) => name.replace(/^(@stdlib\/|d3-).*/, '$1*'));

const costs = [];
for (const [group, names] of groups)
  costs.push([group, whole.kilobytes - (await bundleWithout(names)).kilobytes]);
for (const [group, cost] of costs.sort((a, b) => b[1] - a[1])) report(group, cost, 'kB');
report('Our own code, for every widget and calculation', (await bundleWithout(packages)).kilobytes, 'kB');
