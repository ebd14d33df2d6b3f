import { validateInputs } from '../../src/validate/input-pool.js';
import type { InputSettings } from '../../src/validate/inputs.js';
import { project } from './project.js';

/** The files of one input, `farm`, with its properties and any rules. */
export function inputFiles(properties: object, data: string | object, rules?: object, type = 'json') {
  const files = {
    farm: { type, path: `farm.${type}`, properties: 'farm' },
    properties: { type: 'json', path: 'properties.json', properties: 'NA' },
  };
  return { 'metadata.json': { files, ...rules }, 'properties.json': { farm: properties }, [`farm.${type}`]: data };
}

export function validate(files: Parameters<typeof project>[0], settings: Partial<InputSettings> = {}) {
  const { root, path } = project(files);
  const inputs = validateInputs({ metadata: path('metadata.json'), root, ...settings });
  return { ...inputs, ...inputs.validation };
}
