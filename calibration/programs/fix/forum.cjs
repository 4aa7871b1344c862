// Renders each thread with the number of its replies.
const { print, random, times } = require('./data.cjs');

class Forum {
  constructor(threads, replies) {
    this.threads = threads;
    this.replies = replies;
  }

  overview() {
    return this.threads.map((thread) => {
      const replies = this.replies.filter((reply) => reply.threadId === thread.id);
      return { title: thread.title, count: replies.length, last: replies.at(-1)?.author };
    });
  }
}

const threads = times(2500, (id) => ({ id, title: `Thread ${id}` }));
print(
  new Forum(
    threads,
    times(16_000, () => ({ threadId: random(2500), author: `user${random(300)}` })),
  ).overview(),
);
