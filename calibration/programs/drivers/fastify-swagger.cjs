// Documents a route whose query is made of many parts. The server never listens.
const swagger = require('@fastify/swagger');
const fastify = require('fastify');
const { print, times, word } = require('./shared.cjs');

async function main() {
  const app = fastify();
  app.setValidatorCompiler(() => () => true);
  await app.register(swagger, { openapi: {} });
  const allOf = times(2000, (i) => ({ type: 'object', properties: { [`${word()}_${i}`]: { type: 'string' } } }));
  app.get('/search', { schema: { querystring: { allOf } } }, async () => 'none');
  await app.ready();
  print(app.swagger().paths);
}
main();
