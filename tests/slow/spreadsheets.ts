import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import Papa from 'papaparse';
import { sheetFor } from '../../src/exports/take-away/spreadsheet.ts';
import { toXlsx } from '../../src/exports/take-away/xlsx.ts';
import { readData } from '../../src/index.ts';
import { exportCases } from '../support/export-cases.ts';

const folder = mkdtempSync(join(tmpdir(), 'ci-notebook-sheets-'));
after(() => rmSync(folder, { recursive: true }));

function convert(filter, files) {
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
  execFileSync('soffice', [profile, '--headless', '--convert-to', filter, ...files], {
    cwd: folder,
    stdio: 'ignore',
  });
}

test('LibreOffice Calc gives the reference values of every kind, by the steps and by the built-ins', () => {
  const cases = exportCases();
  const files = cases.map(({ worked }, index) => {
    // Without saved values or number formats, all that Calc can show is its own result in full.
    const sheet = sheetFor(worked).map((row) =>
      row.map((cell) => (cell.formula ? { formula: cell.formula } : cell)),
    );
    writeFileSync(join(folder, `${index}.xlsx`), toXlsx(sheet));
    return `${index}.xlsx`;
  });
  for (let start = 0; start < files.length; start += 100) {
    convert(
      'csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,false,false',
      files.slice(start, start + 100),
    );
  }

  let builtIns = 0;
  cases.forEach(({ kind, inputs, values, worked }, index) => {
    const rows = Papa.parse(readFileSync(join(folder, `${index}.csv`), 'utf8'), {
      delimiter: ',',
    }).data.slice(1);
    for (const [id, text] of Object.entries(values)) {
      const { noun } = worked.steps.find((step) => step.id === id);
      const labelled = rows.filter(
        ([label]) => label.toLowerCase().replace(/ \(%\)|, by the built-in.*/g, '') === noun.toLowerCase(),
      );
      assert.ok(labelled.length > 0, `${kind} has no row for ${id}`);
      for (const [label, shown] of labelled) {
        const value = shown.endsWith('%') ? parseFloat(shown) / 100 : Number(shown);
        assert.ok(
          Math.abs(value - text) / Math.max(1, Math.abs(text)) < 1e-9,
          `${kind} ${JSON.stringify(inputs)}: ${label} is ${shown}, not ${text}`,
        );
        if (label.includes('built-in')) builtIns++;
      }
    }
  });
  assert.ok(builtIns > 50);
  console.log(`${cases.length} sheets, with ${builtIns} built-in functions`);
});

test('a workbook that Calc saved is read', () => {
  writeFileSync(join(folder, 'marks.csv'), 'Day,Mark\n2026-01-02,1.1\n2026-01-03,=2*1.15\n');
  convert('xlsx', ['marks.csv']);
  assert.deepEqual(readData(readFileSync(join(folder, 'marks.xlsx'))).columns, [
    { name: 'Mark', values: ['1.1', '2.3'] },
  ]);
});
