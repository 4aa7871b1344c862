function listing(from, to) {
  const lines = [];
  for (let i = from; i < to; i++) lines.push(`photos/${2010 + (i % 14)}/IMG_${10_000 + i}.jpg`);
  return lines.join('\n');
}

exports.listLocal = () => listing(400, 6400).split('\n');
exports.listRemote = () => listing(0, 5800).split('\n');
