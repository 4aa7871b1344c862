// Picks the subscribers who have not opted out. Other files may call it.
const { print, random, times } = require('./data.cjs');

function recipients(subscribers, optedOut) {
  return subscribers.filter((person) => person.confirmed && !optedOut.includes(person.email)).map(({ email }) => email);
}
exports.recipients = recipients;

const people = times(8000, (i) => ({ email: `reader${i}@example.com`, confirmed: random(10) > 0 }));
print(
  recipients(
    people,
    times(3500, () => `reader${random(8000)}@example.com`),
  ),
);
