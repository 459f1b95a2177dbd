import { expect, test } from 'vitest';
import { identifyClient } from './clients.ts';

const client = (remoteAddress, forwarded, proxies = 0) =>
  identifyClient({ socket: { remoteAddress }, headers: { 'x-forwarded-for': forwarded } }, proxies);

test('only a trusted proxy names the client', () => {
  const direct = client('192.0.2.7');
  expect(client('127.0.0.1', '192.0.2.7')).not.toBe(direct);
  for (const same of [
    client('::ffff:192.0.2.7'),
    client('127.0.0.1', '198.51.100.1, 192.0.2.7:4711', 1),
    client('127.0.0.1', '192.0.2.7, 10.0.0.1', 2),
    client('192.0.2.7', undefined, 1),
  ])
    expect(same).toBe(direct);
});

test('an IPv6 network of 64 bits is one client', () => {
  expect(client('2001:db8::1')).toBe(client('127.0.0.1', '[2001:db8::ffff:2]:80', 1));
  expect(client('2001:db8::1')).not.toBe(client('2001:db8:0:1::1'));
});
