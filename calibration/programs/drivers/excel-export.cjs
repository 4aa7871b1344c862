// Writes a sheet of distinct texts. The archive holds the time, so the digest is of the files in it.
const { print, times, word } = require('./shared.cjs');

// The rows come first, as a dependency of the fixed version replaces `Array.from`.
const rows = times(5000, () => times(3, () => `${word()}-${word()}`));
const cols = ['order', 'customer', 'note'].map((caption) => ({ caption, type: 'string' }));
const archive = require('excel-export').execute({ cols, rows });
const files = new JSZip(archive, { base64: false });
print(['xl/worksheets/sheet.xml', 'xl/sharedStrings.xml'].map((name) => files.file(name).asText()));
