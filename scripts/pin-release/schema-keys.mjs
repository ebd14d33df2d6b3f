/**
 * Each place that a JSON Schema has, once for every type or choice that it takes there: `rules[].match: string`.
 * A schema that takes more has more lines, and loses none.
 * @param {any} schema
 * @returns {string[]}
 */
export function keysOf(schema) {
  /** @param {any} node @param {string} path @param {string[]} entered @returns {string[]} */
  function visit(node, path, entered) {
    if (typeof node !== 'object') return [];
    if (node.$ref) {
      const name = decodeURIComponent(node.$ref.split('/').at(-1));
      return entered.includes(name) ? [] : visit(schema.definitions[name], path, [...entered, name]);
    }
    const inner = [
      ...(node.anyOf ?? []).map((/** @type {unknown} */ option) => [option, path]),
      ...Object.entries(node.properties ?? {}).map(([key, value]) => [value, `${path}.${key}`]),
      [node.additionalProperties, `${path}.*`],
      ...[node.items].flat().map((item) => [item, `${path}[]`]),
    ];
    return [
      ...valuesOf(node).map((value) => `${path}: ${value}`),
      ...inner.flatMap(([child, place]) => visit(child, place, entered)),
    ];
  }
  return [...new Set(visit(schema, '$', []))];
}

/** @param {any} node @returns {string[]} */
function valuesOf(node) {
  const choices = 'const' in node ? [node.const] : node.enum;
  return choices?.map((/** @type {unknown} */ choice) => JSON.stringify(choice)) ?? [node.type ?? []].flat();
}
