/** Users' text must not steer a terminal, or be taken for a command by a GitHub runner that reads the output. */
export const inert = (text: string): string =>
  text
    .replace(/\p{Cc}/gu, ' ')
    .replaceAll('##[', '## [')
    .replace(/^(\s*):(?=:)/, '$1\\:');
