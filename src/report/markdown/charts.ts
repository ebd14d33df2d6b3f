import { nameOf } from '../../explain/change.js';
import type { Picture, Subject } from '../pictures.js';
import type { Illustrate } from './changes.js';
import { mermaidChart } from './mermaid.js';
import { image } from './text.js';

const MERMAID_CHARTS = 4;

/** A picture cuts a longer sentence short. */
const LONGEST_SUBTITLE = 120;

/** The picture of a change or, where pictures have no address, a Mermaid chart for each of the first few. */
export function illustrator(
  pictures: ReadonlyMap<Subject, Picture>,
  pictureUrl?: (file: string) => string,
): Illustrate {
  const inMermaid = [...pictures.keys()].filter((subject) => 'pattern' in subject).slice(0, MERMAID_CHARTS);
  return (change) => {
    const picture = pictures.get(change);
    if (picture && pictureUrl) {
      const alt = `Chart of ${nameOf(change).slice(0, 100)}: ${change.sentence}`;
      return {
        markdown: image(alt, pictureUrl(picture.file)),
        hasSentence: change.sentence.length <= LONGEST_SUBTITLE,
      };
    }
    const markdown = inMermaid.includes(change) ? mermaidChart(change) : undefined;
    return markdown === undefined ? undefined : { markdown, hasSentence: false };
  };
}
