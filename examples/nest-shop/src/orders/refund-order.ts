import { Injectable, NotFoundException } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { IsInt, Max, Min } from 'class-validator';
import { AfterCommit, OperationContext, Step, Transaction, Validate } from 'opera-steps';
import { Repository } from 'typeorm';
import { Bank } from '../services/bank';
import { MAX_ID } from '../services/id';
import { Mailer } from '../services/mailer';
import { Order } from './order.entity';
import { Stock } from './stock';

export class OrderId {
  @IsInt() @Min(1) @Max(MAX_ID) id!: number;
}

type Ctx = OperationContext<OrderId, RefundOrder>;

@Injectable()
export class RefundOrder {
  constructor(
    @InjectRepository(Order) private readonly orders: Repository<Order>,
    private readonly stock: Stock,
    private readonly bank: Bank,
    private readonly mailer: Mailer,
  ) {}

  // The id comes from the path, as text.
  @Validate(OrderId, { coerce: true })
  schema() {}

  @Step()
  async order({ params }: Ctx) {
    const order = await this.orders.findOneBy({ id: params.id });
    if (!order) throw new NotFoundException(`There is no order ${params.id}.`);
    return order;
  }

  @Transaction()
  async mark({ params, addError }: Ctx) {
    const { affected } = await this.orders.update({ id: params.id, status: 'paid' }, { status: 'refunded' });
    if (!affected) addError('id', 'has been refunded already', { code: 'not_refundable' });
  }

  @Transaction()
  restock({ steps: { order } }: Ctx) {
    return this.stock.putBack(order.sku, order.quantity);
  }

  // Last in the transaction: if the bank fails, the order stays paid and the refund can be asked for again.
  @Transaction()
  payBack({ steps }: Ctx) {
    return this.bank.refund(steps.order.paymentId);
  }

  @AfterCommit()
  notify({ steps: { order } }: Ctx) {
    return this.mailer.send(order.customerId, `Order ${order.id} has been refunded`);
  }

  @Step()
  output({ steps }: Ctx) {
    return this.orders.merge(steps.order, { status: 'refunded' });
  }
}
