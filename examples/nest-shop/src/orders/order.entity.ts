import { Exclude } from 'class-transformer';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

@Entity()
export class Order {
  @PrimaryGeneratedColumn() id!: number;
  @Column() customerId!: number;
  @Column() sku!: string;
  @Column() quantity!: number;
  @Column() totalCents!: number;
  @Column('varchar') status!: 'paid' | 'refunded';
  @Column() @Exclude() paymentId!: string;
}
