// Makes plain copies of descriptions, with known names only. The options' values are for each function to check.
import { invalid, show } from '../errors.js';
import { knownOptions, oneOf } from '../validate.js';
import { isRecord, mapValues, plain } from './plain.js';
import { GRAPH_CALLS, LABEL_CALLS, SAMPLERS } from './table.js';
import type { SimulationCall, SimulationSample } from './types.js';

export const RESERVED = ['seed', 'threads', 'signal', 'onProgress', 'executor'];

function checkedRecord<Fields>(place: string, record: unknown = {}): Fields {
  if (!isRecord(record)) throw invalid(place, 'an object', record);
  return plain(place, record) as Fields;
}

function checkedOptions(place: string, options: unknown): Record<string, unknown> {
  const reserved = RESERVED.find((key) => isRecord(options) && options[key] !== undefined);
  if (reserved)
    throw invalid(place, `without ${show(reserved)}, which each run sets`, Object.keys(options as object));
  return checkedRecord(place, options);
}

function namesOf<Table extends object>(table: Table): (keyof Table & string)[] {
  return Object.keys(table) as (keyof Table & string)[];
}

export function checkedSample(sample: SimulationSample): SimulationSample {
  knownOptions(sample, ['name', 'options', 'nodes', 'graphs'], 'sample');
  const { name, options, nodes, graphs } = sample;
  return {
    name: oneOf('sample.name', name, namesOf(SAMPLERS)),
    options: checkedOptions('sample.options', options),
    ...(nodes !== undefined && { nodes: checkedRecord<typeof nodes>('sample.nodes', nodes) }),
    ...(graphs !== undefined && { graphs: plain('sample.graphs', graphs) as number }),
  };
}

function checkedCall(place: string, call: SimulationCall, earlier: string[]): SimulationCall {
  const source = Object.hasOwn(LABEL_CALLS, call?.name) ? 'labels' : 'init';
  knownOptions(call, ['name', 'options', source], place);
  const from = call[source] ?? (source === 'labels' ? 'truth' : undefined);
  return {
    name: oneOf(`${place}.name`, call.name, [...namesOf(GRAPH_CALLS), ...namesOf(LABEL_CALLS)]),
    options: checkedOptions(`${place}.options`, call.options),
    ...(from !== undefined && { [source]: oneOf(`${place}.${source}`, from, ['truth', ...earlier]) }),
  };
}

/** Functions pass as they are, if they are allowed. */
export function checkedMethods<Method>(
  place: 'calls' | 'methods',
  methods: Record<string, Method>,
  allowsFunctions = false,
): Record<string, Method> {
  const keys = isRecord(methods) ? Object.keys(methods) : [];
  const noun = place.slice(0, -1);
  if (keys.length === 0) throw invalid(place, `an object with at least one ${noun}`, methods);
  if (keys.includes('truth')) throw invalid(`the key of a ${noun}`, "other than 'truth'", 'truth');
  return mapValues(methods, (method, key) =>
    allowsFunctions && typeof method === 'function'
      ? method
      : (checkedCall(
          `${place}.${key}`,
          method as SimulationCall,
          keys.slice(0, keys.indexOf(key)),
        ) as Method),
  );
}
