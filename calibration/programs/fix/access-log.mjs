// Lists the different pages in a log.
let log = '';
for (let i = 0; i < 10_000; i++) log += `GET /articles/${(i * 7919) % 6007} 200\n`;

const pages = log
  .trim()
  .split('\n')
  .map((line) => line.split(' ')[1])
  .filter((page, index, all) => all.indexOf(page) === index);
console.log(pages.length, pages.slice(0, 3));
