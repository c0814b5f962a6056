import type { Command } from 'commander';
import { BlockfitError } from '../errors.js';

export function misuse(message: string): BlockfitError {
  return new BlockfitError('INVALID_ARGUMENT', message);
}

/** The flag of an option of the library, such as --max-k for maxK and --nodes-header for nodes.header. */
export function flagOf(name: string): string {
  if (name === 'k') return '-k';
  if (name === 'nodes.idColumn') return '--id-column';
  if (name === 'threshold.quantile') return '--quantile';
  return `--${name.replace('.', '-').replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** Quoted text, which is the user's; a name in backticks; the subject of "Expected"; a camelCase word. */
const MENTION =
  /(?<!\w)'(?:[^'\\]|\\.)*'|`([\w.]+)`( to (?:true or false|false or true))?|(?<=^Expected )([\w.]+)(?=,? )|(?<=^| )([a-z]+[A-Z]\w*)(?=[ ,;]|$)/g;

/** Rewrites the library's names of options as the flags that `command` has for them. */
export function withFlags(message: string, command: Command): string {
  const known = new Set(command.options.flatMap(({ long, short }) => [long, short]));
  const plain = message
    .replace(/, got undefined$/, ', but it is missing')
    .replace(/`[\w.]+` \((-[^)]+)\)/g, '$1')
    .replace('one of degreeParameters, ', 'one of ')
    .replace(
      'not keep; give `features` again, or null for none',
      'not keep; give --feature-vectors and any --features again, or --no-features',
    )
    .replace('give `features` again, or null for none', 'give them with --nodes, or give --no-features')
    .replace('give `covariates` again', 'give --covariate again for each')
    // The flag --start gives labels, and the reader's `start` is a time.
    .replace(/^Expected `start`/, 'Expected `windowStart`')
    .replace('give connectivity', 'give `connectivity`');
  return plain.replace(
    MENTION,
    (whole, ticked?: string, choice?: string, subject?: string, word?: string) => {
      const flag = flagOf(ticked ?? subject ?? word ?? '');
      if (!known.has(flag)) return whole;
      return choice ? `${flag} or --no-${flag.slice(2)}` : flag;
    },
  );
}

/** Anywhere but after --redis, an address would be taken for a name, and repeated with its password. */
export function checkRedisPlacement(args: readonly string[]): void {
  const isStray = (arg: string, i: number): boolean =>
    /rediss?:\/\//i.test(arg) && args[i - 1] !== '--redis' && !arg.startsWith('--redis=');
  const takesRedis = ['fit', 'simulate', 'worker'].includes(args[0]) && !args.includes('--');
  const isMisplaced = (arg: string, i: number): boolean =>
    /^--redis(=|$)/.test(arg) && (!takesRedis || args[i - 1] === '--redis');
  if (args.some(isStray) || args.some(isMisplaced))
    throw misuse('The address of Redis belongs after --redis, in the commands fit, simulate and worker');
}

/** Refuses a flag that would be ignored. */
export function refuseFlags(flags: object, names: readonly string[], why: string): void {
  for (const [name, value] of Object.entries(flags)) {
    if (value === undefined || !names.includes(name)) continue;
    throw misuse(`${value === false ? flagOf(`no.${name}`) : flagOf(name)} ${why}`);
  }
}
