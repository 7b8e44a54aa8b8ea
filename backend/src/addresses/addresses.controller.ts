import { parseAddress } from '@kutuk/locale/addresses/parse-address';
import { Body, Controller, Post } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { Allow } from '../platform/access/access.decorators.js';
import { Reply } from '../platform/http/route.decorators.js';
import { ParseAddressDto, ParsedAddressDto } from './dto/address.dto.js';

@Controller('addresses')
export class AddressesController {
  @Post('parse')
  @ApiOperation({ summary: 'Split an address into its parts' })
  @Allow('citizens:read')
  @Reply(ParsedAddressDto)
  parseAddress(@Body() { text, province, district }: ParseAddressDto): ParsedAddressDto {
    return parseAddress(text, { province, district });
  }
}
