import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import open from 'open';
import sirv from 'sirv';
import { InputError } from '../core/errors';

export const DEFAULT_PORT = 4173;
const HOST = '127.0.0.1';
const ANY_FREE_PORT = 0;

export interface ServeOptions {
  readonly port?: number;
  readonly open: boolean;
}

export function appFolder(): string {
  const folder = fileURLToPath(new URL('../app', import.meta.url));
  if (!existsSync(folder)) throw new InputError('The app is not built yet. Run “npm run build”.');
  return folder;
}

export async function serve(options: ServeOptions): Promise<void> {
  const folder = appFolder();

  // sirv lists the folder once and answers only for the files on that list.
  const server = createServer(sirv(folder, { etag: true }));
  try {
    await listen(server, options.port ?? DEFAULT_PORT);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (options.port !== undefined) {
      const cause = code === 'EADDRINUSE' ? 'is in use' : `can't be opened (${code})`;
      throw new InputError(`Port ${options.port} ${cause}. Choose another with --port.`);
    }
    await listen(server, ANY_FREE_PORT);
  }

  const address = `http://${HOST}:${(server.address() as AddressInfo).port}/`;
  console.log(`Quotient is at ${address}\nPress Ctrl+C to stop.`);
  if (options.open)
    await open(address).catch(() => console.log('No browser could be started. Open that address in one.'));
}

async function listen(server: Server, port: number): Promise<void> {
  await once(server.listen(port, HOST), 'listening');
}
