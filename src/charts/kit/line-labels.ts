export const LINE_HEIGHT = 13;
const LONGEST_LINE = 11;

/** Breaks a label between words, so that it fits the margin beside a chart. */
export function wrapLabel(label: string): string[] {
  return label.split(' ').reduce<string[]>((lines, word) => {
    const joined = `${lines.at(-1) ?? ''} ${word}`;
    return lines.length > 0 && joined.length <= LONGEST_LINE
      ? [...lines.slice(0, -1), joined]
      : [...lines, word];
  }, []);
}

/** The top of each label: as near to its line as it can be without touching another, or leaving top to bottom. */
export function spreadLabels(
  labels: readonly { y: number; lines: number }[],
  top: number,
  bottom: number,
): number[] {
  const boxes = labels.map(({ y, lines }) => {
    const height = lines * LINE_HEIGHT + 4;
    return { y, height, top: y - height / 2 };
  });
  const downwards = boxes.toSorted((a, b) => a.y - b.y);
  downwards.reduce((free, box) => (box.top = Math.max(box.top, free)) + box.height, top);
  downwards.reduceRight((free, box) => (box.top = Math.min(box.top, free - box.height)), bottom);
  return boxes.map((box) => box.top);
}
