// Who lies where on the screen, so that a title can keep off the nodes of others.
import type { Box, Dot } from './painter.js';
import type { View } from './view.js';

/** In pixels, about a third of a line of text. */
const CELL = 5;
const [NOBODY, SEVERAL] = [-1, -2];

export class Ground {
  readonly #columns: number;
  readonly #rows: number;
  readonly #owners: Int32Array;

  constructor({ width, height }: View) {
    this.#columns = Math.ceil(width / CELL);
    this.#rows = Math.ceil(height / CELL);
    this.#owners = new Int32Array(this.#columns * this.#rows).fill(NOBODY);
  }

  claim({ x, y, r }: Dot, owner: number): void {
    this.#every({ x, y, half: r, rise: r }, (cell, dx, dy) => {
      if (dx * dx + dy * dy > (r + CELL / 2) ** 2) return true;
      this.#owners[cell] = this.#isFreeFor(cell, owner) ? owner : SEVERAL;
      return true;
    });
  }

  /** Whether nothing lies in the box, but for what is the owner's. */
  isFree(box: Box, owner = NOBODY): boolean {
    return this.#every(box, (cell) => this.#isFreeFor(cell, owner));
  }

  /** How much of the box the owner covers, in cells. */
  coverOf(box: Box, owner: number): number {
    let cover = 0;
    this.#every(box, (cell) => {
      cover += Number(this.#owners[cell] === owner);
      return true;
    });
    return cover;
  }

  #isFreeFor(cell: number, owner: number): boolean {
    return this.#owners[cell] === NOBODY || this.#owners[cell] === owner;
  }

  /** `holds` gets each cell of the box, and the way to it from the box's centre. */
  #every({ x, y, half, rise }: Box, holds: (cell: number, dx: number, dy: number) => boolean): boolean {
    const [left, top] = [x - half, y - rise].map((at) => Math.max(0, Math.floor(at / CELL)));
    for (let row = top; row < this.#rows && row * CELL <= y + rise; row++)
      for (let column = left; column < this.#columns && column * CELL <= x + half; column++)
        if (!holds(row * this.#columns + column, (column + 0.5) * CELL - x, (row + 0.5) * CELL - y))
          return false;
    return true;
  }
}
