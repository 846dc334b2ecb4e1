import { parseArgs } from 'node:util';

const DEFAULT_PORT = 4321;
const DEFAULT_HOST = '127.0.0.1';
const HIGHEST_PORT = 65_535;

export const USAGE = `Usage: ci-notebook [--port N] [--host H]
       ci-notebook --out DIR

Serves CI Notebook, or copies it for a static host.

  -p, --port N    Port to serve on (default ${DEFAULT_PORT}; 0 picks a free one)
      --host H    Address to serve on (default ${DEFAULT_HOST}; 0.0.0.0 lets other devices connect)
      --out DIR   Copy the site into DIR, which must be new or empty
  -h, --help      Show this help
  -v, --version   Show the version`;

const FLAGS = {
  port: { type: 'string', short: 'p' },
  host: { type: 'string' },
  out: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

interface Flags {
  port?: string;
  host?: string;
  out?: string;
  help?: boolean;
  version?: boolean;
}

interface Options extends Omit<Flags, 'port'> {
  port: number;
  host: string;
}

function readFlags(args: string[]): Flags {
  try {
    return parseArgs({ args, options: FLAGS }).values;
  } catch (error) {
    throw new Error(`${(error as Error).message}\nRun ci-notebook --help for the options.`, { cause: error });
  }
}

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text);
  throw new Error(`--port needs a whole number from 0 to ${HIGHEST_PORT}, not "${text}".`);
}

export function readOptions(args: string[]): Options {
  const { port, host, ...others } = readFlags(args);
  if (others.out !== undefined && (port ?? host) !== undefined) {
    throw new Error('--out copies the site without serving it, so it takes no --port or --host.');
  }
  if (others.out === '') throw new Error('--out needs the name of a folder.');
  // Node reads an empty host as every network.
  if (host === '') throw new Error('--host needs an address, such as 127.0.0.1.');
  return { ...others, host: host ?? DEFAULT_HOST, port: port === undefined ? DEFAULT_PORT : readPort(port) };
}
