import { Decimal } from '../../math/decimal.ts';
import { DataFault, type Grid, quoted, ROWS_SAMPLED } from '../table.ts';

const TITLE = /stem[- ]+(and|&)[- ]+leaf|^\s*stems?[\s|]+lea(f|ves)\s*$|leaf unit|the decimal point is/im;
/** A stem that is split over two lines may be marked, as in "1*" and "1.". */
const BRANCH = /^\s*(-?\d{1,9})(?:[*.](?= *\|))? *[|\t] *((?:\d[ ,]*)*)$/;
/** Under a title the bar may be left out, and a count may come first, as in SPSS and Minitab. */
const TITLED_BRANCH = /^\s*(?:\d+[.,]00 +)?(-?\d{1,9})(?:[*.]?\s*[|.]\s*|\s+|$)((?:\d[ ,]*)*)$/;
const COUNTED_BRANCH = /^\s*\(?\d+\)? +(-?\d{1,9})(?: +|$)(\d*) *$/;
const BACK_TO_BACK = /^(?=.*\d \d) *(?:\d +)*\d? *\| *\d+ *\|(?: +\d)* *$/;
const KEY = /(\d{1,9}) ?\| ?(\d) *(?:=|\p{L}[\p{L} ]{1,20}) *\p{Sc}?(\d[\d,]{0,12}(?:\.\d+)?)/u;

/** What a leaf of 1 is worth, if the plot says. */
function leafUnit(text: string): Decimal | undefined {
  const [, stem, leaf, meaning] = KEY.exec(text) ?? [];
  const digits = Number(`${stem}${leaf}`);
  if (meaning && digits)
    return new Decimal(meaning.replace(/,(?=\d{3})|,$/g, '').replace(',', '.')).div(digits);
  const [, kind, size] = /(leaf unit|stem width) ?[=:]? *(\d*\.?\d+)/i.exec(text) ?? [];
  if (size) return new Decimal(size).div(/^s/i.test(kind ?? '') ? 10 : 1);
  const point = /decimal point is (?:at|(\d\d?) digit\S* to the (left|right))/.exec(text);
  return point ? new Decimal(10).pow(Number(point[1] ?? 0) * (point[2] === 'left' ? -1 : 1) - 1) : undefined;
}

interface Branch {
  line: number;
  content: string;
  /** Missing if the line is not one stem and its leaves. */
  stem: string | undefined;
  leaves: string;
}

/** Every line that starts with a number, other than the key. */
function branchesIn(lines: readonly string[], pattern: RegExp): Branch[] {
  return lines.flatMap((content, index) => {
    if (!/^[\s(]*[-\d]/.test(content) || KEY.test(content)) return [];
    const [, stem, leaves = ''] = pattern.exec(content) ?? [];
    const hasLongLeaf = /\d\d[ ,]+\d|\d[ ,]+\d\d/.test(leaves);
    return [{ line: index + 1, content, stem: hasLongLeaf ? undefined : stem, leaves }];
  });
}

function patternFor(text: string): RegExp {
  if (!TITLE.test(text)) return BRANCH;
  return /\bN += \d/.test(text) && !text.includes('|') ? COUNTED_BRANCH : TITLED_BRANCH;
}

const digitsOf = ({ leaves }: Branch): string[] => leaves.match(/\d/g) ?? [];

/** With no title or key, only spaces between single digits show a plot. Digits in order may be one, or a column. */
function showsItself(branches: readonly Branch[]): boolean {
  if (branches.some(({ leaves }) => /\d,? +\d|,\d,/.test(leaves))) return true;
  const isInOrder = (branch: Branch): boolean =>
    branch.content.includes('|') && digitsOf(branch).join() === digitsOf(branch).sort().join();
  if (branches.every(isInOrder) && branches.some(({ leaves }) => /^0\d|\d{4}/.test(leaves)))
    throw new DataFault(
      'This could be a stem-and-leaf plot, or two columns. Add a key such as “1 | 2 = 12”, or a heading for each column.',
    );
  return false;
}

/** R saves room by leaving out every other stem, and putting its leaves on the line before. */
function refuseSharedLines(text: string, branches: readonly Branch[]): void {
  const steps = branches.slice(1).map(({ stem }, at) => Number(stem) - Number(branches[at]?.stem));
  if (text.includes('decimal point is') && steps.some((step) => step > 1))
    throw new DataFault(
      'This plot has two stems to a line, so its values cannot be told. Ask R for stem(x, scale = 2).',
    );
}

/** The values of a stem-and-leaf plot, known by its title, its key, or rows of single digits. */
export function readStemAndLeaf(lines: readonly string[]): Grid | undefined {
  if (lines.length > ROWS_SAMPLED || lines.some((line) => line.length > 500)) return undefined;
  const text = lines.join('\n');
  const branches = branchesIn(lines, patternFor(text));
  // "Draw a stem-and-leaf plot" may stand over the values themselves.
  const hasLeaves = branches.some(({ stem, leaves, content }) => (stem && leaves) || content.includes('|'));
  const isDeclared = hasLeaves && (TITLE.test(text) || KEY.test(text));
  const stray = branches.find(({ stem }) => !stem);
  if (stray && (isDeclared || branches.every(({ content }) => BACK_TO_BACK.test(content))))
    throw new DataFault(
      `This looks like a stem-and-leaf plot, but line ${stray.line}, ${quoted(stray.content.trim())}, is not one stem and its leaves. Type the values out.`,
    );
  if (stray || branches.length < 2 || !(isDeclared || showsItself(branches))) return undefined;
  refuseSharedLines(text, branches);

  const unit = leafUnit(text);
  const valueOf = (digits: string): number => new Decimal(digits).times(unit ?? 1).toNumber();
  const advice = unit ? '' : ' For another scale, add a key such as “1 | 2 = 1.2”.';
  return {
    rows: branches.flatMap((branch) =>
      digitsOf(branch).map((leaf) => ({ line: branch.line, cells: [valueOf(branch.stem + leaf)] })),
    ),
    notes: [`This was read as a stem-and-leaf plot, in which 1 | 2 is ${valueOf('12')}.${advice}`],
  };
}
