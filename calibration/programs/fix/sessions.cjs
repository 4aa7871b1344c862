// Keeps one session for each user, in a class whose methods share the list.
class Sessions {
  open = [];

  touch(userId, at) {
    const session = this.open.find((each) => each.userId === userId);
    if (session) session.lastSeen = at;
    else this.open.push({ userId, lastSeen: at });
  }
}

const sessions = new Sessions();
for (let at = 0; at < 10_000; at++) sessions.touch(`u${(at * 7919) % 4001}`, at);
console.log(sessions.open.length, sessions.open[7]);
