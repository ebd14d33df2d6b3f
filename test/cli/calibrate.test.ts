import { describe, expect, it } from 'vitest';
import { compare } from '../support/comparing.js';
import { farm } from '../support/model.js';
import { project } from '../support/project.js';

const config = (results: string) => `{
  // The reviewers read this.
  "scenarios": {
    "main": {
      "run": "node model.mjs 0",
      "results": "${results}",
      "domains": [{ "domain": "All", "expected_results_path": "all.json" }] // and this
    }
  }
}`;

/** A model whose results are an expression of `x`, which is its argument or its seed. */
function model(expression: string, results = 'r.json') {
  const folder = project({
    'driftgate.json': config(results),
    'all.json': { filters: [''], expected_results: {} },
    'model.mjs': `import { writeFileSync } from 'node:fs';
const x = Number(process.env.DRIFTGATE_SEED ?? process.argv[2]);
const results = ${expression};
writeFileSync('${results}', typeof results === 'string' ? results : JSON.stringify(results));`,
  });
  return {
    ...folder,
    record: () => [folder.run(['update']), folder.run(['approve'])],
    calibrate: (...args: string[]) => folder.run(['calibrate', ...args, '--json']).json().domains[0],
    codeWith: (x: number) => folder.run(['check', '--run', `node model.mjs ${x}`]).code,
  };
}

/** The logistic map, which doubles any error about every 1.4 steps. */
const LOGISTIC = (start: string, rate = '3.9') =>
  `{ day: Array.from({ length: 150 }, (_, day) => day), pests: Array.from({ length: 150 }, ((p) => () => (p = ${rate} * p * (1 - p)))(${start})) }`;
const evaluated = (expression: string) => new Function(`return ${expression}`)();

describe('calibrate', () => {
  it('proposes for noise the rules that would have passed, and declines one that would hide anything', () => {
    const { calibrate } = model(
      `{ still: [1], kg: [100 + x], net: [x - 1], order: x % 2 ? [1, 9] : [9, 1], log: [{ at: 't' + x, kg: 1 }] }`,
    );
    const { rules, declined } = calibrate('--seeds', '0,1,2');
    expect(rules).toEqual([
      { match: '^order$', unordered: true },
      { match: '^log$', field: '^at$', ignore: true },
      { match: '^kg$', tolerance: 4, tolerance_type: 'percent' },
    ]);
    expect(declined).toEqual([{ variable: 'net', reason: expect.stringContaining('would hide almost anything') }]);
  });

  it('learns from a variant, shares rules, says their price, and keeps the comments of the configuration', () => {
    const { calibrate, record, read, codeWith } = model(
      `{ a: [200 + 2 * x], b: [100 + 0.8 * x], c: [100 + x / 10], d: [5] }`,
    );
    record();
    expect(calibrate('--variant', 'node model.mjs 1', '--write').proposals).toEqual([
      {
        rule: { match: '^(a|b)$', tolerance: 2, tolerance_type: 'percent' },
        lets_through: expect.stringContaining('±4 (2 % of its largest value) in "a"'),
      },
      { rule: { match: '^c$', tolerance: 0.2, tolerance_type: 'percent' }, lets_through: expect.any(String) },
    ]);
    expect(read('driftgate.json')).toMatch(/The reviewers read this[^]*"tolerance": 0.2[^]*and this/);
    expect([codeWith(-1.9), codeWith(2.1)]).toEqual([0, 1]);
  });

  it('takes a tolerance by scale where a series passes through zero', () => {
    const { calibrate } = model(`{ flux: [-10, 1e-6 + x / 10, 10] }`);
    // Near zero, `balanced` allows a tenth of the tolerance times the range of 20. Twice 0.1 is 10 % of that 2.
    expect(calibrate('--variant', 'node model.mjs 1').rules).toEqual([
      { match: '^flux$', tolerance: 10, tolerance_type: 'balanced' },
    ]);
  });

  it('passes over a line that echoes a setting, which then needs no update', () => {
    const { calibrate, record, codeWith } = model(
      '`The solver makes ${3 + x} sweeps.\\nThe balance closed.\\n\\nday   milk\\n  1   30.5\\n  2   ${x > 5 ? 40 : 31}.5\\n`',
      'r.txt',
    );
    record();
    expect(calibrate('--variant', 'node model.mjs 1', '--write').proposals).toMatchObject([
      { pass_over: { text: '^The solver makes \\S+ sweeps\\.$' } },
    ]);
    expect([codeWith(0), codeWith(2), codeWith(6)]).toEqual([0, 0, 1]);
  });

  it('compares a chaotic model up to a time, so that other rounding passes and another rate fails', () => {
    const { calibrate, record, codeWith, run } = model(
      LOGISTIC('0.3 + (x < 5 ? x * 1e-14 : 0)', '(x < 5 ? 3.9 : 3.91)'),
    );
    record();
    expect(run(['check', '--run', 'node model.mjs 1']).stdout).toContain('This looks like chaos');
    const [rule, ...others] = calibrate('--variant', 'node model.mjs 1', '--write').rules;
    // From 1e-14 to 1e-3 takes about 50 steps at a Lyapunov exponent of 0.5.
    expect([rule.match, others, Math.abs(rule.compare_until - 0.75 * 50) < 10]).toEqual(['^pests$', [], true]);
    expect([codeWith(3), codeWith(9)]).toEqual([0, 1]);
    expect(run(['check']).stdout).toContain(`pests after day ${rule.compare_until}`);
  });

  it('says so when the model is deterministic', () => {
    expect(farm().run(['calibrate', '--runs', '2'])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('The model is deterministic'),
    });
  });
});

describe('growth from rounding level', () => {
  const patternOf = (difference: (step: number) => number) => {
    const wave = (more: (step: number) => number) => ({
      y: Array.from({ length: 1000 }, (_, step) => 2 + Math.sin(step) + more(step)),
    });
    return compare(
      wave(() => 0),
      wave(difference),
    ).changes[0].pattern;
  };

  it('is told from a drift, and from an error that passes', () => {
    expect(compare(evaluated(LOGISTIC('0.3')), evaluated(LOGISTIC('0.3 + 1e-14'))).changes[0].pattern).toBe(
      'rounding_growth',
    );
    expect(patternOf((step) => (step / 1000) ** 3)).toBe('diverged');
    expect(patternOf((step) => 0.1 * Math.exp(-Math.abs(step - 300) / 10))).toBe('changed');
  });
});

describe('compare_until', () => {
  const passes = (y: string, compare_until: number | string = 20, time = '[10, 20, 30]') =>
    compare(`{"time":${time},"y":[1, 2, 3]}`, `{"time":${time},"y":${y}}`, {
      tolerance_type: 'range',
      rules: [{ match: 'y', compare_until }],
    }).passes;

  it('lets only later finite numbers go, and takes no scale from them', () => {
    const results = ['[1, 2, 9]', '[1, 2.1, 3]', '[1, 2.1, 1e9]', '[1, 2, NaN]', '[1, 2]'].map((y) => passes(y));
    expect(results).toEqual([true, false, false, false, false]);
  });

  it('takes a date where the times are dates, and nowhere else', () => {
    const dates = '["2026-03-01", "2026-03-02", "2026-03-03"]';
    expect([passes('[1, 2, 9]', '2026-03-02', dates), passes('[1, 9, 3]', '2026-03-02', dates)]).toEqual([true, false]);
    expect(() => passes('[1, 2, 9]', 20, dates)).toThrow(/none of its times/);
  });
});
