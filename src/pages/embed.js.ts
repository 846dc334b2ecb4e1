import type { APIRoute } from 'astro';
import { build } from 'esbuild';

/** A classic script at a fixed address, which any page can load without CORS. */
export const GET: APIRoute = async () => {
  const { outputFiles } = await build({
    entryPoints: ['src/widgets/embed/element.ts'],
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
    write: false,
  });
  return new Response(outputFiles[0]?.text, { headers: { 'Content-Type': 'text/javascript' } });
};
