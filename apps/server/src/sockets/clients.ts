import { createHash } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import ipaddr from 'ipaddr.js';

/**
 * Whom a connection's limits are counted for: a hash of its address, or of its /64 network, which is what one
 * IPv6 customer gets. Behind `proxies` trusted proxies, that is the address which the outermost of them saw.
 */
export function identifyClient({ headers, socket }: IncomingMessage, proxies: number): string {
  const forwarded = String(headers['x-forwarded-for'] ?? '')
    .split(',')
    .map((entry) => entry.trim())
    .filter(Boolean);
  // Anything further left is the client's own word.
  const address = [...forwarded, socket.remoteAddress ?? '']
    .slice(-1 - proxies)[0]!
    .replace(/^\[(.*)\](:\d+)?$|^([\d.]+):\d+$/, '$1$3');
  const bytes = ipaddr.isValid(address) ? ipaddr.process(address).toByteArray().slice(0, 8) : [];
  return createHash('sha256').update(Uint8Array.from(bytes)).digest('hex').slice(0, 16);
}
