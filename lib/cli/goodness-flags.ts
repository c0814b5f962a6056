// The flags of the test of fit.
import { type Command, Option } from 'commander';
import * as parse from './parsers.js';

export function addTestFlags(command: Command): void {
  command
    .optionsGroup('Test:')
    .option('--labels <labels>', 'the communities to test (default: fit them first)')
    .addOption(new Option('-k <n>', 'how many to fit').argParser(parse.number).conflicts('labels'))
    .addOption(
      new Option('--model <name>', 'the plain model (default) or the degree-corrected one').choices([
        'sbm',
        'dcsbm',
      ]),
    )
    .addOption(
      new Option(
        '--test <name>',
        'for sbm: deviation (default) notices misplaced nodes, spectral merged blocks',
      ).choices(['deviation', 'spectral', 'homogeneity']),
    )
    .option(
      '--covariate <kind:column>',
      'test the model with covariates, as for fit; repeatable',
      parse.repeated,
    )
    .option('--bootstrap <draws>', 'simulated networks; 0 for the large-sample law', parse.number);
}
