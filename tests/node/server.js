// Serves a schema with graphql-js on loopback, and prints the URLs, HTTP first and then HTTPS.
// It ends when its input does. Arguments: the schema's file, a TLS key and a certificate.
import { readFileSync } from "node:fs";
import http from "node:http";
import https from "node:https";
import { json } from "node:stream/consumers";
import * as graphql from "graphql";

const [sdl, key, cert] = process.argv.slice(2).map((path) => readFileSync(path, "utf8"));
const schema = graphql.buildSchema(sdl);
const urls = [];

// As a server from before `isOneOf` does.
const noOneOf = (context) => ({
  Field(node) {
    if (node.name.value === "isOneOf") context.reportError(new graphql.GraphQLError("No isOneOf"));
  },
});
const extraRules = { "/closed": [graphql.NoSchemaIntrospectionCustomRule], "/older": [noOneOf] };

async function respond(request, response) {
  const send = (status, body) => response.writeHead(status).end(body);
  const { query, operationName, saved } = await json(request);
  if (request.url === "/compare") {
    const introspected = graphql.buildClientSchema(graphql.introspectionFromSchema(schema));
    return send(200, JSON.stringify([graphql.buildSchema(saved), introspected].map(graphql.printSchema)));
  }
  if (request.url === "/html") return send(200, "<!doctype html><title>Sign in</title>");
  if (request.url === "/downgrade") return response.writeHead(307, { location: urls[0] }).end();
  if (request.url === "/private" && request.headers.authorization !== "Bearer pilot") {
    return send(401, "Unauthorized");
  }
  const document = graphql.parse(query);
  const rules = [...graphql.specifiedRules, ...(extraRules[request.url] ?? [])];
  const errors = graphql.validate(schema, document, rules);
  if (errors.length > 0) return send(400, JSON.stringify({ errors }));
  const hide = (_, value) =>
    request.url === "/older" && value?.name === "isOneOf" ? { name: "other" } : value;
  send(200, JSON.stringify(await graphql.execute({ schema, document, operationName }), hide));
}

for (const [scheme, server] of [
  ["http", http.createServer(respond)],
  ["https", https.createServer({ key, cert }, respond)],
]) {
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  urls.push(`${scheme}://127.0.0.1:${server.address().port}`);
}
console.log(urls.join("\n"));
process.stdin.on("end", () => process.exit()).resume();
