import type { Problem } from '../problems.js';
import { describePath, type JsonPath } from './value.js';

/** Turns a path within some settings into their place in the user's file. */
export type PlaceOf = (path: JsonPath) => Omit<Problem, 'message'>;

/** For settings that a program passed in, which come from no file. */
export const keyAlone: PlaceOf = (path) => ({ key: describePath(path) || undefined });
