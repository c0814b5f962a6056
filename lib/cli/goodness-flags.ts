// The flags of the test of fit.
import { type Command, Option } from 'commander';
import * as parse from './parsers.js';

export function addTestFlags(command: Command): void {
  command
    .optionsGroup('Test:')
    .option('--labels <labels>', 'the communities to test (default: fit them first)')
    .addOption(new Option('-k <n>', 'how many to fit').argParser(parse.number).conflicts('labels'))
    .addOption(
      new Option('--test <name>', 'deviation notices misplaced nodes, spectral merged blocks')
        .choices(['deviation', 'spectral'])
        .default('deviation'),
    )
    .option('--bootstrap <draws>', 'simulated networks; 0 for the large-sample law', parse.number);
}
