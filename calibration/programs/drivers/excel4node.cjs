// Fills a sheet in which each row has merged cells.
const { Workbook } = require('excel4node');
const { print, word } = require('./shared.cjs');

const sheet = new Workbook().addWorksheet('Report');
for (let row = 1; row <= 750; row++) sheet.cell(row, 1, row, 3, true).string(word());
print(sheet.mergedCells);
