import { Command } from 'commander';
import { printable } from '../io/write/printable.js';
import * as flags from './flags.js';
import { Session } from './session.js';
import { withoutPassword } from './terminal.js';

interface Definition {
  name: string;
  summary: string;
  setUp: ((command: Command) => void)[];
  examples: string[];
  /** Imported only when the command runs. */
  load(): Promise<{ run(session: Session, flags: never, ...operands: string[]): Promise<void> }>;
}

const LABELS_HELP = `
Labels are a label file, a saved fit, FILE:COLUMN of a table or network,
or the name of an attribute of the network being read.`;

const COMMANDS: Definition[] = [
  {
    name: 'fit',
    summary: 'find communities, and write a label for each node',
    setUp: [flags.addFitFlags, flags.addReaderFlags, flags.addCommonFlags],
    examples: [
      'friends.csv -k 2',
      'blogs.gml --report blogs.html --save blogs.fit',
      'blogs.gml --start blogs.fit --method bp -o -',
      'friends.csv --nodes pupils.csv --covariate same:school',
      'huge.txt.gz --grouped',
    ],
    load: () => import('./commands/fit.js'),
  },
  {
    name: 'select',
    summary: 'compare numbers of communities',
    setUp: [flags.addSelectFlags, flags.addReaderFlags, flags.addCommonFlags],
    examples: ['friends.csv', 'friends.csv --criterion clbic --candidates 1-8 -o labels.csv'],
    load: () => import('./commands/select.js'),
  },
  {
    name: 'test',
    summary: 'test whether a block model explains a network',
    setUp: [flags.addTestFlags, flags.addReaderFlags, flags.addCommonFlags],
    examples: ['friends.csv -k 3', 'friends.csv --labels friends.communities.csv --test spectral'],
    load: () => import('./commands/goodness.js'),
  },
  {
    name: 'sample',
    summary: 'draw a random network with known communities',
    setUp: [flags.addSampleFlags, flags.addCommonFlags],
    examples: [
      '-n 1000 -k 3 --mean-degree 10 --out-in-ratio 0.1 -o net.csv --labels truth.csv',
      '--sizes 50,50 --connectivity 0.3,0.05/0.05,0.3 | blockfit fit -',
      '--model grouped -n 2000 --groups 4 -o net.csv',
    ],
    load: () => import('./commands/sample.js'),
  },
  {
    name: 'compare',
    summary: 'measure how well two labellings agree',
    setUp: [
      (command) =>
        command
          .argument('<first>', 'a label file, a saved fit, or FILE:COLUMN of a table or network')
          .argument('<second>', 'the same'),
      flags.addCommonFlags,
    ],
    examples: ['net.communities.csv truth.csv', 'blogs.fit blogs.gml:value'],
    load: () => import('./commands/compare.js'),
  },
  {
    name: 'info',
    summary: 'describe a network as it is read',
    setUp: [flags.addReaderFlags, flags.addInfoFlags, flags.addCommonFlags],
    examples: ['friends.csv', 'friends.csv --nodes pupils.csv --labels school'],
    load: () => import('./commands/info.js'),
  },
  {
    name: 'worker',
    summary: 'serve grouped fits and simulations from Redis',
    setUp: [flags.addWorkerFlags],
    examples: ['--redis redis://localhost:6379'],
    load: () => import('./commands/worker.js'),
  },
];

function addCommand(program: Command, { name, summary, setUp, examples, load }: Definition): void {
  const command = program.command(name).description(summary);
  for (const add of setUp) add(command);
  if (command.options.some((option) => option.flags.endsWith('labels>')))
    command.addHelpText('after', LABELS_HELP);
  command
    .helpOption('-h, --help', 'show this help')
    .showHelpAfterError(`See 'blockfit ${name} --help'.`)
    .addHelpText('after', `\nExamples:${examples.map((text) => `\n  blockfit ${name} ${text}`).join('')}`)
    .action(async () => {
      const session = new Session(command, command.opts());
      const { run } = await load();
      await session.perform(() => run(session, command.opts() as never, ...command.args));
    });
}

export function buildProgram(): Command {
  const program = new Command('blockfit')
    .description('Find communities in networks by fitting stochastic block models.')
    .version(require('../../package.json').version)
    .exitOverride()
    .showHelpAfterError("See 'blockfit --help'.")
    .configureOutput({
      // Only the line break before a suggestion is commander's own.
      outputError: (text, write) =>
        write(
          `${printable(
            withoutPassword(text)
              .trimEnd()
              .replace(/\n(?=\(Did you mean)/, ' '),
          )}\n`,
        ),
    })
    .addHelpText(
      'after',
      `
Examples:
  blockfit fit friends.csv --report friends.html
  blockfit fit friends.csv -k 2
  blockfit compare friends.communities.csv pupils.csv:school
  blockfit help fit`,
    );
  for (const definition of COMMANDS) addCommand(program, definition);
  return program;
}
