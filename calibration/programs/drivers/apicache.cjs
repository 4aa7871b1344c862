// Caches a response that is written in chunks of 16 KB, and serves it again. Request and response are stand-ins.
const apicache = require('apicache');
const { chunks, print, times, word } = require('./shared.cjs');

const middleware = apicache.middleware('1 minute');
function serve(handler) {
  let last;
  const response = { statusCode: 200, getHeaders: () => ({}), setHeader() {}, writeHead() {}, write() {} };
  response.end = (body) => {
    last = body;
  };
  middleware({ url: '/export', method: 'GET', headers: {} }, response, () => handler(response));
  return last;
}
serve((response) => {
  for (const chunk of chunks(Buffer.alloc(7e6, times(50, word).join(' ')), 16_384)) response.write(chunk);
  response.end();
});
print(serve(() => {}));
apicache.clear('/export');
