import { printable } from '../base/quote.js';

/** Text for HTML or XML, between tags or in an attribute. XML has no way to hold a control or half a surrogate pair. */
export function markupText(text: string): string {
  return printable(text)
    .replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** The same, keeping its line breaks. */
export function markupLines(text: string): string {
  return text.split('\n').map(markupText).join('\n');
}
