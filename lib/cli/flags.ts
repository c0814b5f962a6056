// The flags of each command, in the groups of its help. Nothing here loads the native core.

import { type Command, Option } from 'commander';
import { FIT_OPTIONS } from '../fit/options.js';
import { JOINS } from '../io/read/vectors/types.js';
import { flagOf } from './messages.js';
import * as parse from './parsers.js';

export { addTestFlags } from './goodness-flags.js';

export { addReaderFlags } from './reader-flags.js';

const COVARIATE_KINDS =
  'same:COLUMN, both:COLUMN, sum:COLUMN, sender:COLUMN, receiver:COLUMN, absdiff:COLUMN, distance:X,Y, logdegree, pairs:FILE or matrix:FILE; repeatable';

export function addCommonFlags(command: Command): void {
  command
    .optionsGroup('General:')
    .option('--seed <n>', 'seed of the random numbers (default: 1)', parse.number)
    .option('--threads <n>', 'most threads to use (default: all cores)', parse.number)
    .option('--json', 'print the answer as JSON')
    .option('-q, --quiet', 'no notes and no progress bar');
}

function addIterationFlags(command: Command): void {
  command
    .option('--init <name>', 'scp, laplacian, spherical, score, assortative, degrees, modularity or random')
    .option('--max-iterations <n>', 'most rounds of the method', parse.number)
    .option('--tolerance <x>', 'when to stop', parse.number);
}

function addOutputFlags(command: Command, byDefault: string): void {
  command
    .optionsGroup('Output:')
    .option('-o, --output <file>', `labels, as .csv, .json or .gexf; '-' is standard output${byDefault}`)
    .option('--no-output', 'write no labels')
    .addOption(
      new Option('--output-format <name>', 'whatever the extension').choices(['csv', 'json', 'gexf']),
    )
    .addOption(
      new Option(
        '--output-rows <name>',
        'what a row of labels stands for (default: memberships with --overlap)',
      ).choices(['nodes', 'memberships']),
    )
    .option('--output-edges <file>', "write each edge's community, as .csv, .json or .gexf")
    .option('--save <file>', 'save the whole fit, for --start and --load')
    .option('--report <file>', 'write a report to explore, as one HTML page')
    .option('--title <text>', "its title (default: the network's file)")
    .option('--no-scripts', 'leave out its scripts, and with them search and zoom')
    .option('--no-test', 'leave the test of fit out of it')
    .option('--node-label <column>', 'the attribute that names nodes in the summary and the report')
    .option('--force', 'allow writing over an input, or over a foreign file at the default path');
}

export function addFitFlags(command: Command): void {
  command
    .optionsGroup('Model:')
    .option('-k <n>', "number of communities (default: 'auto')", parse.blockCounts)
    .option('--model <name>', 'sbm, dcsbm (degree-corrected) or auto')
    .option(
      '--method <name>',
      'likelihood: ppl, pl, vem, bp, greedy; spectral: scp, laplacian, spherical, score; modularity: leiden, ' +
        'fast-greedy; covariates: plem, scwa, scwa-plem; grouped: d-ssp, d-vsbm, d-score, d-vdcsbm; or auto',
    );
  command
    .option(
      '--structure <name>',
      'communities (each connected and dense), roles (any pattern of links) or auto',
    )
    .addOption(
      new Option('--weights <name>', 'read weights as relative, in any unit, or as counts of edges').implies({
        weighted: true,
      }),
    );
  addIterationFlags(command);
  command
    .addOption(new Option('--start <labels>', 'start from these labels, or a saved fit').conflicts('init'))
    .option(
      '--restarts <n>',
      'more starts, at random, of a likelihood method; or runs of k-means (default: 10)',
      parse.number,
    )
    .option('--load <file>', 'use a saved fit as it is, without fitting')
    .option('--runs <n>', 'refit n times, for a consensus and its stability, such as 16', parse.number)
    .option('--intervals <level>', 'confidence intervals for the connectivity, such as 0.95', parse.level);
  addOutputFlags(command, ' (default: NAME.communities.csv)');
  command
    .option('--level <n>', 'the level of the hierarchy to give; 0 is the finest', parse.index)
    .option(
      '--features <a,b>',
      'columns of the node table that count as evidence; dim_* or x+y joins several',
      parse.repeated,
    )
    .option('--feature-kinds <a=kind>', 'read a feature as category, number, words or vector', parse.kinds)
    .option('--feature-vectors <file>', 'a file of vectors, such as embeddings, as one more feature')
    .option('--feature-columns <a,b|a:z>', 'its columns that hold the vectors', parse.columns)
    .option('--feature-id <column>', 'its column of ids', parse.column)
    .addOption(new Option('--join <by>', 'how the rows of --nodes go with vectors').choices(JOINS))
    .option('--no-features', 'in an update, go on without those of the earlier fit')
    .optionsGroup('Changes, known labels, sizes and layers:')
    .option('--update <labels>', 'update this saved fit or label file; numbers and options are kept')
    .option('--fixed <labels>', 'nodes with a label keep it, and the others are placed')
    .option('--no-fixed', 'in an update, free the nodes that the earlier fit had fixed');
  for (const [name, { limit }] of FIT_OPTIONS)
    if (limit) command.option(`${flagOf(name)} <${limit.operand}>`, limit.help, parse.numberOrAuto);
  command
    .option('--layer <column>', 'one partition for the layers of edges that this column names', parse.column)
    .option('--layer-weight <name=x>', 'how much a layer counts (default: 1); may be repeated', parse.weights)
    .optionsGroup('Vectors in place of a network:')
    .option('--vectors', 'cluster the rows of the file (default for .npy); --columns a:z picks the numbers')
    .option('--metric <name>', 'euclidean (default), or cosine for embeddings of texts and images')
    .option('--neighbors <n>', 'how many nearest vectors each is linked to', parse.number)
    .optionsGroup('Over time:')
    .option('--time <column>', 'follow the communities through the times in this column', parse.column)
    .option('--window <span>', "a slice's length, such as week, '15 minutes' or 10 (default: one a time)")
    .option('--window-start <time>', 'a time at which one of the windows starts')
    .option('--zone <name>', 'of the calendar, such as Europe/Paris (default: UTC)')
    .option('--date-order <name>', 'day-first or month-first, for dates such as 03/04/2024')
    .option('--time-unit <name>', 'seconds, milliseconds, microseconds, nanoseconds, years or yyyymmdd')
    .optionsGroup('Covariates:')
    .option('--covariate <kind:column>', COVARIATE_KINDS, parse.repeated)
    .option('--select-covariates', 'keep only those that matter')
    .option('--selection <name>', 'how: stepwise, lasso, cross-validation or auto')
    .option('--min-gain <share>', 'by at least this share (default: 0.1)', parse.number)
    .option('--candidates <list>', 'values of K to compare, such as 1-6; also for --mixed', parse.candidates)
    .option('--estimator <name>', 'of the coefficients: joint, given the labels, or pooled')
    .option('--standard-errors <name>', 'model, clustered (by node) or auto')
    .option('--criterion <name>', 'what chooses K: evidence or cross-validation')
    .option('--loss <name>', 'of cross-validation: snll, l2 or nll')
    .option('--training-share <x>', 'share of pairs to train on (default: 0.9)', parse.number)
    .option('--repeats <n>', 'number of splits (default: 5)', parse.number)
    .optionsGroup('Very many communities:')
    .option('--grouped', 'divide the network into groups, and fit within each')
    .option('--groups <n|labels>', 'the number of groups, or the groups themselves')
    .option('--division <name>', 'leiden or fast-greedy')
    .option('--delta <x>', 'least gain in modularity for one more group', parse.number)
    .option('--max-k <n>', 'most communities in one group', parse.number);
  addDispatchFlags(command, 'send the groups to workers');
  command
    .optionsGroup('Other models:')
    .option('--bipartite', 'separate communities of rows and columns; -k takes ROWS,COLUMNS')
    .option('--sides <labels>', "each node's side; the value that sorts first marks rows")
    .option('--overlap', 'overlapping communities, at any size: a node may be in several')
    .option('--mixed', 'mixed membership: nodes belong in part to several communities')
    .optionsGroup('Spectral and modularity methods:')
    .option('--regularization <x>', 'of scp and spherical, in mean degrees', parse.number)
    .option('--order <name>', 'which eigenvalues lead: magnitude or value')
    .option('--resolution <x>', 'of modularity; above 1 it favours small communities', parse.number)
    .option('--iterations <n>', 'of leiden (default: 2)', parse.number);
}

function addRedisFlags(command: Command, purpose: string): void {
  command
    .option('--redis [url]', `${purpose}; without a URL, at $BLOCKFIT_REDIS_URL`)
    .option('--queue <name>', "the queue that fits and workers share (default: 'default')");
}

function addDispatchFlags(command: Command, purpose: string): void {
  addRedisFlags(command, purpose);
  command.option('--timeout <ms>', 'how long to wait for Redis or a worker (default: 30000)', parse.number);
}

export function addPredictFlags(command: Command): void {
  command
    .optionsGroup('Links:')
    .option('--top <n>', 'how many of the likeliest missing links to list (default: 20)', parse.number)
    .addOption(
      new Option('--pairs <file>', 'score these pairs instead: two columns of nodes').conflicts('top'),
    )
    .addOption(new Option('--for <node>', 'list only the links from this node').conflicts('pairs'))
    .option('--combined', "learn to weigh the model against each pair's neighbourhood; slower, and better")
    .option('-o, --output <file>', "write the links as .csv or .json; '-' is standard output")
    .option('--no-auc', 'skip the AUC, which takes a second fit')
    .option('--mask <share>', 'share of pairs to hide for the AUC (default: 0.1)', parse.number)
    .optionsGroup('Model:')
    .option('-k <n>', "number of communities (default: 'auto')", parse.blockCounts)
    .option('--model <name>', 'sbm, dcsbm (degree-corrected) or auto')
    .option('--method <name>', 'ppl, pl, vem, bp, greedy, d-ssp, d-vsbm, d-score, d-vdcsbm or auto')
    .option('--grouped', 'divide the network into groups, and fit within each')
    .option(
      '--covariate <kind:column>',
      'as for fit; repeatable, and needed again with --load',
      parse.repeated,
    )
    .option('--load <file>', 'use a saved fit, without fitting');
}

export function addSimulateFlags(command: Command): void {
  command
    .argument('<study>', "a JSON file with `sample` and `methods`, or '-' for standard input")
    .optionsGroup('Study:')
    .option('--runs <n>', 'how many networks to draw for each setting (default: 100)', parse.number)
    .option('--grid <name=values>', 'values to vary, such as meanDegree=4,8,16; repeatable', parse.gridValues)
    .option('--checkpoint <file>', 'keep finished runs in this file, and resume from it')
    .option('-o, --output <file>', "a row for each run and method, as .csv or .json; '-' is standard output")
    .option('--report <file>', 'an HTML page that plots each score against the grid')
    .option('--title <text>', "the report's title")
    .optionsGroup('Workers:');
  addDispatchFlags(command, 'send the runs to workers');
}

export function addSelectFlags(command: Command): void {
  command
    .optionsGroup('Choice:')
    .option(
      '--criterion <name>',
      'auto, clbic, bic, icl, lrbic, variational-bayes, bethe-hessian or cross-validation',
    )
    .option('--candidates <list>', 'values of K to compare, such as 2-5,8', parse.candidates)
    .option('--lambda <x>', 'weight of the penalty of lrbic (default: 1/n)', parse.number)
    .option('--model <name>', 'sbm, dcsbm (degree-corrected) or auto')
    .option('--method <name>', 'ppl, pl, vem, bp, greedy, scp, laplacian, spherical, score or auto');
  addIterationFlags(command);
  addOutputFlags(command, '');
}

export function addInfoFlags(command: Command): void {
  command
    .optionsGroup('Scores:')
    .option('--labels <labels>', 'also give the modularity and criteria of these communities')
    .option('--model <name>', 'of the criteria: sbm or dcsbm');
}

export function addSampleFlags(command: Command): void {
  command
    .optionsGroup('Blocks:')
    .addOption(
      new Option('--model <name>', 'what to draw from')
        .choices(['sbm', 'dcsbm', 'lfr', 'bipartite', 'grouped', 'mixed', 'correlated', 'covariates'])
        .default('sbm'),
    )
    .option('-n, --node-count <n>', 'number of nodes', parse.number)
    .option('-k <n>', 'number of communities, of equal expected size', parse.number)
    .option('--proportions <list>', 'their expected shares, such as 0.2,0.8', parse.numbers)
    .option('--sizes <list>', 'their exact sizes', parse.numbers)
    .optionsGroup('Edges:')
    .option('--mean-degree <x>', 'expected mean degree', parse.number)
    .option('--out-in-ratio <x>', 'edge probability between communities over that within', parse.number)
    .option('--weights <list>', "a factor on each community's inner probability", parse.numbers)
    .option('--connectivity <rows>', 'or all probabilities, such as 0.3,0.1/0.1,0.3', parse.rows)
    .option('--directed', 'draw a directed network')
    .option('--weighted', 'draw edge counts (dcsbm, covariates)')
    .option('--degree-ratio <x>', 'degree parameters take two values in this ratio', parse.number)
    .option('--degree-exponent <x>', 'or follow a power law with this exponent', parse.number)
    .optionsGroup('Particular models:')
    .option('--mixing <share>', "lfr: share of each node's edges made at random (default: 0.3)", parse.number)
    .option(
      '--overlap <share>',
      'lfr: share of the nodes that are in two communities (default: 0)',
      parse.number,
    )
    .option('--min-degree <n>', 'lfr: least degree (default: 5)', parse.number)
    .option('--max-degree <n>', 'lfr: largest degree (default: 200)', parse.number)
    .option('--min-size <n>', 'lfr: least size of a community (default: 20)', parse.number)
    .option('--max-size <n>', 'lfr: largest size (default: 1000)', parse.number)
    .option('--size-exponent <x>', 'lfr: of the power law of sizes (default: 1.5)', parse.number)
    .option('--column-sizes <list>', 'bipartite: sizes of the column communities', parse.numbers)
    .option('--groups <n>', 'grouped: number of groups', parse.number)
    .option('--communities <n|list>', 'grouped: communities a group (default: 5)', parse.numberOrList)
    .option('--alpha <x|list>', 'mixed: Dirichlet parameters', parse.numberOrList)
    .option('--correlation <kind:rho>', 'correlated: equal:RHO or decaying:RHO', parse.correlation)
    .option(
      '--within <value>',
      'grouped: LOW,HIGH probability; correlated: KIND:RHO',
      parse.rangeOrCorrelation,
    )
    .option('--between <value>', 'the same, between groups or communities', parse.rangeOrCorrelation)
    .option('--nodes <file>', 'covariates: a table of the nodes, with their ids first')
    .option('--covariate <kind:column>', 'covariates: as for fit; repeatable', parse.repeated)
    .option('--coefficients <list>', 'covariates: their effects, in order', parse.numbers)
    .optionsGroup('Output:')
    .option('-o, --output <file>', 'the network, as .csv, .tsv, .txt or .gexf', '-')
    .option('--labels <file>', 'the true communities, as .csv, .json or .gexf');
}

export function addWorkerFlags(command: Command): void {
  addRedisFlags(command, 'where Redis is');
  command
    .option('--concurrency <n>', 'jobs to run at once (default: one a core)', parse.number)
    .option(
      '--stall-timeout <ms>',
      'silence after which a worker counts as dead (default: 15000)',
      parse.number,
    )
    .option('-q, --quiet', 'log nothing');
}
