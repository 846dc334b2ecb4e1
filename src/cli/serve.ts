import { once } from 'node:events';
import { createServer } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { responder } from './respond.ts';
import type { Site } from './site.ts';

interface Address {
  host: string;
  port: number;
}

export interface Serving {
  /** The home page. */
  url: string;
  close(): Promise<void>;
}

const EVERY_NETWORK = ['0.0.0.0', '::'];

function whyNotListening({ code, message }: NodeJS.ErrnoException, { host, port }: Address): string {
  switch (code) {
    case 'EADDRINUSE':
      return `Port ${port} is already in use. Choose another with --port, or use --port 0 for any free one.`;
    case 'EACCES':
      return `You do not have permission to use port ${port}. Choose one above 1023 with --port.`;
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return `${host} is not an address of this computer. Check --host, or leave it out.`;
    default:
      return message;
  }
}

export async function serve(site: Site, address: Address): Promise<Serving> {
  const server = createServer(responder(site));
  try {
    await once(server.listen(address), 'listening');
  } catch (error) {
    throw new Error(whyNotListening(error as NodeJS.ErrnoException, address), { cause: error });
  }
  const { port } = server.address() as AddressInfo;
  const host = EVERY_NETWORK.includes(address.host) ? 'localhost' : address.host;
  return {
    url: `http://${isIPv6(host) ? `[${host}]` : host}:${port}${site.base}`,
    async close(): Promise<void> {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
