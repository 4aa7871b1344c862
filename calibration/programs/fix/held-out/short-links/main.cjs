// Gives each address that it has not met the next short code.
const codes = {};

function shorten(address) {
  if (!codes[address]) {
    const number = Object.keys(codes).length + 1;
    codes[address] = number.toString(36);
  }
  return codes[address];
}

let last;
for (let i = 0; i < 6000; i++) last = shorten(`https://example.com/articles/${(i * 7) % 2600}`);
console.log(last, shorten('https://example.com/'));
