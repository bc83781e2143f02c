import { ApiProperty } from '@nestjs/swagger';
import { Transform } from 'class-transformer';
import { IsEmail, IsInt, Min } from 'class-validator';

export class NewMember {
  @ApiProperty() @IsEmail() email!: string;
}

export class Gift {
  @ApiProperty() @IsInt() to!: number;

  @ApiProperty({ description: 'In whole euros' })
  @Transform(({ value }) => value * 100, { toClassOnly: true })
  @Min(100)
  amount!: number;
}
