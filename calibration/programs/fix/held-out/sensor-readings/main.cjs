// Joins the batches that a weather station has sent, and finds the hottest reading.
const messages = [];
for (let batch = 0; batch < 4500; batch++) {
  const readings = [];
  for (let i = 0; i < 8; i++) readings.push({ at: batch * 8 + i, celsius: ((batch * 31 + i * 7) % 400) / 10 });
  messages.push(JSON.stringify({ batch, readings }));
}

let readings = [];
for (const message of messages) {
  const payload = JSON.parse(message);
  readings = [...readings, ...payload.readings];
}

const hottest = readings.reduce((best, reading) => (reading.celsius > best.celsius ? reading : best));
console.log(`${readings.length} readings, the hottest ${hottest.celsius} at ${hottest.at}`);
