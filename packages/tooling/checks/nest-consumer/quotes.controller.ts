import { Body, Controller, Post } from '@nestjs/common';
import { ApiBody, ApiCreatedResponse } from '@nestjs/swagger';
import { Operation, OperationContext, OperationRunner, type ParamsOf, Step, Validate } from 'opera-steps';
import { Basket, Quote } from './quotes.dto.js';

export class MakeQuote {
  @Validate(Basket) schema() {}

  @Step() output({ params }: OperationContext<Basket, MakeQuote>): Quote {
    return { total: params.quantity * 250 };
  }
}

@Controller()
export class QuotesController {
  constructor(private readonly runner: OperationRunner) {}

  @Post('called') called(@Body() body: Basket) {
    return this.runner.call(MakeQuote, body);
  }

  @Post('in-place') @Operation() @Validate(Basket) async inPlace(@Body() body: Basket): Promise<Quote> {
    return { total: body.quantity * 250 };
  }

  @Post('result')
  @ApiBody({ type: Basket })
  @ApiCreatedResponse({ type: Quote })
  result(@Body() body: ParamsOf<MakeQuote>) {
    return this.runner.run(MakeQuote, body);
  }
}
