import { serveSite } from '../../support/built-site.ts';

export default async function startServer() {
  const { url, close } = await serveSite({ port: Number(process.env.TEST_PORT ?? 0) });
  process.env.SITE_URL = url;
  return close;
}
