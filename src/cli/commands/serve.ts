import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { InputError } from '../../corpus/problem';
import { wholeNumber } from '../arguments';
import { warn } from '../terminal';

/** A browser keeps work under the address, port included, so the server never moves to another port by itself. */
const PORT = 4747;

async function listen(handler: RequestListener, host: string, port: number): Promise<Server> {
  const server = createServer(handler).listen(port, host);
  await once(server, 'listening');
  return server;
}

function portError(error: unknown, port: number): unknown {
  const { code } = error as NodeJS.ErrnoException;
  if (code === 'EACCES') return new InputError(`Permission to use port ${port} is denied.`);
  if (code !== 'EADDRINUSE') return error;
  return new InputError(
    `Port ${port} is in use: if Brillig is already running, open http://localhost:${port}, and otherwise stop the program that has it.`,
  );
}

async function serve({ port }: { port: number }): Promise<void> {
  const folder = join(dirname(fileURLToPath(import.meta.url)), '..', 'app');
  if (!existsSync(join(folder, 'index.html'))) throw new InputError('The app has not been built: run "npm run build".');
  const { default: sirv } = await import('sirv');
  // `dev` looks files up on each request and has the browser revalidate them, so an upgrade shows at once.
  const handler = sirv(folder, { dev: true, etag: true, single: true, ignores: [/\.\w+$/] });

  const server = await listen(handler, '127.0.0.1', port).catch((error: unknown) =>
    Promise.reject(portError(error, port)),
  );
  const { port: actual } = server.address() as AddressInfo;
  // Browsers try localhost's IPv6 address first, so another program there would answer in our place.
  await listen(handler, '::1', actual).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'EADDRINUSE') return;
    server.close();
    throw portError(error, actual);
  });
  if (actual !== PORT) warn(`Projects saved at http://localhost:${PORT} are not visible from another port.`);
  process.stdout.write(`Brillig is running at http://localhost:${actual}\nPress Ctrl+C to stop.\n`);
}

export function serveCommand(): Command {
  return new Command('serve')
    .description('serve the app on this computer (the default command)')
    .option('-p, --port <number>', 'the port; saved projects belong to it', wholeNumber(0, 65535), PORT)
    .action(serve);
}
