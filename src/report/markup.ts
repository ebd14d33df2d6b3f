/** Text as it must be written in XML or HTML, in an element or an attribute. What XML cannot hold at all is replaced. */
export function escapeMarkup(text: string): string {
  return text
    .replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`)
    .replace(/[^\P{Cc}\t\n\r]|[\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}
