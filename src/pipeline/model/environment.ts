/** Our token, the runner's tokens, and the files that steer the job. Withholding them is no sandbox, only hygiene. */
const WITHHELD =
  /^(INPUT_|STATE_|ACTIONS_|GITHUB_(ENV|PATH|OUTPUT|STATE|STEP_SUMMARY|TOKEN)$|GITHUB_ARTIFACTS|GH_TOKEN$)/i;

export function modelEnvironment(own: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(own).filter(([name]) => !WITHHELD.test(name)));
}

const SECRET_NAME = /TOKEN|SECRET|PASSW|CREDENTIAL|KEY$/i;
const SHORTEST_SECRET = 8;

/** GitHub masks secrets in its logs, but not in a comment or an artifact, where the end of a log also goes. */
export function withoutSecrets(log: string, environment: NodeJS.ProcessEnv): string {
  return Object.entries(environment).reduce(
    (text, [name, value = '']) =>
      SECRET_NAME.test(name) && value.length >= SHORTEST_SECRET ? text.replaceAll(value, '***') : text,
    log,
  );
}
