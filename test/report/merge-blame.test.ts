import { expect, it } from 'vitest';
import { mergeBlame } from '../../src/report/merge-blame.js';

const [A, B, C, D] = [1, 2, 3, 4].map((line) => ({ file: 'model.py', line }));
const shard = (status: string, blame?: object): any => ({ scenarios: [{ status }], blame });
const NORTH = { causes: [{ ...A, variables: ['milk'] }], runs: 3, harmless: [B, C, D] };

it('joins the causes of shards, and clears only the edits that each of them cleared', () => {
  const causes = [
    { ...B, variables: ['milk', 'urine'] },
    { ...A, variables: ['feed', 'manure'] },
  ];
  const south = { causes, runs: 4, harmless: [D], suspects: [C], stopped: 'Time ran out.' };
  expect(mergeBlame([shard('changed', NORTH), shard('pass'), shard('changed', south)])).toEqual({
    causes: [{ ...A, variables: ['milk', 'feed', 'manure'] }, causes[0]],
    runs: 7,
    harmless: [D],
    suspects: [C],
    stopped: 'Time ran out.',
  });
});

it('keeps an edit that acts alone apart from the same edit in a pair', () => {
  const pair = { ...A, variables: ['feed'], together_with: [B] };
  const merged = mergeBlame([shard('changed', NORTH), shard('changed', { ...NORTH, causes: [pair] })]);
  expect(merged!.causes).toEqual([...NORTH.causes, pair]);
});

it('clears nothing if a shard changed and did not search', () => {
  expect(mergeBlame([shard('changed', NORTH), shard('changed')])).toEqual({ ...NORTH, harmless: [] });
  expect(mergeBlame([shard('changed')])).toBeUndefined();
});
