import { once } from 'node:events';
import { connect, createServer, type Server } from 'node:net';

/** Lighthouse's "slow 4G". */
const ROUND_TRIP_MS = 150;
const BYTES_PER_MS = 1_600_000 / 8 / 1000;
const PACKET = 4096;

/** A proxy to a loopback port over a slow line. Unlike DevTools, it slows frames too. */
export async function throttled(port: number): Promise<Server> {
  let lineFreeAt = 0;
  const proxy = createServer((client) => {
    const upstream = connect(port, '127.0.0.1');
    client.setNoDelay().on('data', (data) => setTimeout(() => upstream.write(data), ROUND_TRIP_MS));
    upstream.on('data', async (data: Buffer) => {
      upstream.pause();
      for (let start = 0; start < data.length && !client.destroyed; start += PACKET) {
        const packet = data.subarray(start, start + PACKET);
        lineFreeAt = Math.max(lineFreeAt, performance.now()) + packet.length / BYTES_PER_MS;
        await new Promise((resolve) => setTimeout(resolve, lineFreeAt - performance.now()));
        client.write(packet);
      }
      upstream.resume();
    });
    client.on('error', () => upstream.destroy()).on('close', () => upstream.destroy());
    upstream.on('error', () => client.destroy());
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  return proxy;
}
