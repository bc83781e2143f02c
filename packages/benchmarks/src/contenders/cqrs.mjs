import 'reflect-metadata';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { CommandBus, CommandHandler, CqrsModule } from '@nestjs/cqrs';
import handWritten from './hand-written.mjs';

/** A command and its handler. The library has no steps, so the handler is the hand-written method. */
function command(execute) {
  class Command {
    constructor(params) {
      this.params = params;
    }
  }
  class Handler {
    execute({ params }) {
      return execute(params);
    }
  }
  CommandHandler(Command)(Handler);
  return { Command, Handler };
}

export default async function contender(_options, others) {
  const pricing = command(handWritten.async);
  const rest = Array.from({ length: others }, () => command(handWritten.other()));
  class App {}
  Module({ imports: [CqrsModule.forRoot()], providers: [pricing, ...rest].map(({ Handler }) => Handler) })(App);
  const bus = (await NestFactory.createApplicationContext(App, { logger: false })).get(CommandBus);
  return {
    other: (index) => () => bus.execute(new rest[index].Command()),
    read: (total) => total,
    async: (params) => bus.execute(new pricing.Command(params)),
  };
}
