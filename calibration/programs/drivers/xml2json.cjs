// Writes many records with attributes as XML. The package's other half, which reads XML, needs a native build.
const toXml = require('xml2json/lib/json2xml');
const { print, times, word } = require('./shared.cjs');

print(toXml({ users: { user: times(3000, (i) => ({ id: String(i), name: word(), note: { $t: word() } })) } }));
