import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { workKind } from '../../src/calculations/solve.ts';
import { toCsv } from '../../src/exports/csv.ts';
import { pythonFor } from '../../src/exports/take-away/python.ts';
import { pasteText, sheetFor } from '../../src/exports/take-away/spreadsheet.ts';
import { formatFor } from '../../src/input/format.ts';
import { exportCases } from '../support/export-cases.ts';

const RUN_EACH = `
import contextlib, io, json, sys
results = []
for script in json.load(sys.stdin):
    names, printed = {}, io.StringIO()
    with contextlib.redirect_stdout(printed):
        exec(script, names)
    values = {name.replace("_", ""): str(value) for name, value in names.items()}
    results.append({"values": values, "printed": printed.getvalue()})
print(json.dumps(results))`;

test('Python gives the reference values of every kind', () => {
  const cases = exportCases();
  const input = JSON.stringify(cases.map(({ worked }) => pythonFor(worked)));
  const results = JSON.parse(execFileSync('python3', ['-c', RUN_EACH], { input, maxBuffer: 2 ** 28 }));
  cases.forEach(({ kind, inputs, values, rounded = {}, worked }, index) => {
    const context = `${kind} ${JSON.stringify(inputs)}`;
    for (const [id, text] of Object.entries(values)) {
      const error = Math.abs(results[index].values[id.toLowerCase()] - text) / Math.max(1, Math.abs(text));
      expect(error, `${id} of ${context}`).toBeLessThan(1e-9);
    }
    for (const id of worked.calculation.answers.filter((answer) => answer in rounded)) {
      expect(results[index].printed, context).toContain(`: ${rounded[id]}\n`);
    }
  });
});

test('a sheet has labelled inputs, live steps and the built-in function', () => {
  const sheet = sheetFor(
    workKind('compound', { principal: 15000, rate: 7.5, years: '18/12', frequency: 12 }),
  );
  const lines = pasteText(sheet, '.').split('\n');
  expect(lines.slice(3, 6)).toEqual(['Principal\t15000', 'Annual rate (%)\t7.5', 'Time (years)\t=18/12']);
  expect(lines).toContain('Final amount\t=B4*B13');
  expect(lines.at(-1)).toBe('Final amount, by the built-in function\t=FV(B10,B12,0,-B4)');
  expect(pasteText(sheet, ',')).toMatch(/\t7,5\n[^]*FV\(B10;B12;0;-B4\)/);
});

test('in CSV, text that looks like a formula stays text, and numbers stay numbers', () => {
  const rows = [
    ['=1+1', '@a', '-1+2', '<b>, "x"'],
    ['-1.5', '−2.25', '3', '+cmd'],
  ];
  expect(toCsv(rows, formatFor())).toBe(
    `\ufeff"'=1+1","'@a","'-1+2","<b>, ""x"""\r\n-1.5,-2.25,3,"'+cmd"\r\n`,
  );
  expect(toCsv([['-1.5', '2']], formatFor({ locale: 'de-DE', currency: '' }))).toBe('\ufeff-1,5;2\r\n');
});
