const uniqs = require('uniqs');
const { print, random, times } = require('./data.cjs');

const tags = () => times(5000, () => `tag-${random(20_000)}`);
print(uniqs(tags(), tags()));
