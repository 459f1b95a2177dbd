import { type Command, Option } from 'commander';
import { example } from '../../usage.ts';

export function defineServe(program: Command): void {
  program
    .command('serve')
    .description('serve the arena, and host its games')
    .option('--port <number>', 'port to listen on; 0 picks a free one', '3000')
    .option('--host <host>', 'address to listen on', '127.0.0.1')
    .option('--data <folder>', "where games are stored (default: the user's data folder)")
    .addOption(
      new Option('--database <url>', 'store games in PostgreSQL, which several servers may share')
        .env('SQUARENA_DATABASE')
        .conflicts('data'),
    )
    .option(
      '--trust-proxy [count]',
      "take clients' addresses from X-Forwarded-For, as set by this many proxies (default: 1)",
    )
    .option('--address-limits <factor>', 'multiply what one address may use, as for a class or a farm of bots', '1')
    .option('--keep-unranked <days>', 'delete ended games that have no score after this long (default: never)')
    .option('--origin <url...>', 'other addresses at which browsers reach the arena, such as a reverse proxy')
    .option('--time-bank <seconds>', "a bot's thinking time for a whole game; each move adds a second", '60')
    .option('--abandon-after <seconds>', 'end a game or stream in which nothing has moved for this long', '21600')
    .addOption(
      new Option('--log <level>', 'JSON lines on standard error').choices(['info', 'error', 'silent']).default('info'),
    )
    .addHelpText('after', example('squarena serve --port 8080'))
    .action(async (flags) => (await import('./run.ts')).serve(flags));
}
