// Pipes 10,000 squares through a server, where the arena shows them live as "example". Pass the server's address.
import { answersIn, generateSequence } from 'squarena';
import { connect } from 'squarena/client';

const client = connect(process.argv[2] ?? 'http://127.0.0.1:3000');
const sides = generateSequence('uniform', { count: 10_000, max: 0.01 });
const options = { algorithm: 'hybrid', container: { width: 1, height: 1 }, name: 'example' };
for await (const batch of client.pack(sides, options)) {
  for (const answer of answersIn(batch)) console.log(JSON.stringify(answer));
}
client.close();
