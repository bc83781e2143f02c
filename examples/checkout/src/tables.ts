import { Column, DataSource, Entity, PrimaryColumn, PrimaryGeneratedColumn } from 'typeorm';

@Entity()
export class Product {
  @PrimaryColumn() sku!: string;
  /** In cents. */
  @Column() price!: number;
  @Column() stock!: number;
}

@Entity('orders')
export class Order {
  @PrimaryGeneratedColumn() id!: number;
  @Column() sku!: string;
  @Column() quantity!: number;
  @Column() total!: number;
  @Column() chargeId!: string;
}

@Entity()
export class Shipment {
  @PrimaryColumn() orderId!: number;
}

export function openDatabase(): Promise<DataSource> {
  return new DataSource({ type: 'sqljs', entities: [Product, Order, Shipment], synchronize: true }).initialize();
}
