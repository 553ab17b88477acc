const SVG = 'http://www.w3.org/2000/svg';
/** What only the live diagram needs. */
const INTERACTIVE = /^(?:class|role|tabindex|aria-.*|data-.*)$/;

/** The drawing as a file that stands alone: whole, unzoomed, and in the theme's present colours. */
export function exportSvg(
  drawing: SVGGElement,
  { width, height }: { width: number; height: number },
): string {
  const svg = document.createElementNS(SVG, 'svg');
  const background = document.createElementNS(SVG, 'rect');
  for (const element of [svg, background]) {
    element.setAttribute('width', `${Math.ceil(width)}`);
    element.setAttribute('height', `${Math.ceil(height)}`);
  }
  svg.setAttribute('viewBox', `0 0 ${Math.ceil(width)} ${Math.ceil(height)}`);
  background.setAttribute('fill', 'var(--surface)');
  svg.append(background, drawing.cloneNode(true));

  const theme = getComputedStyle(drawing.isConnected ? drawing : document.documentElement);
  for (const element of svg.querySelectorAll('*')) {
    for (const { name, value } of [...element.attributes]) {
      const token = /^var\((.+)\)$/.exec(value)?.[1];
      if (INTERACTIVE.test(name)) element.removeAttribute(name);
      else if (token) element.setAttribute(name, theme.getPropertyValue(token).trim());
    }
  }
  return `${new XMLSerializer().serializeToString(svg).replaceAll('<!---->', '')}\n`;
}
