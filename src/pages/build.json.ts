import type { APIRoute } from 'astro';
import { sitePath } from '../widgets/site-path.ts';

/** Tells the `ci-notebook` command under which path to serve the site. */
export const GET: APIRoute = () => Response.json({ base: sitePath('/') });
