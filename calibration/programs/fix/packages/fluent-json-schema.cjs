const S = require('fluent-json-schema');
const { print, times } = require('./data.cjs');

const fields = times(1500, (i) => `field${i}`);
print(fields.reduce((schema, name) => schema.prop(name, S.string()), S.object()).valueOf());
