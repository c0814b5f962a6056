// Runs a study, and dies of SIGKILL within its nth write to the checkpoint, having written this share of the line.
const fs = require('node:fs');

const [study, fatalWrite, share] = JSON.parse(process.argv[2]);
const { appendFileSync } = fs;
let writes = 0;
fs.appendFileSync = (file, text) => {
  if (++writes < fatalWrite) return appendFileSync(file, text);
  appendFileSync(file, Buffer.from(text).subarray(0, Math.floor(share * Buffer.byteLength(text))));
  process.kill(process.pid, 'SIGKILL');
};
require('../../dist/index.js').runStudy(study);
