import { Column, Entity, PrimaryColumn } from 'typeorm';

export const SKU = /^[a-z0-9-]{1,40}$/;

@Entity()
export class Product {
  @PrimaryColumn() sku!: string;
  @Column() name!: string;
  @Column() priceCents!: number;
  @Column() stock!: number;
}
