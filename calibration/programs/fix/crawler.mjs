// Follows links, and visits no address twice.
const linksOf = (n) => [(n * 3 + 1) % 5003, (n * 7 + 2) % 5003, (n + 1) % 5003];

const visited = [];
const stack = [0];
while (stack.length > 0) {
  const page = stack.pop();
  const url = `https://example.com/wiki/${page}`;
  if (visited.includes(url)) continue;
  visited.push(url);
  stack.push(...linksOf(page));
}
console.log(visited.length, visited[1000]);
