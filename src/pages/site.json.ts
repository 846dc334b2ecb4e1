import type { APIRoute } from 'astro';
import { sitePath } from '../widgets/site-path.ts';

/** Tells `ci-notebook` the path that this build must be served at. */
export const GET: APIRoute = () => Response.json({ base: sitePath('/') });
