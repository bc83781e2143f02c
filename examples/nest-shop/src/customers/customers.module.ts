import { Body, Controller, Module, Post } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { OperationRunner } from 'opera-steps';
import { ServicesModule } from '../services/services.module';
import { Customer } from './customer.entity';
import { NewCustomer, SignUp } from './sign-up';

@Controller('customers')
class CustomersController {
  constructor(private readonly runner: OperationRunner) {}

  @Post()
  signUp(@Body() body: NewCustomer) {
    return this.runner.run(SignUp, body);
  }
}

@Module({
  imports: [TypeOrmModule.forFeature([Customer]), ServicesModule],
  controllers: [CustomersController],
  providers: [SignUp],
})
export class CustomersModule {}
