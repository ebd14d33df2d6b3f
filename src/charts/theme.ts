import type { Colour } from './figure.js';

export const FONT_FAMILY = 'DejaVu';

/** Pictures are opaque, so they read the same on a light and on a dark page. */
export const PAPER = '#ffffff';
export const INK = '#1f2328';
export const FAINT_INK = '#59636e';
export const GRID = '#e6e9ed';

/** Okabe and Ito's colours, which stay apart under every common colour blindness, then four of Paul Tol's. */
const PALETTE = [
  '#0072b2',
  '#e69f00',
  '#009e73',
  '#cc79a7',
  '#56b4e9',
  '#d55e00',
  '#332288',
  '#999933',
  '#882255',
  '#44aa99',
  '#000000',
];
const ROLES = { expected: '#0072b2', actual: '#d55e00', alert: '#882255', muted: '#8c959f', ink: INK };

export const PALETTE_SIZE = PALETTE.length;

export function cssOf(colour: Colour, opacity = 1): string {
  const hex = typeof colour === 'number' ? PALETTE[Math.abs(Math.trunc(colour)) % PALETTE.length]! : ROLES[colour];
  const channels = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
  return `rgba(${channels.join(',')},${opacity})`;
}

type Rgb = readonly [number, number, number];

const blend = (from: Rgb, to: Rgb, share: number): string =>
  `rgb(${from.map((channel, index) => Math.round(channel + share * (to[index]! - channel))).join(',')})`;

/** From pale to dark blue, for a share from 0 to 1. */
export const shadeOf = (share: number): string => blend([214, 232, 246], [8, 40, 100], share);

/** From blue through white to vermilion, for a share from 0 to 1. */
export const divergingShadeOf = (share: number): string =>
  blend([255, 255, 255], share < 0.5 ? [0, 90, 160] : [200, 70, 0], Math.abs(2 * share - 1));

export const fontOf = (size: number) => ({ family: FONT_FAMILY, size, weight: 'normal' as const });
export const cssFontOf = (size: number): string => `${size}px ${FONT_FAMILY}`;

/** A long name keeps its start and its end, where names differ. */
export function abridged(text: string, mostChars: number): string {
  const chars = Array.from(text.replace(/\p{Cc}/gu, ' '));
  const head = Math.floor(mostChars / 3);
  return chars.length <= mostChars
    ? chars.join('')
    : `${chars.slice(0, head).join('')}…${chars.slice(head - mostChars + 1).join('')}`;
}
