import { Column, DataSource, Entity, PrimaryGeneratedColumn } from 'typeorm';

@Entity()
export class Profile {
  @PrimaryGeneratedColumn() id!: number;
  @Column({ unique: true }) email!: string;
  @Column() name!: string;
}

@Entity()
export class Wallet {
  @PrimaryGeneratedColumn() id!: number;
  @Column() profileId!: number;
  @Column() credit!: number;
}

export function openDatabase(): Promise<DataSource> {
  return new DataSource({ type: 'sqljs', entities: [Profile, Wallet], synchronize: true }).initialize();
}
