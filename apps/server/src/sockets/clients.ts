import { createHash } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import ipaddr from 'ipaddr.js';

/**
 * The id that a connection's limits are counted under: a hash of its address, or of its /64 network, since one
 * IPv6 customer gets a whole /64. Behind `proxies` trusted proxies, it uses the address that the outermost one saw.
 */
export function identifyClient({ headers, socket }: IncomingMessage, proxies: number): string {
  const forwarded = String(headers['x-forwarded-for'] ?? '')
    .split(',')
    .map((entry) => entry.trim())
    .filter(Boolean);
  // Entries further left come from the client itself, and cannot be trusted.
  const address = [...forwarded, socket.remoteAddress ?? '']
    .slice(-1 - proxies)[0]!
    .replace(/^\[(.*)\](:\d+)?$|^([\d.]+):\d+$/, '$1$3');
  const bytes = ipaddr.isValid(address) ? ipaddr.process(address).toByteArray().slice(0, 8) : [];
  return createHash('sha256').update(Uint8Array.from(bytes)).digest('hex').slice(0, 16);
}
