// Settles how a column of times is read, from what its cells show.
import { BlockfitError, type ErrorCode, invalid, show, showNames } from '../../errors.js';
import type { TimeExample, TimeExamples } from '../../native/slice-calls.js';
import { problem } from '../read/problems.js';
import type { Windowing } from './options.js';
import { misfitOf, plausibleUnit, TIME_UNITS, type TimeUnit, UNITS } from './units.js';

/** How errors speak of the cells of a file, or of rows. */
export interface Places {
  code: ErrorCode;
  nameOf(place: number): string;
}

const KINDS = {
  number: 'a number',
  yearFirst: 'a date with the year first',
  yearLast: 'a date with the year last',
};

export class TimeColumnJudge {
  readonly notes: string[] = [];

  constructor(
    private readonly examples: TimeExamples,
    private readonly places: Places,
    private readonly windowing: Windowing,
  ) {}

  /** Checks that the cells are of one kind, and that the options are for that kind. */
  checkKind(): void {
    const [first, other] = Object.entries(KINDS)
      .flatMap(([kind, title]) => {
        const cell = this.examples[kind as keyof typeof KINDS];
        return cell ? [{ cell, title }] : [];
      })
      .sort((a, b) => a.cell.place - b.cell.place);
    if (other)
      throw this.#unexpected(other.cell, `${first.title}, as on ${this.places.nameOf(first.cell.place)}`);
    const { numbers, calendar, timeUnit, hasZone } = this.windowing;
    if (this.examples.number) {
      if (hasZone && !calendar && !timeUnit)
        throw new BlockfitError(
          'INVALID_ARGUMENT',
          'Expected `timeUnit` or a calendar `window` with `zone`, as the times are numbers',
        );
    } else if (numbers) {
      throw invalid(
        '`window`',
        "a span with a unit, such as '7 days', as the times are dates",
        numbers.width,
      );
    } else if (timeUnit) {
      throw invalid('`timeUnit`', 'left out, as the times are dates', timeUnit);
    }
  }

  isDayFirst(): boolean {
    const { yearLast, onlyDayFirst, onlyMonthFirst, twoReadings } = this.examples;
    const { dateOrder } = this.windowing;
    if (!yearLast) return false;
    if (dateOrder) {
      const misfit = dateOrder === 'day-first' ? onlyMonthFirst : onlyDayFirst;
      if (misfit) throw this.#unexpected(misfit, `a ${dateOrder} date, as \`dateOrder\` says`);
      return dateOrder === 'day-first';
    }
    const [proof, misfit] = [onlyDayFirst, onlyMonthFirst]
      .filter((cell) => cell !== undefined)
      .sort((a, b) => a.place - b.place);
    const order = proof === onlyDayFirst ? 'day-first' : 'month-first';
    if (misfit)
      throw this.#unexpected(
        misfit,
        `a ${order} date, like ${show(proof.text)} on ${this.places.nameOf(proof.place)}`,
      );
    if (proof) this.notes.push(`Read the dates as ${order}, since one is ${show(proof.text)}.`);
    else if (twoReadings)
      throw this.#ambiguous(
        twoReadings,
        "may have the day or the month first; set `dateOrder` to 'day-first' or 'month-first'",
      );
    return onlyDayFirst !== undefined;
  }

  /** The unit, if the column holds numbers that stand for dates. */
  unitOf(extremes: number[]): TimeUnit | undefined {
    const { number } = this.examples;
    const { timeUnit, calendar } = this.windowing;
    if (timeUnit) {
      const misfit = misfitOf(timeUnit, this.examples);
      if (misfit) throw this.#unexpected(misfit, `${UNITS[timeUnit].title}, as \`timeUnit\` says`);
    }
    if (timeUnit || !number || !calendar) return timeUnit;
    const unit = plausibleUnit(extremes, this.examples, calendar.span);
    if (!unit)
      throw this.#ambiguous(
        number,
        `and the other times, from ${extremes.join(' to ')}, are not plainly dates; make \`window\` a number, or set \`timeUnit\` to one of ${showNames(TIME_UNITS)}`,
      );
    this.notes.push(`Took the times for ${UNITS[unit].title}; \`timeUnit\` decides this.`);
    return unit;
  }

  #show(cell: TimeExample): string {
    return show(cell.text || (cell === this.examples.yearFirst ? new Date(cell.value) : cell.value));
  }

  #unexpected(cell: TimeExample, expected: string): BlockfitError {
    return problem(
      this.places.code,
      this.places.nameOf(cell.place),
      `expected ${expected}, got ${this.#show(cell)}`,
    );
  }

  #ambiguous(cell: TimeExample, why: string): BlockfitError {
    return problem('AMBIGUOUS_INPUT', this.places.nameOf(cell.place), `${this.#show(cell)} ${why}`);
  }
}
