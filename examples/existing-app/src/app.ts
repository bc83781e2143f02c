import { type INestApplication, type LoggerService, ValidationPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { AppModule } from './app.module';

export async function createApp(logger?: LoggerService): Promise<INestApplication> {
  const app = await NestFactory.create(AppModule, { logger });
  app.useGlobalPipes(new ValidationPipe({ whitelist: true, transform: true }));
  const about = new DocumentBuilder().setTitle('Members').build();
  SwaggerModule.setup('api', app, () => SwaggerModule.createDocument(app, about));
  return app;
}
