// Installs the packed package, with no flag, into an application that has the oldest peers, and uses it there:
// node packages/tooling/checks/check-peers.mjs TARBALL
import assert from 'node:assert/strict';
import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { npmInstall, run, scratchFolder, step } from './shell.mjs';

const tarball = resolve(process.argv[2]);
const folder = scratchFolder();
writeFileSync(join(folder, 'package.json'), '{ "name": "consumer", "private": true }');
cpSync(join(import.meta.dirname, 'plain-consumer'), folder, { recursive: true });

const has = (...packages) => npmInstall(folder, '--save-exact', ...packages);
const node = (...args) => run(folder, process.execPath, ...args);
const refusalOf = (entry) => node('-e', `try { require('${entry}') } catch (error) { console.log(error.message) }`);

step('installs beside the oldest peers, and adds no second reflect-metadata', () => {
  has(
    '@nestjs/common@10.0.0',
    '@nestjs/core@10.0.0',
    'rxjs@7.2.0',
    'reflect-metadata@0.1.13',
    'class-validator@0.13.2',
    'class-transformer@0.5.1',
    '@opentelemetry/api@1.0.0',
    'bullmq@5',
  );
  npmInstall(folder, tarball);
  assert.ok(!existsSync(join(folder, 'node_modules/opera-steps/node_modules')));
});
step('DTOs on class-validator 0.13, in Nest 10.0 too', () => ['core.mjs', 'nest.mjs'].forEach((file) => node(file)));
step('spans on @opentelemetry/api 1.0', () => node('otel.mjs'));
step('the queue says that it needs BullMQ 6', () => assert.match(refusalOf('opera-steps/bullmq'), /needs bullmq 6/));

step('DTOs on class-validator 0.14.0, beside a Nest that the module says is too old', () => {
  has('class-validator@0.14.0', '@nestjs/common@9', '@nestjs/core@9');
  node('core.mjs');
  assert.match(refusalOf('opera-steps/nestjs'), /needs @nestjs\/common 10/);
});
