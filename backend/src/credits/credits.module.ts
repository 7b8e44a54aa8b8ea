import { Module } from '@nestjs/common';
import { Credits } from './credits.js';

@Module({ providers: [Credits], exports: [Credits] })
export class CreditsModule {}
