// Sorts the addresses of a sign-up list into free and company mail.
const { isFree } = require('freemail');
const { print, random, times, word } = require('./shared.cjs');

const hosts = ['gmail.com', 'yahoo.com', 'hotmail.com'];
print(times(2500, () => isFree(`${word()}@${random(2) ? hosts[random(3)] : `${word()}.com`}`)));
