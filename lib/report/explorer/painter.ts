// What the map needs of a canvas, or of SVG.

/** In pixels. */
export interface Dot {
  x: number;
  y: number;
  r: number;
  node?: number;
}

/** A centre, and half of the width and of the height. */
export interface Box {
  x: number;
  y: number;
  half: number;
  rise: number;
}

export interface Caption {
  x: number;
  y: number;
  text: string;
  isTitle: boolean;
}

export interface Painter {
  /** Where something lies over the map, and would hide a caption. */
  covered?: Box;
  /** `ends` has x and y of both ends of each line. */
  lines(ends: number[], colour: string, opacity: number, width: number): void;
  dots(dots: Dot[], colour: string, opacity: number): void;
  ring?(dot: Dot): void;
  caption(caption: Caption): void;
  widthOf(text: string, isTitle: boolean): number;
}
