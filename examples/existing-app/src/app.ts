import { type INestApplication, type LoggerService, type Type, ValidationPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { AppModule } from './app.module';

export async function createApp(logger?: LoggerService, controllers: Type[] = []): Promise<INestApplication> {
  const app = await NestFactory.create({ module: AppModule, controllers }, { logger });
  app.useGlobalPipes(new ValidationPipe({ whitelist: true, transform: true }));
  const about = new DocumentBuilder().setTitle('Members').build();
  SwaggerModule.setup('api', app, () => SwaggerModule.createDocument(app, about));
  return app;
}
