// The settings of a study, and how their values reach its descriptions.
import { BlockfitError, invalid, show } from '../errors.js';
import { list } from '../validate.js';
import { RESERVED } from './description.js';
import { canonical, isRecord, mapValues, plain } from './plain.js';
import { SAMPLERS } from './table.js';
import type { Setting, SimulationSample } from './types.js';

/** Each has its rows in the summary. */
const MAX_SETTINGS = 100_000;

function combinations(grid: unknown, room: number): Setting[] {
  if (!isRecord(grid)) throw invalid('grid', 'an object such as { nodeCount: [500, 2000] }', grid);
  let settings: Setting[] = [{}];
  for (const [name, given] of Object.entries(grid)) {
    const place = `grid.${name}`;
    if (RESERVED.includes(name)) throw invalid('grid', `without ${show(name)}, which each run sets`, grid);
    const values = plain(place, list(place, given)) as unknown[];
    if (values.length === 0) throw invalid(place, 'a list of at least one value', given);
    if (settings.length * values.length > room)
      throw new BlockfitError('TOO_LARGE', `Expected a grid of at most ${MAX_SETTINGS} settings`);
    settings = settings.flatMap((setting) => values.map((value) => ({ ...setting, [name]: value })));
  }
  return settings;
}

/** Each setting once, by its canonical text. The last name varies fastest. */
export function settingsOf(grid: unknown = {}): Map<string, Setting> {
  const settings = new Map<string, Setting>();
  const grids = Array.isArray(grid) && grid.length > 0 ? grid : [grid];
  const namesOf = (own: object): string => Object.keys(own).sort().map(show).join(', ');
  for (const own of grids) {
    for (const setting of combinations(own, MAX_SETTINGS - settings.size))
      if (!settings.has(canonical(setting))) settings.set(canonical(setting), Object.freeze(setting));
    if (namesOf(own) !== namesOf(grids[0]))
      throw invalid('the names of each grid', `those of the first (${namesOf(grids[0])})`, Object.keys(own));
  }
  return settings;
}

export function valueText(value: unknown): string {
  return typeof value === 'string' ? value : JSON.stringify(value);
}

export function settingText(setting: Setting): string {
  return Object.entries(setting)
    .map(([name, value]) => `${name} = ${valueText(value)}`)
    .join(', ');
}

/** A description with the setting's value in the place of each '$name'. */
export function filled<Description>(description: Description, setting: Setting): Description {
  const fill = (value: unknown): unknown => {
    if (typeof value === 'string' && value[0] === '$' && Object.hasOwn(setting, value.slice(1)))
      return setting[value.slice(1)];
    return Array.isArray(value) ? value.map(fill) : isRecord(value) ? mapValues(value, fill) : value;
  };
  return fill(description) as Description;
}

export function mentions(description: unknown, name: string): boolean {
  return JSON.stringify(description).includes(JSON.stringify(`$${name}`));
}

/** Adds '$name' for each name that is an option of the sampler. */
export async function withGridOptions(sample: SimulationSample, names: string[]): Promise<SimulationSample> {
  // Every sampler refuses empty options, and an unknown key before that, so no list of its keys is needed.
  const refusalOf = (options: object): Promise<unknown> =>
    SAMPLERS[sample.name](options as never).catch((error: Error) => error.message);
  const usual = await refusalOf({});
  const options: Record<string, unknown> = { ...sample.options };
  for (const name of names)
    if ((await refusalOf({ [name]: undefined })) === usual) options[name] = `$${name}`;
  return { ...sample, options };
}
