/**
 * What a report decides, without its wording and explanations.
 * @param {import('../../src/index.js').Report} report
 */
export function verdictsOf({ status, scenarios }) {
  const domains = scenarios.flatMap((scenario) =>
    scenario.domains.map((domain) => [
      `${scenario.name}/${domain.name}`,
      { status: domain.status, changed: namesOf(domain.changes), violated: namesOf(domain.violations) },
    ]),
  );
  return { status, domains: Object.fromEntries(domains) };
}

/** @param {{ variable: string }[]} items */
const namesOf = (items) => [...new Set(items.map(({ variable }) => variable))].sort();
