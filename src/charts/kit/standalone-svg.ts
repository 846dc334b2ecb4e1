const SVG = 'http://www.w3.org/2000/svg';
const MARGIN = 12;
const PAINT = [
  'fill',
  'fill-opacity',
  'stroke',
  'stroke-width',
  'stroke-opacity',
  'stroke-dasharray',
  'stroke-linecap',
  'stroke-linejoin',
  'opacity',
  'paint-order',
  'font-family',
  'font-size',
  'font-weight',
];

/** A chart as a file that needs no stylesheet: every style is written on its element, over its own background. */
export function standaloneSvg(chart: SVGSVGElement, title: string): string {
  const copy = chart.cloneNode(true) as SVGSVGElement;
  const copies = copy.querySelectorAll('*');
  chart.querySelectorAll('*').forEach((element, index) => {
    const style = getComputedStyle(element);
    for (const name of PAINT) copies[index]?.setAttribute(name, style.getPropertyValue(name));
  });
  copy.querySelector('.plot-cursor')?.remove();

  const { width, height } = chart.viewBox.baseVal;
  const box = { x: -MARGIN, y: -MARGIN, width: width + 2 * MARGIN, height: height + 2 * MARGIN };
  const background = document.createElementNS(SVG, 'rect');
  for (const [name, value] of Object.entries(box)) background.setAttribute(name, String(value));
  background.setAttribute('fill', getComputedStyle(chart).backgroundColor);
  const heading = document.createElementNS(SVG, 'title');
  heading.textContent = title;

  copy.prepend(heading, background);
  for (const name of ['aria-hidden', 'style']) copy.removeAttribute(name);
  copy.setAttribute('viewBox', Object.values(box).join(' '));
  copy.setAttribute('width', String(box.width));
  copy.setAttribute('height', String(box.height));
  return new XMLSerializer().serializeToString(copy);
}
