// The parts of d3 that reports use, here and in the page.
declare module 'd3' {
  export * from 'd3-force';

  export interface ZoomTransform {
    k: number;
    x: number;
    y: number;
    translate(x: number, y: number): ZoomTransform;
    scale(factor: number): ZoomTransform;
  }
  export interface Selection {
    transition(): { duration(milliseconds: number): Selection };
    on(event: string, listener: null): Selection;
  }
  export interface Zoom {
    (target: Selection): void;
    on(event: 'zoom', listener: (event: { transform: ZoomTransform }) => void): Zoom;
    scaleExtent(extent: [number, number]): Zoom;
    clickDistance(pixels: number): Zoom;
    transform(target: Selection, transform: ZoomTransform): void;
    scaleBy(target: Selection, factor: number): void;
    translateBy(target: Selection, x: number, y: number): void;
  }
  export const zoomIdentity: ZoomTransform;
  export function zoom(): Zoom;
  export function select(element: Element): Selection;
}
