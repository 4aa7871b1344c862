// Says what a backup would upload and delete.
const { listLocal, listRemote } = require('./listings.cjs');
const { plan } = require('./plan.cjs');

const { uploads, deletions } = plan(listLocal(), listRemote());
console.log(`${uploads.length} to upload, from ${uploads[0]}`);
console.log(`${deletions.length} to delete, from ${deletions[0]}`);
