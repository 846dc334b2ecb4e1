/** The units of each sort of measurement: their names, and their size in the first. */
const SORTS: readonly (readonly [names: string, size: number][])[] = [
  [
    ['s|secs?|seconds?', 1],
    ['mins?|minutes?', 60],
    ['h|hrs?|hours?', 3600],
  ],
  [
    ['days?', 1],
    ['wks?|weeks?', 7],
  ],
  [
    ['mos?|months?', 1],
    ['yrs?|years?', 12],
  ],
  [
    ['mg|milligrams?', 1],
    ['g|grams?', 1e3],
    ['kgs?|kilos?|kilograms?', 1e6],
  ],
  [
    ['oz|ounces?', 1],
    ['lbs?|pounds?', 16],
  ],
  [
    ['mm|millimet(?:re|er)s?', 1],
    ['cm|centimet(?:re|er)s?', 10],
    ['m|met(?:re|er)s?', 1e3],
    ['km|kilomet(?:re|er)s?', 1e6],
  ],
  [
    ['in|inch(?:es)?', 1],
    ['ft|feet|foot', 12],
  ],
  [
    ['ml|millilit(?:re|er)s?', 1],
    ['l|lit(?:re|er)s?', 1e3],
  ],
  [
    ['cents?|pence', 1],
    ['dollars?|euros?', 100],
  ],
];

export interface Measure {
  size: number;
  /** The sizes of all the units of its sort. Two measures are of one sort if they share this list. */
  sizes: readonly number[];
}

const MEASURES = SORTS.flatMap((units) => {
  const sizes = units.map(([, size]) => size);
  return units.map(([names, size]) => ({ pattern: new RegExp(`^(?:${names})$`, 'i'), size, sizes }));
});

export function measureNamed(word: string): Measure | undefined {
  return MEASURES.find(({ pattern }) => pattern.test(word));
}
