// Turns instances into plain objects.
const { classToPlain } = require('class-transformer');
const { print, random, times, word } = require('./shared.cjs');

class User {
  constructor(id) {
    this.id = id;
    this.name = word();
    this.address = { zip: random(99_999) };
  }
}
print(classToPlain(times(4500, (id) => new User(id))));
