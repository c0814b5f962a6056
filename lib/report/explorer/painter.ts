// What the map needs of a canvas, or of SVG.

/** In pixels. */
export interface Dot {
  x: number;
  y: number;
  r: number;
  node?: number;
}

export interface Caption {
  x: number;
  y: number;
  text: string;
  isTitle: boolean;
}

export interface Painter {
  /** `ends` has x and y of both ends of each line. */
  lines(ends: number[], colour: string, opacity: number, width: number): void;
  dots(dots: Dot[], colour: string, opacity: number): void;
  ring?(dot: Dot): void;
  caption(caption: Caption): void;
  widthOf(text: string, isTitle: boolean): number;
}
