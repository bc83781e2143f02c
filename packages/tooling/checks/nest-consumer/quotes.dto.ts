import { IsInt } from 'class-validator';

export class Basket {
  @IsInt() quantity: number;
}

export class Quote {
  total: number;
}
