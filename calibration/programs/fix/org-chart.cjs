// Counts the people at each level of a wide hierarchy.
function unit(depth) {
  return { depth, reports: depth < 3 ? Array.from({ length: 34 }, () => unit(depth + 1)) : [] };
}

function headcount(root) {
  const counts = [0, 0, 0, 0];
  const pending = [root];
  while (pending.length > 0) {
    const person = pending.shift();
    counts[person.depth]++;
    for (const report of person.reports) pending.push(report);
  }
  return counts;
}

for (let year = 0; year < 3; year++) console.log(headcount(unit(0)));
