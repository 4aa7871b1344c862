// Writes a line for each runner of a race, with the gap to the winner.
const runners = Array.from({ length: 1300 }, (_, i) => ({ bib: i + 1, seconds: 7500 + ((i * 7919) % 9973) }));

function gapOf(runner) {
  const standings = runners.slice().sort((a, b) => a.seconds - b.seconds);
  return runner.seconds - standings[0].seconds;
}

const lines = runners.map((runner) => `${runner.bib}: +${gapOf(runner)} s`);
console.log(lines.length, lines[0], lines.at(-1));
