import { colourName, shapeOf } from './theme.js';

/** Strings among the children become text, never markup. */
export function make(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const element = Object.assign(document.createElement(tag), { className });
  element.append(...children);
  return element;
}

export function swatch(line: number): SVGElement {
  const [svg, path] = ['svg', 'path'].map((tag) => document.createElementNS('http://www.w3.org/2000/svg', tag));
  svg.setAttribute('viewBox', '0 0 10 10');
  svg.setAttribute('class', 'swatch');
  svg.style.color = `var(--${colourName(line)})`;
  path.setAttribute('d', shapeOf(line));
  svg.append(path);
  return svg;
}
