// The flags that say how to read a network and its node table.
import { type Command, Option } from 'commander';
import * as parse from './parsers.js';

export function addReaderFlags(command: Command): void {
  command
    .argument('<file>', "the network, or '-' for standard input")
    .optionsGroup('Reading the network:')
    .option('--directed', 'keep directions')
    .option('--weighted', 'keep weights')
    .option('--signed', 'keep negative weights too, as antagonism')
    .option('--weight-attribute <name>', 'the column or edge attribute that is the weight')
    .option('--largest-component', 'keep only the largest connected component')
    .option('--threshold <weight>', 'keep the edges of at least this weight', parse.number)
    .addOption(
      new Option('--quantile <q>', 'the same, at this quantile of the weights')
        .argParser(parse.number)
        .conflicts(['threshold', 'weighted', 'signed']),
    )
    .option(
      '--format <name>',
      'edgelist, matrix, mtx, konect, gml, graphml, gexf, pajek, json, jsonl, sif, lgl, adjlist, metis, xlsx, parquet',
    )
    .option('--columns <a,b[,weight]>', 'columns of an edge list, by name or number from 1', parse.columns)
    .option('--id-attribute <name>', "the node attribute to use as id, or 'id'")
    .option('--numeric-ids', '1, 01 and 1.0 are one node')
    .option('--no-numeric-ids', 'they are three nodes')
    .option('--two-mode', 'rows and columns, or sources and targets, are different nodes')
    .option('--no-two-mode', 'they are the same nodes')
    .option('--entry <name>', 'the file to read from a zip archive')
    .option('--sheet <name>', 'the sheet to read from a workbook')
    .option('--header', 'the first row is a header')
    .option('--no-header', 'the first row is data')
    .option('--delimiter <char>', "one character, 'tab' or 'space'", parse.delimiter)
    .option('--decimal <mark>', "'.' or ','")
    .option('--encoding <name>', 'such as utf-16le or shift_jis')
    .optionsGroup('Node table:')
    .option('--nodes <file>', 'a table of node attributes, joined by id')
    .option('--id-column <column>', 'its column of ids', parse.column)
    .option('--nodes-header', 'its first row is a header')
    .option('--no-nodes-header', 'its first row is data')
    .option('--nodes-delimiter <char>', 'its delimiter', parse.delimiter)
    .option('--nodes-decimal <mark>', 'its decimal mark')
    .option('--nodes-encoding <name>', 'its encoding')
    .option('--nodes-entry <name>', 'its file in a zip archive')
    .option('--nodes-sheet <name>', 'its sheet in a workbook');
}
