export { DriftgateError, type Problem } from './files/problems.js';
