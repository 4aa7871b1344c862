// Counts the entries of a raffle. Only a person's first one counts.
const forms = [];
for (let i = 0; i < 11_000; i++) forms.push(`Guest${(i * 37) % 6500}@Example.com,${1 + (i % 3)}`);

const entered = [];
let [tickets, repeats] = [0, 0];
for (const form of forms) {
  const [address, count] = form.split(',');
  const email = address.toLowerCase();
  if (entered.includes(email)) {
    repeats++;
  } else {
    entered.push(email);
    tickets += Number(count);
  }
}
console.log(`${entered.length} people hold ${tickets} tickets; ${repeats} entries were repeats`);
