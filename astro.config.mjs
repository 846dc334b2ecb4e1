import { unified } from '@astrojs/markdown-remark';
import mdx from '@astrojs/mdx';
import { defineConfig } from 'astro/config';
import rehypeKatex from 'rehype-katex';
import remarkMath from 'remark-math';
import { afterBuild } from './src/layouts/build/after-build.ts';
import { failOnBadTex, failOnStrayDollars } from './src/layouts/markdown/check-maths.ts';
import { keepMathsWhole } from './src/layouts/markdown/keep-maths-whole.ts';

export default defineConfig({
  base: process.env.BASE_PATH || '/',
  outDir: 'dist/site',
  trailingSlash: 'ignore',
  compressHTML: true,
  devToolbar: { enabled: false },
  integrations: [mdx(), afterBuild()],
  markdown: {
    syntaxHighlight: false,
    processor: unified({
      remarkPlugins: [remarkMath, failOnStrayDollars],
      rehypePlugins: [rehypeKatex, failOnBadTex, keepMathsWhole],
    }),
  },
  vite: {
    // An inlined font would be sent with every page's stylesheet, whether or not a formula uses it.
    build: { assetsInlineLimit: 0 },
    worker: { format: 'es' },
  },
});
