// The map in a browser: painting, panning, zooming and picking.
import type * as D3 from 'd3';
import { type Atlas, type Focus, PRECISION } from './atlas.js';
import type { Painter } from './painter.js';
import { Scene, type Spot } from './scene.js';
import { type View, viewOf, wholeView } from './view.js';

declare const d3: typeof D3;

const STEP = { pixels: 60, factor: 1.6 };
const PICK_PIXELS = 8;
/** A saved picture has this many pixels to one of the page's, which is sharp on a slide. */
const SAVED_SCALE = 2;
/**
 * A scene with more spots than this is too slow to paint on every frame. While the user pans or zooms, its
 * last picture is moved instead, and it is painted again after a pause.
 */
const HEAVY = { spots: 5000, restMilliseconds: 120 };
const PANS: Record<string, [number, number]> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

interface Picture {
  image: HTMLCanvasElement;
  transform: D3.ZoomTransform;
}

function painterOn(context: CanvasRenderingContext2D, styled: Element = context.canvas): Painter {
  const { color: ink, backgroundColor: paper, fontFamily } = getComputedStyle(styled);
  const setFont = (isTitle: boolean): void => {
    context.font = `${isTitle ? '600 13px' : '11px'} ${fontFamily}`;
  };
  Object.assign(context, { textAlign: 'center', textBaseline: 'middle', lineJoin: 'round' });
  return {
    lines(ends, colour, globalAlpha, lineWidth) {
      Object.assign(context, {
        strokeStyle: colour === 'currentColor' ? ink : colour,
        globalAlpha,
        lineWidth,
      });
      // One path of thousands of crossing lines is far slower to fill than the lines one by one.
      for (let at = 0; at < ends.length; at += 4) {
        context.beginPath();
        context.moveTo(ends[at], ends[at + 1]);
        context.lineTo(ends[at + 2], ends[at + 3]);
        context.stroke();
      }
    },
    dots(dots, fillStyle, globalAlpha) {
      Object.assign(context, { fillStyle, globalAlpha });
      for (const { x, y, r } of dots) {
        if (r < 1.2) context.fillRect(x - 0.9 * r, y - 0.9 * r, 1.8 * r, 1.8 * r);
        else {
          context.beginPath();
          context.arc(x, y, r, 0, 2 * Math.PI);
          context.fill();
        }
      }
    },
    ring({ x, y, r }) {
      Object.assign(context, { strokeStyle: ink, globalAlpha: 1, lineWidth: 2 }).beginPath();
      context.arc(x, y, r, 0, 2 * Math.PI);
      context.stroke();
    },
    caption({ x, y, text, isTitle }) {
      setFont(isTitle);
      Object.assign(context, {
        strokeStyle: paper,
        fillStyle: ink,
        globalAlpha: 0.9,
        lineWidth: isTitle ? 4 : 3,
      });
      context.strokeText(text, x, y);
      context.globalAlpha = 1;
      context.fillText(text, x, y);
    },
    widthOf(text, isTitle) {
      setFont(isTitle);
      return context.measureText(text).width;
    },
  };
}

export class MapCanvas {
  readonly #zoom = d3.zoom().clickDistance(4);
  readonly #target: D3.Selection;
  #transform = d3.zoomIdentity;
  #spots: Spot[] = [];
  #scene?: Scene;
  #ringed: number[] = [];
  #isStale = false;
  #picture?: Picture;
  #rest?: number;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly buttons: HTMLElement,
    private readonly atlas: Atlas,
    private focus: Focus,
    onPick: (focus: Focus) => void,
  ) {
    this.#target = d3.select(canvas);
    this.#zoom.on('zoom', ({ transform }) => {
      this.#transform = transform;
      this.#repaint();
    })(this.#target);
    this.#target.on('dblclick.zoom', null);
    canvas.addEventListener('click', ({ offsetX, offsetY, detail }) => {
      // The first click of two has already moved the map.
      if (detail <= 1) onPick(this.#pick(offsetX, offsetY));
    });
    canvas.addEventListener('mousemove', ({ offsetX, offsetY }) => {
      const { tier, block, node } = this.#pick(offsetX, offsetY, false);
      const title = block === undefined ? '' : atlas.at({ tier, block }).title;
      canvas.title = node === undefined ? title : `${atlas.nameOf(node)}\nin ${title}`;
      canvas.style.cursor = block === undefined ? '' : 'pointer';
    });
    canvas.addEventListener('keydown', (event) => {
      if (!event.ctrlKey && !event.metaKey && !event.altKey && this.press(event.key)) event.preventDefault();
    });
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => this.#repaint());
    new ResizeObserver(() => this.#frame(false)).observe(canvas);
  }

  /** `ringed` are nodes to point out, wherever they lie. */
  show(focus: Focus, ringed: number[] = []): void {
    this.focus = focus;
    this.#ringed = ringed.slice(0, HEAVY.spots);
    this.#frame(!matchMedia('(prefers-reduced-motion: reduce)').matches);
  }

  /** What is in view as a PNG, on the page's background. */
  save(take: BlobCallback): void {
    const view = this.#view();
    const size = { width: SAVED_SCALE * view.width, height: SAVED_SCALE * view.height };
    const image = Object.assign(document.createElement('canvas'), size);
    const context = image.getContext('2d') as CanvasRenderingContext2D;
    context.fillStyle = getComputedStyle(this.canvas).backgroundColor;
    context.fillRect(0, 0, size.width, size.height);
    context.scale(SAVED_SCALE, SAVED_SCALE);
    this.#draw(context, view);
    image.toBlob(take);
  }

  /** Does what a key asks, if it is one of the map's. */
  press(key: string): boolean {
    const step = STEP.pixels / this.#transform.k;
    if (key in PANS) this.#zoom.translateBy(this.#target, PANS[key][0] * step, PANS[key][1] * step);
    else if (key === '+' || key === '=') this.#zoom.scaleBy(this.#target, STEP.factor);
    else if (key === '-') this.#zoom.scaleBy(this.#target, 1 / STEP.factor);
    else if (key === '0') this.#frame(false, { tier: this.focus.tier }, []);
    else return false;
    return true;
  }

  #frame(isAnimated: boolean, { tier, block, node } = this.focus, ringed = this.#ringed): void {
    const { atlas, canvas } = this;
    const [width, height] = [canvas.clientWidth, canvas.clientHeight];
    if (width === 0) return;
    if (!isAnimated) this.#picture = undefined;
    const whole = wholeView(atlas, width, height);
    let view: View = whole;
    if (block !== undefined) {
      const [x, y, radius] = atlas.at({ tier, block }).disc;
      const reach = Math.min(1.5 * radius + 4 * PRECISION, 25 * PRECISION);
      const near = viewOf(
        [
          node === undefined ? [x, y, 1.15 * radius + PRECISION] : [...atlas.pointOf(node), reach],
          ...ringed.map((own) => [...atlas.pointOf(own), 2 * PRECISION]),
        ],
        width,
        height,
      );
      if (near.k > whole.k) view = near;
    }
    this.#zoom
      .scaleExtent([whole.k / 2, 100 / PRECISION])
      .transform(
        isAnimated ? this.#target.transition().duration(400) : this.#target,
        d3.zoomIdentity.translate(view.x, view.y).scale(view.k),
      );
  }

  /** A click picks a community first, and in that one a part or a node. Pointing names any node at once. */
  #pick(x: number, y: number, isClick = true): Focus {
    const { atlas, focus } = this;
    const { tier } = focus;
    const titled = this.#scene?.titleAt(x, y);
    if (titled) return titled;
    const gapTo = (spot: Spot): number => Math.hypot(spot.x - x, spot.y - y) - spot.r;
    const hits = this.#spots.filter((spot) => gapTo(spot) <= (spot.place ? 1 : PICK_PIXELS));
    const [{ node = undefined } = {}] = hits
      .filter(({ place }) => !place)
      .sort((a, b) => gapTo(a) - gapTo(b));
    const places = hits.flatMap(({ place }) => place ?? []);
    const block = node === undefined ? places[0]?.block : atlas.blockOf(node, tier);
    if (isClick && block !== focus.block) return { tier, block };
    if (node !== undefined) return { tier, block, node };
    const parts = block !== undefined && block === focus.block ? atlas.partsOf({ tier, block }) : [];
    return places.find((place) => place.tier === parts[0]?.tier) ?? { tier, block };
  }

  #repaint(): void {
    if (this.#isStale) return;
    this.#isStale = true;
    requestAnimationFrame(() => {
      this.#isStale = false;
      const { canvas } = this;
      const view = this.#view();
      canvas.width = view.width * devicePixelRatio;
      canvas.height = view.height * devicePixelRatio;
      const context = canvas.getContext('2d') as CanvasRenderingContext2D;
      context.scale(devicePixelRatio, devicePixelRatio);
      clearTimeout(this.#rest);
      if (this.#picture) this.#movePicture(context, view, this.#picture);
      else this.#paint(context, view);
    });
  }

  #view(): View {
    const { k, x, y } = this.#transform;
    return { width: this.canvas.clientWidth, height: this.canvas.clientHeight, k, x, y };
  }

  #draw(context: CanvasRenderingContext2D, view: View): Scene {
    const { offsetLeft, offsetTop, offsetWidth, offsetHeight } = this.buttons;
    const [half, rise] = [offsetWidth / 2, offsetHeight / 2];
    const covered = { x: offsetLeft + half, y: offsetTop + rise, half, rise };
    const painter = { ...painterOn(context, this.canvas), covered };
    const scene = new Scene(this.atlas, view, this.focus, painter).paint();
    for (const dot of this.#ringed.map((node) => scene.dotOf(node)))
      painter.ring?.({ ...dot, r: dot.r + 1.5 });
    return scene;
  }

  #paint(context: CanvasRenderingContext2D, view: View): void {
    this.#scene = this.#draw(context, view);
    this.#spots = this.#scene.spots;
    if (this.#spots.length <= HEAVY.spots) return;
    const { width, height } = this.canvas;
    const image = Object.assign(document.createElement('canvas'), { width, height });
    image.getContext('2d')?.drawImage(this.canvas, 0, 0);
    this.#picture = { image, transform: this.#transform };
  }

  #movePicture(context: CanvasRenderingContext2D, view: View, { image, transform }: Picture): void {
    const scale = view.k / transform.k;
    const [x, y] = [view.x - scale * transform.x, view.y - scale * transform.y];
    context.drawImage(image, x, y, scale * view.width, scale * view.height);
    this.#rest = window.setTimeout(() => {
      this.#picture = undefined;
      this.#repaint();
    }, HEAVY.restMilliseconds);
  }
}
