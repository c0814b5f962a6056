import { Command } from 'commander';
import { printable } from '../io/write/printable.js';
import * as flags from './flags.js';
import { arrangeHelp } from './help.js';
import { Session } from './session.js';
import { withoutPassword } from './terminal.js';

interface Definition {
  name: string;
  summary: string;
  setUp: ((command: Command) => void)[];
  examples: string[];
  /** The flags that help opens with. */
  mostUsed?: string[];
  /** Closes the help. */
  remark?: string;
  /** Imported only when the command runs. */
  load(): Promise<{ run(session: Session, flags: never, ...operands: string[]): Promise<void> }>;
}

const LABELS_HELP = `
Labels are a label file, a saved fit, FILE:COLUMN of a table or network,
or the name of an attribute of the network being read.
A file may list a community, or a node and its communities, on each line. To say
which, write FILE:lines=communities, :lines=named-communities or :lines=nodes.`;

const STUDY_HELP = `
A study names a sampler, the methods to run on each network, and values to vary.
The sampler gets those that are its options, and "$name" puts one anywhere:
  { "grid": { "meanDegree": [4, 8, 16], "k": [2, 5] },
    "sample": { "name": "sampleSbm", "options": { "nodeCount": 1000, "outInRatio": 0.1 } },
    "methods": { "default": { "name": "fit" },
                 "told": { "name": "fit", "options": { "k": "$k" } } } }`;

const COMMANDS: Definition[] = [
  {
    name: 'fit',
    summary: 'find communities, say what they are, and label each node',
    setUp: [flags.addFitFlags, flags.addReaderFlags, flags.addCommonFlags],
    examples: [
      'friends.csv',
      'friends.csv --nodes pupils.csv --report friends.html',
      'routes.csv --weighted -k 6 -o regions.csv',
      'mail.csv --time sent --window week --report mail.html',
      'embeddings.csv --vectors --metric cosine',
    ],
    mostUsed: ['--report', '--nodes', '-k', '--level', '--output', '--weighted', '--directed', '--columns'],
    load: () => import('./commands/fit.js'),
  },
  {
    name: 'predict',
    summary: 'list likely missing links, and measure how well they are predicted',
    setUp: [flags.addPredictFlags, flags.addReaderFlags, flags.addCommonFlags],
    examples: [
      'friends.csv',
      'friends.csv --combined --top 1000 -o links.csv',
      'friends.csv --pairs candidates.csv --no-auc',
    ],
    mostUsed: ['--combined', '--top', '--for', '--pairs', '--output', '--no-auc'],
    load: () => import('./commands/predict.js'),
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
      '--model lfr -n 100000 --mixing 0.3 -o net.csv --labels truth.csv',
    ],
    load: () => import('./commands/sample.js'),
  },
  {
    name: 'simulate',
    summary: 'run a study on many random networks, here or on workers',
    setUp: [flags.addSimulateFlags, flags.addCommonFlags],
    examples: [
      'study.json --runs 200 -o runs.csv',
      'study.json --grid nodeCount=500,2000 --checkpoint study.jsonl --report study.html',
      'study.json --redis',
    ],
    remark: STUDY_HELP,
    load: () => import('./commands/simulate.js'),
  },
  {
    name: 'compare',
    summary: 'measure how well two labellings agree',
    setUp: [
      (command) =>
        command
          .argument('<first>', 'a label file, a saved fit, or FILE:COLUMN of a table or network')
          .argument('<second>', 'the same')
          .option('--overlap', 'communities may overlap'),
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

function addCommand(program: Command, definition: Definition, args: readonly string[]): void {
  const { name, summary, setUp, examples, mostUsed, remark, load } = definition;
  const shown = examples.map((text) => `\n  blockfit ${name} ${text}`).join('');
  const command = program.command(name).summary(summary).description(`${summary}\n\nExamples:${shown}`);
  for (const add of setUp) add(command);
  const isBrief = mostUsed !== undefined && args.includes('-h');
  arrangeHelp(command, mostUsed ?? [], isBrief);
  if (!isBrief && command.options.some((option) => option.flags.endsWith('labels>')))
    command.addHelpText('after', LABELS_HELP);
  if (remark) command.addHelpText('after', remark);
  command
    .helpOption('-h, --help', mostUsed ? 'show this help; -h shows only its start' : 'show this help')
    .showHelpAfterError(`See 'blockfit ${name} --help'.`)
    .action(async () => {
      const session = new Session(command, command.opts());
      const { run } = await load();
      await session.perform(() => run(session, command.opts() as never, ...command.args));
    });
}

export function buildProgram(args: readonly string[] = []): Command {
  const program = new Command('blockfit')
    .description(`Find communities in networks by fitting stochastic block models.

Start here:
  blockfit fit friends.csv                        find and name the communities
  blockfit fit friends.csv --report friends.html  explore them in a browser
  blockfit fit -h                                 the most used flags`)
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
    });
  for (const definition of COMMANDS) addCommand(program, definition, args);
  return program;
}
