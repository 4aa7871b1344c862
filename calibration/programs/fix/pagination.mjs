// Collects all the pages of a listing.
async function fetchPage(page) {
  return { rows: Array.from({ length: 20 }, (_, i) => ({ id: page * 20 + i })), isLast: page === 2200 };
}

async function fetchAll() {
  let rows = [];
  for (let page = 0; ; page++) {
    const response = await fetchPage(page);
    rows = [...rows, ...response.rows];
    if (response.isLast) return rows;
  }
}

const all = await fetchAll();
console.log(all.length, all.at(-1));
