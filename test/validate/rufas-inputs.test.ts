import { describe, expect, it } from 'vitest';
import { inputFiles, validate } from '../support/inputs.js';

const column = (properties: object) => ({ type: 'array', properties });

describe('a repeated heading', () => {
  it.each([
    ['a,a,a', ['a', 'a.1', 'a.2'], 2],
    ['a,a,a.1', ['a', 'a.2', 'a.1'], 1],
  ])('in %s is numbered as pandas does, with a warning', (heading, names, warnings) => {
    const properties = Object.fromEntries(names.map((name) => [name, column({ type: 'number' })]));
    const { status, pool, problems } = validate(inputFiles(properties, `${heading}\n1,2,3\n`, undefined, 'csv'));
    expect([status, ...names.map((name) => pool.farm[name])]).toEqual(['pass', [1], [2], [3]]);
    expect(problems).toMatchObject(
      Array(warnings).fill({ severity: 'warning', line: 1, message: expect.stringContaining('"a" is repeated') }),
    );
  });
});

describe('a blank cell with a default', () => {
  const check = (bounds: object, strict = false) => {
    const rate = column({ type: 'number', default: 4, ...bounds });
    return validate(inputFiles({ rate }, 'job,rate\nsow,\nbale,6\n', undefined, 'csv'), { strict });
  };

  it('stays NaN where there are no bounds', () => {
    expect(check({})).toMatchObject({
      status: 'pass',
      pool: { farm: { rate: [NaN, 6] } },
      fixes: [],
      problems: [{ severity: 'warning', line: 2, message: expect.stringContaining('gets NaN') }],
    });
    expect(check({}, true)).toMatchObject({ status: 'invalid_inputs', fixes: [] });
  });

  it.each([{ minimum: 0 }, { maximum: 9 }])('is fixed under %j', (bounds) => {
    expect(check(bounds).pool.farm.rate).toEqual([4, 6]);
  });
});

describe.each(['cross-validation', 'cross_validation', 'cross_validation_file_paths'])('rule files under %s', (key) => {
  const side = (name: string) => ({ aggregation: { operands: [name] } });
  const block = {
    aliases: { variables: { cows: 'farm.cows' }, constants: { stalls: 100 } },
    rules: [{ left_hand: side('stalls'), relationship: 'greater', right_hand: side('cows') }],
  };
  const files = (cows: number) => inputFiles({ cows: { type: 'number' } }, { cows }, { [key]: ['rules.json'] });

  it('are loaded and applied', () => {
    const counts = (cows: number) =>
      validate({ ...files(cows), 'rules.json': { cross_validation: [block] } }).rule_counts;
    expect([counts(90), counts(110)]).toMatchObject([
      { passed: 1, failed: 0 },
      { passed: 0, failed: 1 },
    ]);
  });

  it('must be there', () => {
    expect(() => validate(files(90))).toThrow('There is no file "rules.json"');
  });
});
