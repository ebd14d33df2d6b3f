import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { opensAsXml } from '../../src/formats/xml/opening.js';
import { savedResults } from '../support/saved-results.js';

const { read, readOrRefuse } = savedResults();
const valuesOf = async (xml: string | Uint8Array) => (await read('r.xml', xml)).values;

const TRAFFIC = `<?xml version="1.0"?>
<!-- generated at 10:03
by a simulator -->
<run xmlns:xsi="urn:x" xsi:noNamespaceSchemaLocation="run.xsd" seed="7">
  <step time="0.00"><car id="a" speed="1.50"/><car id="b" speed="2.00" lane="x &amp; y"/></step>
  <step time="1.00"/>
  <step time="2.00"><car id="b" speed="+2.50"/></step>
</run>`;

describe('records in XML', () => {
  it('carry the fields of outer records down, and keep a step that holds none', async () => {
    const { values, pool, account } = await read('r.xml', TRAFFIC);
    expect(values).toEqual({
      run_seed: [7],
      step_time: [0, 0, 1, 2],
      car_id: ['a', 'b', '', 'b'],
      car_speed: [1.5, 2, NaN, 2.5],
      car_lane: ['', 'x & y', '', ''],
    });
    expect(pool.get('car_speed')!.values.spelling(0)).toBe('1.50');
    expect(pool.get('car_speed')!.table!.isPrinted).toBe(true);
    expect(account).toEqual(['text: a comment starts on line 2']);
  });

  it.each([
    ['simple children', '<r><day>1</day><m> 30 </m></r><r><day>2</day></r>', { day: [1, 2], m: [30, NaN] }],
    ['a child with attributes', '<r n="1"/><r n="2"><gas co2="5"/></r>', { r_n: [1, 2], gas_co2: [NaN, 5] }],
    ['a wrapper', '<t n="1"><all><v>1</v><v>2</v></all></t><t n="2"/>', { t_n: [1, 1, 2], v: [1, 2, NaN] }],
    ['single elements', '<total unit="kg">91</total><ok/>', { total_unit: ['kg'], total: [91], ok: [true] }],
    ['one name in two places', '<a><x>1</x></a><b><x>2</x></b>', { a_x: [1], b_x: [2] }],
    ['names that clash whole', '<a x="1"><x>2</x></a>', { d_a_x: [1], x: [2] }],
    ['identifiers like numbers', '<v id="0.1"/><v id="0.10"/>', { v_id: ['0.1', '0.10'] }],
    ['codes and gaps', '<v c="007" n="NA"/><v c="8" n="1e3"/>', { v_c: ['007', 8], v_n: [NaN, 1000] }],
    ['a list', '<depth>1.0 2.5\n4</depth>', { depth: [1, 2.5, 4] }],
    ['lists in records', '<p>1 2</p><p>3</p>', { p: [[1, 2], 3] }],
    ['text in pieces', '<n>a <![CDATA[<b>]]><i>1</i> c</n>', { n: ['a <b> c'], i: [1] }],
    [
      'two kinds of record',
      '<t s="1"><a x="1"/><a x="2"/></t><t s="2"><b y="3"/><b y="4"/></t><t s="3"/>',
      { 'a.t_s': [1, 1, 3], 'a.a_x': [1, 2, NaN], 'b.t_s': [2, 2], 'b.b_y': [3, 4] },
    ],
  ])('are read with %s', async (_, body, values) => {
    expect(await valuesOf(`<d>${body}</d>`)).toEqual(values);
  });

  it('are the same in any encoding', async () => {
    const xml = (encoding: string, name: string) => `<?xml version="1.0" encoding="${encoding}"?><a>${name}</a>`;
    const utf16 = Buffer.from(`\ufeff${xml('UTF-16', 'Kühe')}`, 'utf16le');
    const latin1 = Buffer.from(xml('ISO-8859-1', 'Kühe'), 'latin1');
    for (const saved of [utf16, Buffer.from(utf16).swap16(), latin1, gzipSync(latin1), xml('utf-16', 'Kühe')])
      expect(await read('r.out', saved)).toMatchObject({ values: { a: ['Kühe'] }, warnings: [] });
    expect(await valuesOf(Buffer.from(xml('windows-1251', '\xe4\xe0'), 'latin1'))).toEqual({ a: ['да'] });
  });

  it.each([
    [TRAFFIC.slice(0, -20), /r\.xml:7:\d+: The file is truncated: it ends inside <step>/],
    ['<a>\n<b></c></a>', /r\.xml:2:\d+: This is not well-formed XML/],
    ['<!DOCTYPE a [<!ENTITY e "1">]><a>&e;</a>', /five entities/],
    ['<a>'.repeat(201), /deeper than the limit of 200/],
    ['<?xml version="1.0" encoding="runes"?><a/>', /declares, "runes"/],
  ])('are refused with the place: %#', async (xml, message) => {
    await expect(valuesOf(xml)).rejects.toThrow(message);
  });

  it.each(['<DATE>,<TIME>\n1,2\n', '<DATE> <TIME>\n1 2\n', '<info> step 1 </info>\n'])('are not seen in %j', (text) => {
    expect(opensAsXml(Buffer.from(text), 'r.txt')).toBe(false);
  });
});

describe('any XML', () => {
  const { element } = fc.letrec<{ element: string }>((tie) => ({
    element: fc
      .tuple(
        fc.constantFrom('a', 'b', 'a_b'),
        fc.subarray([' a="#"', ' b="#"']),
        fc.oneof({ maxDepth: 4 }, fc.constantFrom([], ['#']), fc.array(tie('element'), { maxLength: 4 })),
      )
      .map(([tag, attributes, inner]) => `<${tag}${attributes.join('')}>${inner.join('')}</${tag}>`),
  }));

  it('keeps every number', async () => {
    const property = fc.asyncProperty(element, async (shape) => {
      let count = 0;
      const values = await valuesOf(shape.replaceAll('#', () => String(++count)));
      expect(new Set(Object.values(values).flat().filter(Number.isInteger)).size).toBe(count);
    });
    await fc.assert(property, { seed: 17, numRuns: 300 });
  });

  it('is read or refused by name once it is damaged', async () => {
    const property = fc.asyncProperty(fc.nat(TRAFFIC.length), fc.nat(9), fc.string(), async (at, cut, text) => {
      await readOrRefuse('r.xml', TRAFFIC.slice(0, at + 5) + text + TRAFFIC.slice(at + 5 + cut));
    });
    await fc.assert(property, { seed: 17, numRuns: 200 });
  });
});
