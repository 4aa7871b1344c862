function missingFrom(wanted, present) {
  return wanted.filter((path) => present.indexOf(path) < 0);
}

exports.plan = (local, remote) => ({
  uploads: missingFrom(local, remote),
  deletions: missingFrom(remote, local),
});
