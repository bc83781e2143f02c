// Compiles the routes that the manual recommends as `nest build` does with Swagger's plugin, and reads their schemas.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { NestFactory } from '@nestjs/core';
import { SwaggerModule } from '@nestjs/swagger';
import { OperationsModule } from 'opera-steps/nestjs';
import ts from 'typescript';

const { options } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', {}, ts.sys);
const program = ts.createProgram([ts.sys.resolvePath('src/quotes.controller.ts')], options);
const plugin = createRequire(import.meta.url)('@nestjs/swagger/plugin').before({}, program);
program.emit(undefined, undefined, undefined, false, { before: [plugin] });

const { QuotesController } = await import('../dist/src/quotes.controller.js');
const root = { module: class App {}, imports: [OperationsModule.forRoot()], controllers: [QuotesController] };
const app = await NestFactory.create(root, { logger: false });
const { paths, components } = SwaggerModule.createDocument(app, {});
await app.close();

const schemaOf = ({ content }) => content?.['application/json'].schema.$ref;
assert.deepEqual(Object.keys(paths), ['/called', '/in-place', '/result']);
for (const [path, { post }] of Object.entries(paths)) {
  assert.equal(schemaOf(post.requestBody), '#/components/schemas/Basket', path);
  assert.equal(schemaOf(post.responses[201]), '#/components/schemas/Quote', path);
}
assert.deepEqual(Object.keys(components.schemas.Basket.properties), ['quantity']);
assert.deepEqual(Object.keys(components.schemas.Quote.properties), ['total']);
