import { describe, expect, it } from 'vitest';
import { splitLongTables } from '../../src/compare/pair/split.js';
import { daysOfDates } from '../../src/numeric/dates.js';
import { timelineOf } from '../../src/results/timeline.js';
import { rulesForLongTables } from '../../src/setup/find-keys.js';
import { checkAgainst, poolIn, recorded } from '../support/comparing.js';
import { project } from '../support/project.js';

const rules = [{ match: '', split_by: ['id', 'variable'] }];

function catchments(ids = ['S1', 'S2'], value = (_id: string, _variable: string, hour: number) => hour) {
  const rows = [1, 2, 3].flatMap((hour) =>
    ids.flatMap((id) => ['Rain', 'Runoff'].map((variable) => [id, hour, variable, value(id, variable, hour)].join())),
  );
  return ['id,hour,variable,value', ...rows, ''].join('\n');
}
const tableOf = (text: string) => poolIn(text, 'r.csv');

function diff(actual: string) {
  const { run } = project({ 'a.csv': catchments(), 'b.csv': actual });
  const { code, json } = run(['diff', 'a.csv', 'b.csv', '--split-by', 'id,variable', '--json']);
  return { code, changes: json().scenarios[0].domains[0].changes };
}

describe('a long table', () => {
  it('tells a change of one entity, over its own time', () => {
    const wetter = (id: string, variable: string, hour: number) =>
      id === 'S2' && variable === 'Runoff' && hour === 3 ? 4 : hour;
    expect(diff(catchments(undefined, wetter))).toMatchObject({
      code: 1,
      changes: [{ variable: 'S2.Runoff', time_name: 'hour', first: { time: 3, expected: '3', actual: '4' } }],
    });
  });

  it('passes with its entities in another order', () => {
    expect(diff(catchments(['S2', 'S1'])).code).toBe(0);
  });

  it('names an entity that is new, once for each of its series', () => {
    const sentences = diff(catchments(['S1', 'S2', 'S3'])).changes.map(({ sentence }: any) => sentence);
    expect(sentences).toEqual(['"S3 Rain" is new, with 3 rows.', '"S3 Runoff" is new, with 3 rows.']);
  });

  it('is recorded split, fails when an entity vanishes, and passes after an update', () => {
    const check = checkAgainst(recorded([tableOf(catchments())], { rules }), [tableOf(catchments(['S1']))], { rules });
    expect(check.status).toBe('changed');
    const { approved } = check.update();
    expect(Object.keys(JSON.parse(approved).expected_results)).toEqual([
      'S1.Rain.hour',
      'S1.Rain',
      'S1.Runoff.hour',
      'S1.Runoff',
    ]);
    expect(checkAgainst(approved, [tableOf(catchments(['S1']))], { rules }).status).toBe('pass');
  });

  it('refuses a key that is no column', () => {
    expect(() => splitLongTables(tableOf(catchments()), [{ match: '', split_by: ['ID'] }])).toThrow(/"ID".*no column/);
  });

  it('has its keys found, with a kind that sorts the entities in front', () => {
    const keysOf = (text: string) => rulesForLongTables(tableOf(text)).map(({ split_by }) => split_by);
    expect(keysOf(catchments())).toEqual([['id', 'variable']]);
    const traffic = [0, 1].flatMap((time) => ['a,car', 'b,car', 'c,truck'].map((each) => `${time},${each},${time}.5`));
    expect(keysOf(['timestep_time,vehicle_id,type,speed', ...traffic].join('\n'))).toEqual([['type', 'vehicle_id']]);
    expect(keysOf('day,cows,milk\n1,2,30.5\n2,2,31.5\n')).toEqual([]);
  });
});

describe('dates', () => {
  it('join the time of day from another column', () => {
    const timeline = timelineOf(tableOf('Date,Time,flow\n1970-01-02,06:00,1\n1970-01-02,18:00,2\n').get('flow')!)!;
    expect([[...timeline.times!], timeline.labelAt(1)]).toEqual([[1.25, 1.75], '1970-01-02 18:00']);
  });

  it.each([
    [
      ['01/02/1970', '01/03/1970'],
      [1, 2],
    ],
    [
      ['02.01.1970', '03.01.1970'],
      [1, 2],
    ],
    [['13/01/1970'], [12]],
    [['01/02/1970 06:00', '01/02/1970 12:00'], undefined],
    [['1970-01-02', 'soon'], undefined],
  ])('%j are the days %j', (texts, days) => {
    expect(daysOfDates(texts)).toEqual(days && Float64Array.from(days));
  });
});
