/** The `geodesy` command. It exits with 0 when all went well, 1 when rows failed, and 2 when it did nothing. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { GeodesyError } from '../core/errors';
import { quoted } from '../core/notation/reading';
import { nearestNames } from '../core/spelling';
import { convert } from './convert';
import { inspect, INSPECT_USAGE } from './inspect';
import { describeFailure, isClosedPipe, say } from './messages';
import { convertUsage, USAGE } from './usage';

function print(text: string): number {
  process.stdout.write(text.endsWith('\n') ? text : `${text}\n`);
  return 0;
}

function version(): string {
  return (JSON.parse(readFileSync(join(__dirname, '../../package.json'), 'utf8')) as { version: string }).version;
}

async function run([command, ...args]: string[]): Promise<number> {
  const wantsHelp = args.includes('--help') || args.includes('-h');
  switch (command) {
    case 'convert':
      return wantsHelp ? print(convertUsage()) : convert(args);
    case 'inspect':
      return print(wantsHelp ? INSPECT_USAGE : inspect(args));
    case 'help':
      return args.length > 0 ? run([args[0], '--help']) : print(USAGE);
    case '--help':
    case '-h':
      return print(USAGE);
    case '--version':
    case '-v':
    case '-V':
      return print(version());
    case undefined:
      process.stderr.write(USAGE);
      return 2;
    default:
      throw new GeodesyError('invalid-argument', `${quoted(command)} is not a command. Use convert or inspect.`, {
        suggestions: nearestNames(command, ['convert', 'inspect']),
      });
  }
}

// A failed write is reported to whoever made it, so the stream's own event needs no more than a listener.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

run(process.argv.slice(2)).then(
  (status) => (process.exitCode = status),
  (error: unknown) => {
    if (isClosedPipe(error)) return;
    say(describeFailure(error));
    process.exitCode = 2;
  },
);
