import { describe, expect, it } from 'vitest';
import { inputFiles, validate } from '../support/inputs.js';
import { farm } from '../support/model.js';

const number = { type: 'number', nullable: true };
const PROPERTIES = {
  high: { type: 'array', properties: number },
  low: { type: 'array', properties: number },
  none: number,
  whole: number,
  float: number,
  pens: { type: 'array', properties: { type: 'object', name: { type: 'string' }, cows: number, stalls: number } },
};
const DATA = `{"high": [5,\n1,\n0], "low": [2, 3, 4], "none": null, "whole": 1, "float": 1.0,
  "pens": [{"name": "calf", "cows": 8, "stalls": 10}, {"name": "lac", "cows": 90, "stalls": 80}]}`;
const aliases = {
  variables: Object.fromEntries([
    ...Object.keys(PROPERTIES).map((name) => [name, `farm.${name}`]),
    ['name', 'farm.pens.0.name'],
  ]),
  constants: {
    fractions: [0.35, 0.3, 0.2, 0.1, 0.05],
    tenths: [0.1, 0.2],
    three: 0.3,
    zero: 0,
    one: 1,
    two: 2,
    nine: 9,
    empty: [],
    yes: true,
    calf: 'calf',
    names: ['calf', 'dry'],
    word: '[a-z]{4}',
    short: 'ca',
    integer: ' Integer',
  },
};

const of = (operands: string, operation?: string, mode?: string) => ({
  aggregation: { operands: operands.split(' '), operation, mode },
});
const each = (alias: string) => of(alias, undefined, 'element_wise');
const whole = (operation: string, alias: string) => of(alias, operation, 'aggregate');
const clause = (left_hand: object, relationship: string, right_hand: object) => ({
  left_hand,
  right_hand,
  relationship,
});
const check = (...blocks: object[]) => validate(inputFiles(PROPERTIES, DATA, { cross_validation: blocks }));
const pens = (loop: object) => ({ for_each: { in: 'pens', ...loop } });

describe('a rule', () => {
  it.each([
    ['fractions sum to 1', clause(whole('sum', 'fractions'), 'equal', of('one')), true],
    ['0.1 and 0.2 make 0.3', clause(whole('sum', 'tenths'), 'equal', of('three')), true],
    ['and not more', clause(whole('sum', 'tenths'), 'greater', of('three')), false],
    ['an empty product', clause(whole('product', 'empty'), 'equal', of('one')), true],
    ['an average', clause(whole('average', 'high'), 'equal', of('two')), true],
    ['a population deviation', clause(of('zero two', 'standard_deviation'), 'equal', of('one')), true],
    ['a difference', clause(of('two one one', 'difference'), 'equal', of('zero')), true],
    ['a division by zero', clause(of('one zero', 'division'), 'is_null', of('one')), true],
    ['greater looks at every pair', clause(each('high'), 'greater', each('low')), false],
    ['greater or equal', clause(of('one two'), 'greater_or_equal_to', of('one one')), true],
    ['not equal', clause(each('high'), 'not_equal', each('low')), true],
    ['equal lengths', clause(each('high'), 'is_equal_length', each('tenths')), false],
    ['null', clause(of('none'), 'is_null', of('none')), true],
    ['not null', clause(of('none'), 'is_not_null', of('one')), false],
    ['in a list', clause(of('name'), 'is_in', each('names')), true],
    ['nothing is in any list', clause(each('empty'), 'is_in', each('names')), true],
    ['1 is an integer', clause(of('whole'), 'is_of_type', of('integer')), true],
    ['1.0 is not', clause(of('float'), 'is_of_type', of('integer')), false],
    ['a pattern matches', clause(of('name'), 'regex', of('word')), true],
    ['the whole text', clause(of('name'), 'regex', of('short')), false],
    [
      'every pen has stalls',
      clause(
        pens({ mode: 'enforce', field: 'stalls', relationship: 'greater', field_to_compare: 'cows' }),
        'equal',
        of('yes'),
      ),
      false,
    ],
    [
      'the large pens',
      clause(
        pens({
          mode: 'filter',
          field: 'cows',
          relationship: 'greater',
          value_to_compare: 'nine',
          field_to_save: 'name',
        }),
        'not_equal',
        of('calf'),
      ),
      true,
    ],
  ])('%s', (_, rule, holds) => {
    const { rule_counts, problems } = check({ aliases, rules: [rule] });
    expect(rule_counts).toEqual({ passed: Number(holds), failed: Number(!holds), skipped: 0 });
    expect(problems.filter(({ message }) => message.includes('cannot be checked'))).toEqual([]);
  });

  it.each([
    [clause(of('nothing'), 'equal', of('one')), /no alias "nothing"/],
    [clause(of('none'), 'equal', of('one')), /"none" is null/],
    [clause(each('high'), 'greater', of('zero')), /left side has 3 values and the right 1/],
    [clause(of('high'), 'equal', of('one')), /needs "mode"/],
    [clause(of('high low', 'sum', 'element_wise'), 'equal', of('one')), /only operand/],
  ])('that cannot be checked fails with the reason (%#)', (rule, message) => {
    expect(check({ aliases, rules: [rule] })).toMatchObject({
      status: 'invalid_inputs',
      problems: [{ message: expect.stringMatching(message) }],
    });
  });
});

describe('a block', () => {
  const [holds, fails] = [clause(of('one'), 'equal', of('one')), clause(each('high'), 'greater', each('low'))];

  it('reports every failed rule, also before one that passes, with both sides and the line of the data', () => {
    expect(
      check({ description: 'highs', aliases, rules: [fails, clause(of('one'), 'equal', of('two')), holds] }).problems,
    ).toMatchObject([
      {
        line: 2,
        key: 'high.[1]',
        message:
          'The rule "highs" fails at 2 of 3 positions, first at 1: the left side is 1 and the right is 3, so "greater" does not hold.',
      },
      {
        key: 'cross_validation[0].rules[1]',
        message: expect.stringContaining('the left side is 1 and the right is 2'),
      },
    ]);
  });

  it('is skipped by a false condition, but not disabled by a broken one', () => {
    expect(check({ aliases, apply_when: [fails], rules: [fails] })).toMatchObject({
      status: 'pass',
      rule_counts: { skipped: 1 },
    });
    expect(check({ aliases, apply_when: [clause(of('typo'), 'equal', of('one'))], rules: [holds] }).status).toBe(
      'invalid_inputs',
    );
  });

  it('saves results for its later rules, and not for later blocks', () => {
    const saving = clause({ ...whole('sum', 'low'), save_as: 'total' }, 'equal', of('nine'));
    const using = clause(of('total nine', 'division'), 'equal', of('one'));
    expect(check({ aliases, rules: [saving, using] }, { aliases, rules: [using] }).rule_counts).toEqual({
      passed: 2,
      failed: 1,
      skipped: 0,
    });
  });

  it('may have the older shape', () => {
    const rules = [
      clause({ operation: 'sum', apply_to: 'group', ordered_variables: ['low'] }, 'equal', {
        ordered_variables: ['two'],
      }),
    ];
    expect(
      validate(inputFiles(PROPERTIES, DATA, { 'cross-validation': [{ target_and_save: aliases, rules }] })).rule_counts
        .failed,
    ).toBe(1);
  });
});

it("holds a scenario's results to a mass balance, day by day", () => {
  const variables = { fed: 'N.day.fed', milk: 'N.day.milk', manure: 'N.day.manure' };
  const rules = [clause(of('milk manure', 'sum', 'element_wise'), 'equal', each('fed'))];
  const { run, produce } = farm(
    { invariants: 'balance.json' },
    { 'balance.json': { cross_validation: [{ description: 'N balance', aliases: { variables }, rules }] } },
  );
  produce({ 'N.day': [{ fed: 0.3, milk: 0.1, manure: 0.2 }] });
  expect(run(['check']).code).toBe(0);
  produce({
    'N.day': [
      { fed: 0.3, milk: 0.1, manure: 0.2 },
      { fed: 5, milk: 1, manure: 3 },
    ],
  });
  expect(run(['check'])).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/"N balance" fails at 1 of 2 positions.*is 4 and the right is 5/),
  });
  expect(run(['update', '--force']).code).toBe(2);
});
