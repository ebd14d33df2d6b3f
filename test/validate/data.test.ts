import { Ajv } from 'ajv';
import { cpSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { inputFiles, validate } from '../support/inputs.js';
import { farm } from '../support/model.js';
import { project } from '../support/project.js';
import { describeWithReference, referencePath } from '../support/reference.js';

const number = { type: 'number' };
const listOf = (properties: object, more = {}) => ({ type: 'array', properties, ...more });

describe('a value', () => {
  it.each([
    [{ type: 'number', minimum: 0, maximum: 1 }, ['0', '1.0'], ['1.01', '"1"', 'true', 'null']],
    [number, ['-5', 'Infinity'], ['NaN']],
    [{ type: 'string', pattern: 'HO|J\\-E' }, ['"HOLSTEIN"', '"J-E"'], ['"A HO"', '5']],
    [{ type: 'string', pattern: '(?i)ho$' }, ['"Ho"'], ['"hol"']],
    [{ type: 'string', minimum_length: 2, maximum_length: 3 }, ['"ab"', '"abc"'], ['"a"', '"abcd"']],
    [{ type: 'bool', nullable: true }, ['false', 'null'], ['0', '"true"']],
    [
      listOf(number, { minimum_length: 1, maximum_length: 2, nullable: true }),
      ['[1]', 'null'],
      ['[]', '[1,2,3]', '["a"]', '{}'],
    ],
    [
      { type: 'object', nullable: true, modifiability: 'Required_Locked', kg: number },
      ['{"kg":1}', 'null'],
      ['{}', '[]'],
    ],
  ])('of %j may be %j, and not %j', (property, good, bad) => {
    const statusOf = (text: string) => validate(inputFiles({ x: property }, `{"x": ${text}}`)).status;
    expect([...good, ...bad].map(statusOf)).toEqual([...good.map(() => 'pass'), ...bad.map(() => 'invalid_inputs')]);
  });

  it('that is bad has its file, line, path, value and what was expected', () => {
    const pens = listOf({ type: 'object', name: { type: 'string' }, stalls: { type: 'number', minimum: 1 } });
    const { problems, counts } = validate(inputFiles({ pens }, '{"pens": [\n{"name": 7,\n"stalls": 0, "stals": 2}]}'));
    expect(counts).toEqual({ valid: 0, fixed: 0, invalid: 2 });
    expect(problems).toMatchObject([
      {
        severity: 'error',
        file: expect.stringMatching(/farm\.json$/),
        line: 2,
        key: 'pens.[0].name',
        message: 'Found 7, but expected text.',
      },
      { severity: 'error', line: 3, key: 'pens.[0].stalls', message: 'Found 0, but expected a number of at least 1.' },
      { severity: 'warning', key: 'pens.[0].stals' },
    ]);
  });

  it('is the last to be looked at under eager termination', () => {
    expect(validate(inputFiles({ a: number, b: number }, {}), { eager: true }).counts.invalid).toBe(1);
  });
});

it('counts a bad container as invalid', () => {
  expect(validate(inputFiles({ x: listOf({ ...number, default: 1 }) }, { x: 5 })).counts).toEqual({
    valid: 0,
    fixed: 0,
    invalid: 1,
  });
});

describe('a default', () => {
  const files = inputFiles(
    {
      a: { ...number, maximum: 5, default: 2 },
      b: listOf({ type: 'bool', default: false }),
      c: { ...number, default: 3 },
    },
    { a: 9, b: [true, 'no'] },
  );

  it('fixes a scalar in the open, and gives the patch', () => {
    const { status, counts, pool, problems, fixes } = validate(files);
    expect([status, counts, pool.farm]).toEqual([
      'pass',
      { valid: 1, fixed: 3, invalid: 0 },
      { a: 2, b: [true, false], c: 3 },
    ]);
    expect(problems[0]).toMatchObject({
      severity: 'fixed',
      message: 'Found 9, but expected a number of at most 5. The default, 2, takes its place.',
    });
    expect(fixes[0].patch).toEqual([
      { op: 'replace', path: '/a', value: 2 },
      { op: 'replace', path: '/b/1', value: false },
      { op: 'add', path: '/c', value: 3 },
    ]);
  });

  it('does not under the strict setting, or for a required value that is missing', () => {
    expect(validate(files, { strict: true })).toMatchObject({ status: 'invalid_inputs', counts: { invalid: 3 } });
    expect(validate(inputFiles({ a: { ...number, default: 2, modifiability: 'required unlocked' } }, {})).status).toBe(
      'invalid_inputs',
    );
  });
});

describe('a CSV file', () => {
  const properties = { rain: listOf(number), wet: listOf({ type: 'bool' }) };
  const check = (text: string) => validate(inputFiles(properties, text, undefined, 'csv'));

  it('is read by columns, however it was saved', () => {
    expect(check('rain;wet\r\n1,5;TRUE\r\n0;false\r\n').pool.farm).toEqual({ rain: [1.5, 0], wet: [true, false] });
  });

  it('fails on an empty cell, and names the one word that turns a column into text', () => {
    expect(check('rain,wet\n1,true\n,true\n').problems).toMatchObject([
      { line: 3, key: 'rain.[1]', message: expect.stringContaining('no value') },
    ]);
    expect(check('rain,wet\n1,true\ntrace,true\n3,true\n')).toMatchObject({
      counts: { invalid: 3 },
      problems: [{ line: 3, message: expect.stringContaining('"trace"') }],
    });
  });
});

describe('the properties themselves', () => {
  const nested = (depth: number): object => (depth === 2 ? number : { type: 'object', x: nested(depth - 1) });

  it.each([
    [{ type: 'numbr' }, /Did you mean "number"/],
    [{ ...number, minimun: 1 }, /Did you mean "minimum"/],
    [{ ...number, minimum: '1' }, /Give a number/],
    [{ ...number, minimum: 2, maximum: 1 }, /"minimum" is 2, above/],
    [{ ...number, maximum: 1, default: 2 }, /The default is 2/],
    [{ ...number, default: null }, /The default is null/],
    [{ type: 'string', pattern: '(' }, /not a valid regular expression/],
    [{ type: 'array' }, /properties: This key is missing/],
    [{ type: 'object' }, /has no properties/],
    [nested(8), /8 levels deep, and the limit is 7/],
  ])('are refused for %j', (property, message) =>
    expect(() => validate(inputFiles({ x: property }, {}))).toThrow(message),
  );

  it('may nest to the limit, and have an empty default that breaks the pattern', () => {
    expect(validate(inputFiles({ x: nested(7), y: { type: 'string', pattern: 'a', default: '' } }, {})).counts).toEqual(
      { valid: 0, fixed: 1, invalid: 1 },
    );
  });

  it('are named by a setting for the newer metadata, and a later group replaces an earlier one', () => {
    const { run } = project({
      'meta.json': { files: { farm: { type: 'json', path: 'farm.json', properties: 'farm' } } },
      'root/farm.json': { b: 'x' },
      'first.json': { farm: { a: number } },
      'second.json': { farm: { b: { type: 'string' } } },
    });
    expect(run(['validate', 'meta.json', '--root', 'root'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('--properties'),
    });
    expect(
      run(['validate', 'meta.json', '--root', 'root', '--properties', 'first.json', '--properties', 'second.json'])
        .code,
    ).toBe(0);
  });

  it('are written as a schema that an editor can use', () => {
    const { run, readJson } = project(
      inputFiles({ breed: { type: 'string', pattern: 'H\\-O' }, kg: { ...number, default: 1 } }, { breed: 'H-O' }),
    );
    run(['validate', 'metadata.json', '--emit-schema', 'schema.json']);
    const accepts = new Ajv().compile(readJson('schema.json').properties.farm);
    expect([{ breed: 'H-O' }, { breed: 'xH-O' }, {}].map((data) => accepts(data))).toEqual([true, false, false]);
  });
});

it('refuses a change to a locked value, or to an invalid one', () => {
  const herd = { type: 'object', size: { ...number, modifiability: 'required locked' }, kg: { ...number, minimum: 0 } };
  const { set, pool } = validate(inputFiles({ herd }, { herd: { size: 5, kg: 600 } }));
  expect(() => set('farm.herd.size', 6)).toThrow(/locked/);
  expect(() => set('farm.herd', { size: 6, kg: 1 })).toThrow(/locked/);
  expect(() => set('farm.herd.kg', -1)).toThrow(/farm\.herd\.kg: Found -1/);
  set('farm.herd.kg', 650);
  expect(pool.farm).toEqual({ herd: { size: 5, kg: 650 } });
});

it('stops a scenario before its model runs, and says so in the comment', () => {
  const { run, exists, read } = farm({ inputs: 'metadata.json' }, inputFiles({ kg: number }, { kg: 'heavy' }));
  const { code, json } = run(['check', '--json']);
  expect([code, json().status, exists('out')]).toEqual([1, 'invalid_inputs', false]);
  expect(read('driftgate-report/summary.md')).toMatch(/### Inputs[^]*`farm\.json:2` `kg`: Found "heavy"/);
});

describeWithReference("RuFaS's real inputs", () => {
  it('are 101 valid values, under rules that pass until a fixed fraction breaks its sum', () => {
    const { run, root, read, write } = project();
    cpSync(referencePath('rufas-inputs'), root, { recursive: true });
    const rules = (...names: string[]) =>
      names.flatMap((name) => ['--rules', `input/metadata/cross_validation/${name}_cross_validation.json`]);
    const check = (...names: string[]) =>
      run(['validate', 'input/metadata/example_freestall_dairy_metadata.json', '--json', ...rules(...names)]).json();
    expect(check('weather', 'animal')).toMatchObject({
      status: 'pass',
      counts: { valid: 101, fixed: 0, invalid: 0 },
      rule_counts: { passed: 5, failed: 0 },
      problem_counts: { warning: 4 },
    });
    expect(check('example', 'feed', 'feed_storage').rule_counts.failed).toBe(3);

    const animal = 'input/data/animal/example_freestall_animal.json';
    write(animal, read(animal).replace(/,\s*"5": 0.09/, ''));
    expect(check('animal')).toMatchObject({
      status: 'invalid_inputs',
      counts: { fixed: 1 },
      rule_counts: { failed: 1 },
    });
  });
});
