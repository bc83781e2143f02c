import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import * as imported from 'opera-steps';
import { pgAdapter } from 'opera-steps/database';
import * as testing from 'opera-steps/testing';

const require = createRequire(import.meta.url);
const required = require('opera-steps');
const { Greet } = require('./out/greet.js');

for (const name of Object.keys(required)) assert.equal(imported[name], required[name], `${name} exists once`);
for (const name of Object.keys(require('opera-steps/testing'))) assert.ok(testing[name], `${name} can be imported`);
assert.equal(pgAdapter, require('opera-steps/database').pgAdapter);

const result = await new imported.OperationRunner().run(Greet, { name: 'Ada' });
assert.equal(result.output, 'Hello, Ada');
